import uPlot from 'uplot';
import type { ChartSeries, Trace } from './model';
import type { Palette } from './palette';
import { Pen } from './pen';
import { Raster, type Rgb } from './raster';

// uPlot's own paths need one rising x for all series, and null for a gap, which a typed array cannot hold.

export const X_SCALE = 'x';
export const DASH = [5, 4] as const;
/** With fewer points for each pixel, strokes are quick enough, and smoother. */
const DENSE_FROM = 0.25;

interface Curve {
  series: ChartSeries;
  /** uPlot's key. */
  scale: string;
  trace: Trace;
}

/** Leads a pen along a curve, in a plot whose corner is at `left` and `top`. */
function follow(pen: Pen | Raster, plot: uPlot, { series, scale, trace }: Curve, left: number, top: number): void {
  const { min: xMin = 0, max: xMax = 1 } = plot.scales[X_SCALE] ?? {};
  const { min: yMin = 0, max: yMax = 1 } = plot.scales[scale] ?? {};
  const xFactor = plot.bbox.width / (xMax - xMin);
  const yFactor = plot.bbox.height / (yMax - yMin);
  const { x, y } = trace;
  const { stepped = false } = series;
  let lastY = NaN;
  for (let index = 0; index < x.length; index++) {
    const atX = left + ((x[index] ?? NaN) - xMin) * xFactor;
    const atY = top + (yMax - (y[index] ?? NaN)) * yFactor;
    const isPoint = Number.isFinite(atX + atY);
    if (isPoint) {
      // The short stub keeps a lone point between two gaps visible.
      if (Number.isNaN(lastY)) pen.moveTo(atX - 1, atY);
      else if (stepped) pen.lineTo(atX, lastY);
      pen.lineTo(atX, atY);
    }
    lastY = isPoint ? atY : NaN;
  }
  pen.finish();
}

/** Whether the `DenseLayer` draws it. If not, uPlot strokes it. */
export function isPainted(plot: uPlot, { series, trace }: Curve): boolean {
  return series.dense === true && trace.x.length > DENSE_FROM * plot.bbox.width;
}

export function strokeOf(plot: uPlot, curve: Curve): Path2D {
  const path = new Path2D();
  follow(new Pen(path), plot, curve, plot.bbox.left, plot.bbox.top);
  return path;
}

/** A canvas gives any opaque colour back as #rrggbb. */
function rgbOf(context: CanvasRenderingContext2D, color: string): Rgb {
  context.fillStyle = color;
  const value = Number.parseInt(context.fillStyle.slice(1), 16);
  return [value >> 16, (value >> 8) & 255, value & 255];
}

/** The dense curves of a chart, painted into one picture. */
export class DenseLayer {
  private context?: CanvasRenderingContext2D | null;
  private raster?: Raster;

  draw(plot: uPlot, curves: readonly Curve[], palette: Palette): void {
    const painted = curves.filter((curve) => !curve.series.hidden && isPainted(plot, curve));
    const [width, height] = [Math.ceil(plot.bbox.width) + 1, Math.ceil(plot.bbox.height) + 1];
    if (painted.length === 0 || width < 2 || height < 2) return;
    const context = (this.context ??= document.createElement('canvas').getContext('2d'));
    if (!context) return;
    if (this.raster?.width !== width || this.raster.height !== height) {
      this.raster = new Raster(width, height);
      Object.assign(context.canvas, { width, height });
    }
    const { raster } = this;
    const ratio = uPlot.pxRatio;
    raster.clear();
    for (const curve of painted) {
      const { color, width: lineWidth = 1, dashed } = curve.series;
      const dash = dashed ? ([DASH[0] * ratio, DASH[1] * ratio] as const) : undefined;
      raster.dip(rgbOf(context, palette.series(color)), Math.max(1, Math.round(lineWidth * ratio)), dash);
      // As uPlot does, so that a value on a grid line is in the middle of its pixels.
      follow(raster, plot, curve, 0.5, 0.5);
    }
    context.putImageData(new ImageData(raster.bytes, width), 0, 0);
    plot.ctx.drawImage(context.canvas, Math.round(plot.bbox.left), Math.round(plot.bbox.top));
  }
}
