import uPlot from 'uplot';
import { formatNumber } from '#app/numbers';
import { DASH, isPainted, strokeOf, X_SCALE } from './curves';
import type { ChartFrame, ChartOptions, ChartScale, ChartSeries, Range, Trace } from './model';
import type { Palette } from './palette';
import { part } from './ranges';

const DIGIT_WIDTH = 6.6;

/** Keeps the callers' keys apart from uPlot's own. */
export const plotScale = (key: string): string => `y:${key}`;

export function scaleOf(series: ChartSeries, scales: readonly ChartScale[]): string {
  return series.scale ?? scales[0]?.key ?? '';
}

export function frameOf(plot: uPlot): ChartFrame {
  const { left, top, width, height } = plot.bbox;
  const ratio = uPlot.pxRatio;
  const { min = 0, max = 1 } = plot.scales[X_SCALE] ?? {};
  return {
    left: left / ratio,
    top: top / ratio,
    width: width / ratio,
    height: height / ratio,
    xRange: [min, max],
    xToPixel: (x) => plot.valToPos(x, X_SCALE, true) / ratio,
    yToPixel: (y, scale) => plot.valToPos(y, plotScale(scale), true) / ratio,
  };
}

function axisOf(scale: string, label: string, palette: Palette, withGrid: boolean): uPlot.Axis {
  return {
    scale,
    label: label || undefined,
    labelSize: 16,
    labelFont: palette.font,
    font: palette.font,
    stroke: palette.muted,
    gap: 2,
    grid: { show: withGrid, stroke: palette.grid, width: 1 },
    ticks: { stroke: palette.grid, width: 1, size: 4 },
    values: (_, ticks) => ticks.map((tick: number | null) => (tick === null ? '' : formatNumber(tick))),
  };
}

/** In steps of two digits, so that the plot's edge does not twitch as the values run. */
function widthFor(labels: readonly string[] | null): number {
  const digits = Math.max(4, ...(labels ?? []).map((label) => label.length));
  return 12 + Math.ceil(digits / 2) * 2 * DIGIT_WIDTH;
}

function ticksIn(scale: string, band: Range): uPlot.Axis.Filter {
  return (plot, ticks) => {
    const { min = 0, max = 1 } = plot.scales[scale] ?? {};
    const [low, high] = part([min, max], band);
    const slack = (high - low) * 1e-6;
    return ticks.map((tick) => (tick >= low - slack && tick <= high + slack ? tick : null));
  };
}

const xTickSpace: uPlot.Axis.Space = (_plot, _axis, min, max) =>
  Math.max(
    56,
    (Math.log10(Math.max(1, Math.abs(min), Math.abs(max))) + Math.max(0, -Math.log10(max - min)) + 6) * DIGIT_WIDTH,
  );

/** Everything that uPlot takes only when it is made. The scales' ranges and the data come with each draw. */
export function plotOptions(
  { series, scales, xLabel }: ChartOptions,
  palette: Palette,
  traceOf: (series: number) => Trace,
): Omit<uPlot.Options, 'width' | 'height'> {
  const used = new Set(series.filter(({ hidden }) => !hidden).map((each) => scaleOf(each, scales)));
  const withAxis = scales.filter(({ key, side }) => side !== 'none' && (used.has(key) || used.size === 0));
  const facets = (scale: string) => [X_SCALE, scale].map((key) => ({ scale: key, auto: false }));
  const curves = series.map((each, index): uPlot.Series => {
    const scale = plotScale(scaleOf(each, scales));
    return {
      show: !each.hidden,
      facets: facets(scale),
      stroke: palette.series(each.color),
      width: each.width ?? 1.5,
      dash: each.dashed ? DASH.map((length) => length * uPlot.pxRatio) : undefined,
      paths(plot) {
        const curve = { series: each, scale, trace: traceOf(index) };
        return isPainted(plot, curve) ? null : { stroke: strokeOf(plot, curve) };
      },
    };
  });
  const fixed = { time: false, auto: false };
  return {
    mode: 2,
    legend: { show: false },
    cursor: { show: false },
    padding: [8, withAxis.some(({ side }) => side === 'right') ? 0 : 18, 0, null],
    scales: { [X_SCALE]: fixed, ...Object.fromEntries(scales.map(({ key }) => [plotScale(key), fixed])) },
    // uPlot skips the first series, and needs one after it.
    series: [{}, ...curves, { show: false, facets: facets(X_SCALE) }],
    axes: [
      { ...axisOf(X_SCALE, xLabel, palette, true), size: 20, space: xTickSpace },
      ...withAxis.map(({ key, label, side, band }, index) => ({
        ...axisOf(plotScale(key), label, palette, index === 0),
        side: side === 'right' ? 1 : 3,
        space: 26,
        ...(band && { filter: ticksIn(plotScale(key), band) }),
        size: (_: uPlot, labels: string[] | null) => widthFor(labels),
      })),
    ],
  };
}
