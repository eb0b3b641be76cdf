import { DASH } from './curves';
import type { ChartCursor, ChartFrame, ChartSeries } from './model';
import { readPalette, type Palette } from './palette';

const MARGIN = 10;
const LINE_HEIGHT = 18;
const SWATCH_WIDTH = 16;

export function drawCursors(
  context: CanvasRenderingContext2D,
  frame: ChartFrame,
  cursors: readonly ChartCursor[],
  palette: Palette,
): void {
  context.textAlign = 'left';
  context.textBaseline = 'top';
  for (const { x, label } of cursors) {
    const pixel = Math.round(frame.xToPixel(x));
    context.fillStyle = palette.text;
    context.fillRect(pixel, frame.top, 1, frame.height);
    context.fillRect(pixel, frame.top, context.measureText(label).width + 8, 15);
    context.fillStyle = palette.surface;
    context.fillText(label, pixel + 4, frame.top + 2);
  }
}

/** A copy of a chart's canvas, under its title and over its legend. */
export function withLegend(chart: HTMLCanvasElement, title: string, series: readonly ChartSeries[]): HTMLCanvasElement {
  const canvas = document.createElement('canvas');
  const context = canvas.getContext('2d');
  if (!context) return chart;
  const palette = readPalette();
  const ratio = devicePixelRatio;
  const [width, height] = [chart.width / ratio, chart.height / ratio];
  const chartTop = MARGIN + LINE_HEIGHT;

  context.font = palette.font;
  let x = MARGIN;
  let y = chartTop + height + LINE_HEIGHT / 2;
  const entries = series
    .filter(({ hidden }) => !hidden)
    .map((each) => {
      const length = SWATCH_WIDTH + context.measureText(each.label).width + 2 * MARGIN;
      if (x > MARGIN && x + length > width) [x, y] = [MARGIN, y + LINE_HEIGHT];
      x += length;
      return { ...each, x: x - length, y };
    });

  canvas.width = chart.width + Math.round(2 * MARGIN * ratio);
  canvas.height = Math.ceil((y + LINE_HEIGHT) * ratio);
  context.drawImage(chart, Math.round(MARGIN * ratio), Math.round(chartTop * ratio));
  context.scale(ratio, ratio);
  context.textBaseline = 'middle';
  context.fillStyle = palette.text;
  context.font = `bold ${palette.font}`;
  context.fillText(title, MARGIN, MARGIN + LINE_HEIGHT / 2);
  context.font = palette.font;
  context.lineWidth = 3;
  for (const entry of entries) {
    context.strokeStyle = palette.series(entry.color);
    context.setLineDash(entry.dashed ? DASH : []);
    context.beginPath();
    context.moveTo(entry.x, entry.y);
    context.lineTo(entry.x + SWATCH_WIDTH, entry.y);
    context.stroke();
    context.fillText(entry.label, entry.x + SWATCH_WIDTH + 5, entry.y);
  }
  return canvas;
}
