import uPlot from 'uplot';
import { formatNumber, significant } from '#app/numbers';
import { useSettings, useTheme } from '../state/settings';
import { currentText } from '../state/text';
import { DenseLayer, X_SCALE } from './curves';
import { Gestures, type Steerable } from './gestures';
import type { ChartFrame, ChartOptions, Range, Trace } from './model';
import { drawCursors, withLegend } from './painting';
import { readPalette } from './palette';
import { frameOf, plotOptions, plotScale, scaleOf } from './plot-options';
import { bounded, equalised, fitScale, inBand, latest, part, rangeOf, union } from './ranges';

const NO_TRACE: Trace = { x: [], y: [] };
const SUMMARY_PERIOD_MS = 200;

/** Holds a uPlot and feeds it. Whatever changes asks for a frame; nothing else runs. */
export class Chart implements Steerable {
  private plot?: uPlot;
  /** What the present uPlot was made for. */
  private madeFor = '';
  private traces: readonly Trace[] = [];
  private size = { width: 0, height: 0 };
  private xShown: Range = [0, 1];
  private yShown = new Map<string, Range>();
  private xZoom?: Range;
  private yZoom?: Map<string, Range>;
  private reportedView = '';
  private pendingFrame?: number;
  private pendingSummary?: ReturnType<typeof setTimeout>;
  private unsubscribe?: () => void;
  private readonly denseLayer = new DenseLayer();
  private readonly life = new AbortController();

  constructor(
    private readonly box: HTMLElement,
    selection: HTMLElement,
    public options: ChartOptions,
    private readonly onZoomed: (zoomed: boolean) => void,
  ) {
    const { signal } = this.life;
    new Gestures(box, selection, this, signal);
    const observer = new ResizeObserver(() => {
      this.size = { width: box.clientWidth, height: box.clientHeight };
      this.redraw();
    });
    observer.observe(box);
    signal.addEventListener('abort', () => observer.disconnect());
    signal.addEventListener('abort', useTheme.subscribe(this.redraw));
    this.unsubscribe = options.source.subscribe?.(this.redraw);
  }

  get frame(): ChartFrame | undefined {
    return this.plot && frameOf(this.plot);
  }

  update(options: ChartOptions): void {
    const before = this.options;
    this.options = options;
    if (options.source !== before.source) {
      this.unsubscribe?.();
      this.unsubscribe = options.source.subscribe?.(this.redraw);
    }
    const isSame = options.source === before.source && options.overlay === before.overlay;
    if (!isSame || drawnPart(options) !== drawnPart(before)) this.redraw();
  }

  readonly redraw = (): void => {
    this.pendingFrame ??= requestAnimationFrame(() => {
      this.pendingFrame = undefined;
      this.draw();
    });
  };

  /** Zooms to an x range. */
  show(range: Range): void {
    this.xShown = this.xZoom = bounded(range);
    this.onZoomed(true);
    this.redraw();
  }

  showPart(x: Range | undefined, y: Range | undefined): void {
    if (x) this.show(part(this.xShown, x));
    if (!y) return;
    this.yShown = this.yZoom = new Map([...this.yShown].map(([key, range]) => [key, part(range, y)]));
    this.onZoomed(true);
    this.redraw();
  }

  resetZoom(): void {
    this.xZoom = this.yZoom = undefined;
    this.onZoomed(false);
    this.redraw();
  }

  /** The chart as it stands, with its axes, title and legend. */
  picture(title: string): HTMLCanvasElement | undefined {
    this.draw();
    return this.plot && withLegend(this.plot.ctx.canvas, title, this.options.series);
  }

  destroy(): void {
    this.life.abort();
    this.unsubscribe?.();
    if (this.pendingFrame !== undefined) cancelAnimationFrame(this.pendingFrame);
    clearTimeout(this.pendingSummary);
    this.plot?.destroy();
  }

  private draw(): void {
    const { width, height } = this.size;
    if (width === 0 || height === 0) return;
    const { source, follow, xBounds, equalScale, onView } = this.options;
    const extent = source.extent();
    const x = this.xZoom ?? bounded(follow ? latest(extent, follow) : (extent ?? [0, 1]), xBounds);
    this.traces = source.read(x, Math.ceil(width * uPlot.pxRatio));
    const y = this.fitScales();
    const plot = this.currentPlot();
    const drawnIn = plot.bbox.width / plot.bbox.height;
    this.paint(plot, x, y);
    // The axes' labels decide the plot's shape, which equal scales depend on.
    if (equalScale && plot.bbox.width / plot.bbox.height !== drawnIn) this.paint(plot, x, y);

    this.pendingSummary ??= setTimeout(() => this.summarise(), SUMMARY_PERIOD_MS);
    if (String(this.xShown) !== this.reportedView) onView?.(this.xShown);
    this.reportedView = String(this.xShown);
  }

  private fitScales(): Map<string, Range> {
    const { series, scales } = this.options;
    const dataOn = (key: string) =>
      union(
        series.map((each, index) =>
          each.hidden || scaleOf(each, scales) !== key ? undefined : rangeOf(this.traceOf(index).y),
        ),
      );
    return new Map(
      scales.map((scale) => [
        scale.key,
        this.yZoom?.get(scale.key) ?? inBand(fitScale(scale, dataOn(scale.key)), scale.band),
      ]),
    );
  }

  private paint(plot: uPlot, x: Range, y: ReadonlyMap<string, Range>): void {
    this.xShown = x;
    this.yShown = new Map(y);
    const [first] = y;
    if (this.options.equalScale && first && plot.bbox.width > 0 && plot.bbox.height > 0) {
      const [equalX, equalY] = equalised(x, first[1], plot.bbox.width, plot.bbox.height);
      this.xShown = equalX;
      this.yShown.set(first[0], equalY);
    }
    plot.batch(() => {
      if (plot.width !== this.size.width || plot.height !== this.size.height) plot.setSize(this.size);
      plot.setData(this.plotData(), false);
      plot.setScale(X_SCALE, { min: this.xShown[0], max: this.xShown[1] });
      for (const [key, [min, max]] of this.yShown) plot.setScale(plotScale(key), { min, max });
    });
  }

  private traceOf(series: number): Trace {
    return this.traces[series] ?? NO_TRACE;
  }

  private plotData(): uPlot.AlignedData {
    const traces = [...this.options.series.map((_, index) => this.traceOf(index)), NO_TRACE];
    // uPlot's types know only its aligned mode.
    return [null, ...traces.map(({ x, y }) => [x, y])] as unknown as uPlot.AlignedData;
  }

  private currentPlot(): uPlot {
    const { series, scales, xLabel } = this.options;
    const axes = scales.map(({ key, label, side, band }) => [key, label, side, band]);
    const needed = JSON.stringify([series, axes, xLabel, useTheme.getState(), useSettings.getState().language]);
    if (this.plot && needed === this.madeFor) return this.plot;
    this.plot?.destroy();
    this.madeFor = needed;
    const palette = readPalette();
    const drawOver = (plot: uPlot) => {
      const { ctx } = plot;
      const frame = frameOf(plot);
      ctx.save();
      ctx.scale(uPlot.pxRatio, uPlot.pxRatio);
      ctx.beginPath();
      ctx.rect(frame.left, frame.top, frame.width, frame.height);
      ctx.clip();
      ctx.font = palette.font;
      ctx.setLineDash([]);
      drawCursors(ctx, frame, this.options.cursors ?? [], palette);
      this.options.overlay?.(ctx, frame, palette);
      ctx.restore();
    };
    const drawDense = (plot: uPlot) => {
      const curves = series.map((each, index) => {
        return { series: each, scale: plotScale(scaleOf(each, scales)), trace: this.traceOf(index) };
      });
      this.denseLayer.draw(plot, curves, palette);
    };
    const hooks = { drawAxes: [drawDense], draw: [drawOver] };
    const options = plotOptions(this.options, palette, (index) => this.traceOf(index));
    this.plot = new uPlot({ ...options, ...this.size, hooks }, this.plotData(), this.box);
    return this.plot;
  }

  /** Says in words what is drawn. */
  private summarise(): void {
    this.pendingSummary = undefined;
    const { series, xLabel } = this.options;
    const shown = (value: number) => formatNumber(significant(value, 10));
    const describe = (name: string, range: Range | undefined) =>
      range
        ? currentText('chart.summary', { name, from: shown(range[0]), to: shown(range[1]) })
        : currentText('chart.summaryEmpty', { name });
    const curves = series.flatMap(({ label, hidden }, index) =>
      hidden ? [] : describe(label, rangeOf(this.traceOf(index).y)),
    );
    this.box.setAttribute('aria-description', [describe(xLabel, this.xShown), ...curves].join(' '));
  }
}

function drawnPart({ series, scales, xLabel, follow, xBounds, equalScale, cursors }: ChartOptions): string {
  return JSON.stringify([series, scales, xLabel, follow, xBounds, equalScale, cursors]);
}
