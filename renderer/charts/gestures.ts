import type { ChartFrame, ChartOptions, Range } from './model';
import { scaledAbout, valueAt } from './ranges';

const GRAB_PX = 6;
const SHORTEST_DRAG_PX = 5;
const KEY_PAN = 0.1;
const KEY_ZOOM = 0.7;
const WHEEL_ZOOM_PER_PX = 0.002;

export interface Steerable {
  readonly options: ChartOptions;
  readonly frame: ChartFrame | undefined;
  /** Shows a part of what is in view, given as shares of it. */
  showPart(x: Range | undefined, y: Range | undefined): void;
  resetZoom(): void;
}

/** Shares of the plot, from its bottom left corner. */
interface Place {
  x: number;
  y: number;
}

type Drag = { kind: 'zoom' | 'pan'; from: Place } | { kind: 'cursor'; index: number };

const within = (share: number): number => Math.min(1, Math.max(0, share));
const between = (a: number, b: number): Range => [within(Math.min(a, b)), within(Math.max(a, b))];
const shifted = (share: number): Range | undefined => (share === 0 ? undefined : [share, 1 + share]);

/** Drag to zoom, Shift-drag to pan, the wheel for both, double-click to reset; arrows, +, - and 0 do the same. */
export class Gestures {
  private drag?: Drag;

  constructor(
    private readonly box: HTMLElement,
    private readonly selection: HTMLElement,
    private readonly chart: Steerable,
    signal: AbortSignal,
  ) {
    box.addEventListener('pointerdown', (event) => this.press(event), { signal });
    box.addEventListener('pointermove', (event) => this.move(event), { signal });
    box.addEventListener('pointerup', (event) => this.release(event), { signal });
    box.addEventListener('lostpointercapture', () => this.endDrag(), { signal });
    box.addEventListener('dblclick', () => chart.resetZoom(), { signal });
    box.addEventListener('wheel', (event) => this.turnWheel(event), { signal, passive: false });
    box.addEventListener('keydown', (event) => this.pressKey(event), { signal });
  }

  private get directions(): { x: boolean; y: boolean } {
    return this.chart.options.zoom ?? { x: true, y: false };
  }

  private placeOf({ clientX, clientY }: MouseEvent): Place {
    const corner = this.box.getBoundingClientRect();
    const { left = 0, top = 0, width = 1, height = 1 } = this.chart.frame ?? {};
    return { x: (clientX - corner.left - left) / width, y: 1 - (clientY - corner.top - top) / height };
  }

  private cursorAt({ x }: Place): number {
    const { frame, options } = this.chart;
    if (!frame || !options.onCursor) return -1;
    const pixel = frame.left + x * frame.width;
    return options.cursors?.findIndex((cursor) => Math.abs(frame.xToPixel(cursor.x) - pixel) <= GRAB_PX) ?? -1;
  }

  private press(event: PointerEvent): void {
    if (event.button > 1) return;
    const from = this.placeOf(event);
    const index = this.cursorAt(from);
    if (event.shiftKey || event.button === 1) this.drag = { kind: 'pan', from };
    else this.drag = index >= 0 ? { kind: 'cursor', index } : { kind: 'zoom', from };
    this.box.setPointerCapture(event.pointerId);
  }

  private move(event: PointerEvent): void {
    const { drag, chart } = this;
    const { frame } = chart;
    const place = this.placeOf(event);
    if (!frame) return;
    if (!drag) {
      this.box.style.cursor = this.cursorAt(place) >= 0 ? 'ew-resize' : '';
    } else if (drag.kind === 'cursor') {
      chart.options.onCursor?.(drag.index, valueAt(frame.xRange, within(place.x)));
    } else if (drag.kind === 'pan') {
      chart.showPart(shifted(drag.from.x - place.x), this.directions.y ? shifted(drag.from.y - place.y) : undefined);
      drag.from = place;
    } else {
      const [x, y] = this.selected(drag.from, place);
      const [[left, right], [bottom, top]] = [x ?? [0, 1], y ?? [0, 1]];
      this.selection.hidden = !x && !y;
      Object.assign(this.selection.style, {
        left: `${frame.left + left * frame.width}px`,
        top: `${frame.top + (1 - top) * frame.height}px`,
        width: `${(right - left) * frame.width}px`,
        height: `${(top - bottom) * frame.height}px`,
      });
    }
  }

  private selected(from: Place, to: Place): [x: Range | undefined, y: Range | undefined] {
    const { width = 0, height = 0 } = this.chart.frame ?? {};
    const ifLong = (range: Range, pixels: number) =>
      (range[1] - range[0]) * pixels >= SHORTEST_DRAG_PX ? range : undefined;
    return [
      this.directions.x ? ifLong(between(from.x, to.x), width) : undefined,
      this.directions.y ? ifLong(between(from.y, to.y), height) : undefined,
    ];
  }

  private release(event: PointerEvent): void {
    if (this.drag?.kind === 'zoom') this.chart.showPart(...this.selected(this.drag.from, this.placeOf(event)));
    this.endDrag();
  }

  private endDrag(): void {
    this.drag = undefined;
    this.selection.hidden = true;
  }

  private zoomAbout({ x, y }: Place, factor: number): void {
    const { directions } = this;
    this.chart.showPart(
      directions.x ? scaledAbout(within(x), factor) : undefined,
      directions.y ? scaledAbout(within(y), factor) : undefined,
    );
  }

  private turnWheel(event: WheelEvent): void {
    event.preventDefault();
    const { deltaX, deltaY, shiftKey } = event;
    if (shiftKey || Math.abs(deltaX) > Math.abs(deltaY)) {
      this.chart.showPart(shifted((deltaX || deltaY) / (this.chart.frame?.width ?? Infinity)), undefined);
    } else {
      this.zoomAbout(this.placeOf(event), Math.exp(deltaY * WHEEL_ZOOM_PER_PX));
    }
  }

  private pressKey(event: KeyboardEvent): void {
    // Ctrl with an arrow jogs the axis.
    if (event.ctrlKey || event.altKey || event.metaKey) return;
    const { key } = event;
    const middle = { x: 0.5, y: 0.5 };
    if (key === 'ArrowLeft') this.chart.showPart(shifted(-KEY_PAN), undefined);
    else if (key === 'ArrowRight') this.chart.showPart(shifted(KEY_PAN), undefined);
    else if (key === 'ArrowDown') this.chart.showPart(undefined, shifted(-KEY_PAN));
    else if (key === 'ArrowUp') this.chart.showPart(undefined, shifted(KEY_PAN));
    else if (key === '+' || key === '=') this.zoomAbout(middle, KEY_ZOOM);
    else if (key === '-') this.zoomAbout(middle, 1 / KEY_ZOOM);
    else if (key === '0' || key === 'Home') this.chart.resetZoom();
    else return;
    event.preventDefault();
  }
}
