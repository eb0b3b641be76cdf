import { formatNumber } from '#app/numbers';
import type { GroupAxis } from '#app/path/group';
import type { Preview, PreviewRow } from '#app/path/preview';
import { FLAT_AXES, placeLetter, roundStep, unitVector, type Projection, type View } from './projection';

type Pen = CanvasRenderingContext2D;

interface Scene {
  preview: Preview;
  projection: Projection;
  view: View;
  axes: readonly GroupAxis[];
}

const GRID_PIXELS = 64;
const TRIAD_PIXELS = 22;
/** Points closer than this to the last one drawn are left out. */
const FINEST_PIXELS = 0.75;
/** A software canvas strokes many short paths far faster than one long one that crosses itself. */
const POINTS_PER_STROKE = 200;

const colour = (name: string) => getComputedStyle(document.documentElement).getPropertyValue(`--${name}`);

/** Sizes a canvas for the screen's pixels, and gives a pen that works in the page's. */
export function penFor(canvas: HTMLCanvasElement, width: number, height: number): Pen | null {
  canvas.width = Math.round(width * devicePixelRatio);
  canvas.height = Math.round(height * devicePixelRatio);
  const pen = canvas.getContext('2d');
  if (!pen) return null;
  pen.scale(devicePixelRatio, devicePixelRatio);
  pen.font = `10px ${getComputedStyle(document.body).fontFamily}`;
  pen.fillStyle = colour('sunken');
  pen.fillRect(0, 0, width, height);
  return pen;
}

function line(pen: Pen, ink: string, ...[fromX, fromY, toX, toY]: [number, number, number, number]): void {
  pen.strokeStyle = ink;
  pen.beginPath();
  pen.moveTo(fromX, fromY);
  pen.lineTo(toX, toY);
  pen.stroke();
}

function drawGrid(pen: Pen, { projection, axes }: Scene, places: readonly [number, number]): void {
  const { scale, width, height } = projection;
  const step = roundStep(GRID_PIXELS / scale);
  const [faint, warning] = [colour('line'), colour('error')];
  pen.fillStyle = colour('muted');
  for (const [side, place] of places.entries()) {
    const isAcross = side === 0;
    const zero = isAcross ? projection.x([]) : projection.y([]);
    const pixelOf = (value: number) => Math.round(zero + value * scale * (isAcross ? 1 : -1)) + 0.5;
    const rule = (ink: string, at: number) =>
      isAcross ? line(pen, ink, at, 0, at, height) : line(pen, ink, 0, at, width, at);
    const [low, high] = isAcross ? [-zero, width - zero] : [zero - height, zero];
    for (let count = Math.ceil(low / scale / step); count * step * scale <= high; count++) {
      const [at, text] = [pixelOf(count * step), formatNumber(count * step)];
      // The lowest rule would strike through the figures along the foot.
      if (isAcross || at < height - 16) rule(faint, at);
      if (isAcross && at > 40 && at + pen.measureText(text).width < width - 16) pen.fillText(text, at + 3, height - 4);
      if (!isAcross && at > 30 && at < height - 12) pen.fillText(text, 3, at - 3);
    }
    pen.fillText(placeLetter(place), isAcross ? width - 10 : 4, isAcross ? height - 4 : 12);
    const { softMin, softMax, ppu = 1 } = axes[place] ?? {};
    pen.setLineDash([5, 4]);
    for (const limit of [softMin, softMax]) if (limit !== undefined) rule(warning, pixelOf(limit / ppu));
    pen.setLineDash([]);
  }
}

function drawBox(pen: Pen, { preview: { extents }, projection: { x, y, scale, height } }: Scene): void {
  const corner = (bits: number) => extents.slice(0, 3).map(({ min, max }, place) => (bits & (1 << place) ? max : min));
  for (let bits = 0; bits < 8; bits++) {
    for (const edge of [1, 2, 4].filter((bit) => !(bits & bit))) {
      const [from, to] = [corner(bits), corner(bits | edge)];
      line(pen, colour('line'), x(from), y(from), x(to), y(to));
    }
  }
  pen.fillStyle = colour('muted');
  const [left, top] = [TRIAD_PIXELS + 10, height - TRIAD_PIXELS - 10];
  for (const place of [0, 1, 2]) {
    const reach = (along: Projection['x']) => ((along(unitVector(place)) - along([])) / scale) * TRIAD_PIXELS;
    line(pen, colour('line-strong'), left, top, left + reach(x), top + reach(y));
    pen.fillText(placeLetter(place), left + reach(x) * 1.3 - 3, top + reach(y) * 1.3 + 4);
  }
}

export function drawRows(
  pen: Pen,
  scene: Scene,
  rows: readonly (PreviewRow | undefined)[],
  ink: string,
  width: number,
): void {
  const { x, y } = scene.projection;
  const stride = scene.preview.extents.length;
  Object.assign(pen, { strokeStyle: colour(ink), lineWidth: width, lineJoin: 'bevel', lineCap: 'butt' });
  let [lastX, lastY, count] = [NaN, NaN, 0];
  pen.beginPath();
  for (const row of rows) {
    const points = row?.points ?? [];
    for (let at = 0; at < points.length; at += stride) {
      const [nextX, nextY] = [x(points, at), y(points, at)];
      const gap = Math.abs(nextX - lastX) + Math.abs(nextY - lastY);
      if (gap < FINEST_PIXELS) continue;
      if (at === 0 && !(gap < 2 * FINEST_PIXELS + 1)) pen.moveTo(nextX, nextY);
      else pen.lineTo(nextX, nextY);
      [lastX, lastY] = [nextX, nextY];
      if (++count % POINTS_PER_STROKE > 0) continue;
      pen.stroke();
      pen.beginPath();
      pen.moveTo(nextX, nextY);
    }
  }
  pen.stroke();
}

export function drawDot(pen: Pen, { x, y }: Projection, point: ArrayLike<number>, ink: string, hollow = false): void {
  Object.assign(pen, { strokeStyle: colour(ink), fillStyle: colour(hollow ? 'sunken' : ink), lineWidth: 1.5 });
  pen.beginPath();
  pen.arc(x(point), y(point), 3, 0, 2 * Math.PI);
  pen.fill();
  pen.stroke();
}

/** All that stays the same while the selection changes and the path runs. */
export function drawScene(pen: Pen, scene: Scene, faultyRows: readonly number[]): void {
  const { preview, view, axes, projection } = scene;
  if (view === '3d') drawBox(pen, scene);
  else drawGrid(pen, scene, FLAT_AXES[view]);
  // A line of one pixel takes the canvas's fast way, which a long path needs.
  drawRows(pen, scene, preview.rows, 'muted', preview.rows.length > 500 ? 1 / devicePixelRatio : 1.5);
  drawRows(
    pen,
    scene,
    faultyRows.map((row) => preview.rows[row]),
    'error',
    2,
  );
  drawDot(
    pen,
    projection,
    axes.map(({ position }) => position),
    'muted',
    true,
  );
}
