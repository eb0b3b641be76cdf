export type Rgb = readonly [red: number, green: number, blue: number];
type Dash = readonly [on: number, off: number];

/** Faint ink rather than none, or a spike could hide there. */
const BETWEEN_DASHES = 0.3;

/**
 * Paints curves whose x rises straight into pixels, as one upright run for each column. A canvas with no GPU takes
 * several times as long to stroke a curve that turns in every pixel.
 */
export class Raster {
  /** Red, green, blue and alpha, as in `ImageData`. */
  readonly bytes: Uint8ClampedArray<ArrayBuffer>;
  private readonly pixels: Int32Array;
  private ink = 0;
  private thickness = 1;
  private dash?: Dash;
  private travelled = 0;
  /** Where the pen is. An x of NaN means that it is lifted. */
  private x = NaN;
  private y = NaN;
  /** How far the line has been in the pen's column. */
  private top = NaN;
  private bottom = NaN;

  constructor(
    readonly width: number,
    readonly height: number,
  ) {
    this.bytes = new Uint8ClampedArray(4 * width * height);
    this.pixels = new Int32Array(this.bytes.buffer);
  }

  clear(): void {
    this.pixels.fill(0);
  }

  /** `thickness` is in whole pixels. */
  dip([red, green, blue]: Rgb, thickness: number, dash?: Dash): void {
    this.ink = red | (green << 8) | (blue << 16);
    this.thickness = thickness;
    this.dash = dash;
    this.travelled = 0;
  }

  moveTo(x: number, y: number): void {
    this.finish();
    this.x = x;
    this.y = this.top = this.bottom = y;
  }

  lineTo(x: number, y: number): void {
    const from = Math.floor(this.x);
    if (x >= from + 1) {
      const slope = (y - this.y) / (x - this.x);
      // Zoomed in, the point beyond the edge may be millions of pixels away.
      const last = Math.min(Math.floor(x), this.width);
      for (let edge = Math.max(from + 1, 0); edge <= last; edge++) {
        const crossing = this.y + (edge - this.x) * slope;
        this.paint(edge - 1, Math.min(this.top, crossing), Math.max(this.bottom, crossing));
        this.top = this.bottom = crossing;
      }
    }
    this.x = x;
    this.y = y;
    if (y < this.top) this.top = y;
    if (y > this.bottom) this.bottom = y;
  }

  finish(): void {
    this.paint(Math.floor(this.x), this.top, this.bottom);
    this.x = NaN;
  }

  private paint(column: number, top: number, bottom: number): void {
    const { width, thickness, dash } = this;
    if (!(column >= 0 && column < width)) return;
    // A slanting line then has as much ink for its length as a level one.
    const rise = bottom - top;
    const margin = (Math.sqrt(rise * rise + thickness * thickness) - rise) / 2;
    const from = Math.max(0, top - margin);
    const to = Math.min(this.height, bottom + margin);
    if (!(from < to)) return;
    const columnsEnd = Math.min(width, column + thickness);
    if (thickness === 1 && !dash) return this.paintPlain(column, from, to);
    for (let row = from | 0; row < to; row++) {
      let cover = Math.min(row + 1, to) - Math.max(row, from);
      if (dash && this.isBetweenDashes(dash, cover)) cover *= BETWEEN_DASHES;
      for (let at = row * width + column; at < row * width + columnsEnd; at++) this.blend(at, cover);
    }
  }

  /** Only the run's two ends are covered in part. */
  private paintPlain(column: number, from: number, to: number): void {
    const { width, pixels } = this;
    const first = from | 0;
    const last = to | 0;
    let at = first * width + column;
    if (first === last) return this.blend(at, to - from);
    this.blend(at, first + 1 - from);
    const end = last * width + column;
    const solid = this.ink | (255 << 24);
    for (at += width; at < end; at += width) pixels[at] = solid;
    if (to > last) this.blend(end, to - last);
  }

  private blend(at: number, cover: number): void {
    this.pixels[at] = over(this.ink, (255 * cover) | 0, this.pixels[at] ?? 0);
  }

  /** Also moves on along the line. */
  private isBetweenDashes([on, off]: Dash, cover: number): boolean {
    const along = this.travelled % (on + off);
    this.travelled += cover / this.thickness;
    return along >= on;
  }
}

/** Ink of an alpha from 0 to 255, laid over a pixel. */
function over(ink: number, alpha: number, pixel: number): number {
  const showsThrough = ((pixel >>> 24) * (256 - alpha)) >> 8;
  if (showsThrough === 0) return ink | (alpha << 24);
  const total = alpha + showsThrough;
  const share = ((256 * alpha) / total) | 0;
  const redBlue = (((ink & 0xff00ff) * share + (pixel & 0xff00ff) * (256 - share)) >>> 8) & 0xff00ff;
  const green = (((ink & 0xff00) * share + (pixel & 0xff00) * (256 - share)) >>> 8) & 0xff00;
  return redBlue | green | (total << 24);
}
