import { control, endOfFrame, painted, shows } from './screen';

/** Tells of each call of a drawing method, until the function that it gives is called. */
function watchCanvases(method: 'clearRect' | 'drawImage', onCall: () => void): () => void {
  const { prototype } = CanvasRenderingContext2D;
  // oxlint-disable-next-line typescript/unbound-method -- it is applied to its context below
  const original = prototype[method];
  function watched(this: CanvasRenderingContext2D, ...args: unknown[]): void {
    Reflect.apply(original, this, args);
    onCall();
  }
  Object.assign(prototype, { [method]: watched });
  return () => Object.assign(prototype, { [method]: original });
}

/** Animation frames a second, and in how many of them a chart was drawn. uPlot clears its canvas for each drawing. */
export async function countFrames(overMs: number): Promise<{ frames: number; charts: number }> {
  let [frames, charts] = [0, 0];
  let drawn = false;
  const start = await new Promise(requestAnimationFrame);
  const unwatch = watchCanvases('clearRect', () => (drawn = true));
  let now = start;
  while (now - start < overMs) {
    now = await new Promise(requestAnimationFrame);
    frames++;
    if (drawn) charts++;
    drawn = false;
  }
  unwatch();
  const seconds = (now - start) / 1000;
  return { frames: frames / seconds, charts: charts / seconds };
}

/** A dialog's chart comes after the panel's. */
function chartBox(): HTMLElement {
  const box = [...document.querySelectorAll('.uplot')].at(-1)?.parentElement;
  if (!box) throw new Error('There is no chart.');
  return box;
}

/** Of the open dialog's chart, once it has been drawn. */
export async function describeChart(): Promise<{ width: number; height: number; curves: string }> {
  while (!document.querySelector('[role=dialog] [aria-description] > .uplot')) await painted();
  const box = chartBox();
  return { width: box.clientWidth, height: box.clientHeight, curves: box.getAttribute('aria-description') ?? '' };
}

export interface WheelTurn {
  deltaX?: number;
  deltaY?: number;
}

/**
 * Turns the wheel over the chart once a frame. `work` is the page's time on each turn: the event, and the frame from
 * its start until it is painted. `interval` adds the wait for the display.
 */
export async function steerChart(turns: WheelTurn[]): Promise<{ work: number[]; interval: number[] }> {
  const box = chartBox();
  const { left, top, width, height } = box.getBoundingClientRect();
  const place = { clientX: left + width / 2, clientY: top + height / 2, bubbles: true, cancelable: true };
  const times = { work: [] as number[], interval: [] as number[] };
  let drawings = 0;
  const unwatch = watchCanvases('clearRect', () => drawings++);
  await painted();
  for (const turn of turns) {
    // Asked for before the chart asks, so that it comes first in the frame.
    const frameStart = new Promise(requestAnimationFrame).then(() => performance.now());
    const before = performance.now();
    box.dispatchEvent(new WheelEvent('wheel', { ...place, ...turn, shiftKey: turn.deltaX !== undefined }));
    const handling = performance.now() - before;
    const started = await frameStart;
    await endOfFrame();
    const after = performance.now();
    times.work.push(handling + after - started);
    times.interval.push(after - before);
  }
  unwatch();
  if (drawings < turns.length) throw new Error(`${turns.length} turns of the wheel drew ${drawings} charts.`);
  return times;
}

/** From the click until the verdict is on the page and the preview has been painted. */
export async function timePathOpening(rows: number): Promise<number> {
  const button = await control('Open Path');
  let unwatch = () => {};
  const previewed = new Promise<void>((resolve) => {
    unwatch = watchCanvases('drawImage', () => shows(`Rows: ${rows}, no faults`) && resolve());
  });
  const start = performance.now();
  button.click();
  await previewed;
  await painted();
  unwatch();
  return performance.now() - start;
}
