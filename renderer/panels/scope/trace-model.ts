import { AxisState } from '#app/card/constants';
import { Envelope, gapsIn, pixelColumns, type PixelColumn } from '#app/scope/envelope';
import type { Recording } from '#app/scope/recording';
import type { ChartFrame, ChartScale, ChartSeries, ChartSource } from '../../charts/model';
import type { Palette } from '../../charts/palette';
import { union } from '../../charts/ranges';
import type { Translator } from '../../state/text';
import { curveName, unitName, type Curve } from './curves';
import type { ViewStore } from './view';

// Shares of the plot's height.
const LANE_HEIGHT = 0.09;
const ALL_LANES = 0.6;
/** The rest of a lane parts it from the next. */
const LANE_FILL = 0.75;

const isInLane = ({ channel }: Curve): boolean => channel.unit === 'bit' || channel.unit === 'code';

function quantityOf({ channel: { kind }, derivative }: Curve) {
  if (derivative) return derivative;
  if (kind === 'speed') return 'velocity';
  return kind === 'lag' ? 'lag' : kind === 'ai' ? 'voltage' : 'position';
}

const scaleKey = (curve: Curve): string => (isInLane(curve) ? curve.key : `${quantityOf(curve)}/${curve.channel.unit}`);

/** One curve for each scale. */
const onePerScale = (curves: readonly Curve[]): Curve[] => [
  ...new Map(curves.map((curve) => [scaleKey(curve), curve])).values(),
];

/** Curves of one quantity and unit share an axis. Each bit or state has a lane of its own, below them. */
function scalesOf(t: Translator, analog: readonly Curve[], lanes: readonly Curve[]): ChartScale[] {
  const lanesTop = analog.length > 0 ? Math.min(ALL_LANES, lanes.length * LANE_HEIGHT) : 1;
  const laneHeight = lanesTop / lanes.length;
  return [
    ...analog.map((curve, place): ChartScale => {
      const unit = unitName(t, curve.channel, curve.derivative);
      const label = t('chart.inUnit', { what: t(`scope.quantity.${quantityOf(curve)}`), unit });
      return { key: scaleKey(curve), label, side: place % 2 ? 'right' : 'left', band: [lanesTop, 1] };
    }),
    ...lanes.map((curve, place): ChartScale => {
      const bottom = lanesTop - (place + 1) * laneHeight;
      const bounds = curve.channel.unit === 'bit' ? { min: -0.1, max: 1.1 } : { includeZero: true };
      return { key: curve.key, label: '', side: 'none', band: [bottom, bottom + laneHeight * LANE_FILL], ...bounds };
    }),
  ];
}

/** All that the chart needs to draw these curves. */
export function traceModel(t: Translator, store: ViewStore, curves: readonly Curve[], shiftMs: number) {
  const shiftOf = ({ isBefore }: Curve) => (isBefore ? shiftMs / 1000 : 0);
  const sides = [...new Map(curves.map((curve) => [curve.isBefore, curve])).values()];
  const lanes = onePerScale(curves.filter(isInLane));
  const scales = scalesOf(t, onePerScale(curves.filter((curve) => !isInLane(curve))), lanes);
  const series = curves.map((curve): ChartSeries => ({
    label: curveName(t, curve),
    color: curve.color,
    scale: scaleKey(curve),
    stepped: isInLane(curve),
    dashed: curve.isBefore,
    // Without a GPU, a wider line takes many times as long to draw.
    width: 1,
    dense: true,
  }));
  const main: Recording | undefined = sides.find(({ isBefore }) => !isBefore)?.recording;
  const columns = new Map<boolean, PixelColumn[]>();
  const envelopes = curves.map((curve) => ({
    envelope: new Envelope(curve.recording, curve.series, shiftOf(curve)),
    isBefore: curve.isBefore,
  }));

  const source: ChartSource = {
    extent: () =>
      union(
        sides.map((side) => {
          const { recording } = side;
          const timeOf = (sample: number) => recording.secondsAt(sample) + shiftOf(side);
          const isWanted = recording.length > 0 && !(side.isBefore && store.getState().live);
          return isWanted ? [timeOf(recording.first), timeOf(recording.end - 1)] : undefined;
        }),
      ),
    read([from, to], pixels) {
      for (const side of sides) {
        columns.set(side.isBefore, pixelColumns(side.recording, from - shiftOf(side), to - shiftOf(side), pixels));
      }
      return envelopes.map(({ envelope, isBefore }) => envelope.over(columns.get(isBefore) ?? []));
    },
    subscribe: (listener) =>
      store.subscribe((view, old) => {
        if (view.latestMs !== old.latestMs || view.live !== old.live) listener();
      }),
  };

  function overlay(context: CanvasRenderingContext2D, frame: ChartFrame, palette: Palette): void {
    const { top, height } = frame;
    context.fillStyle = getComputedStyle(document.body).getPropertyValue('--warn');
    context.globalAlpha = 0.25;
    for (const [from, to] of main ? gapsIn(main, columns.get(false) ?? []) : []) {
      const left = frame.xToPixel(from);
      context.fillRect(left, top, Math.max(1, frame.xToPixel(to) - left), height);
    }
    context.globalAlpha = 1;
    context.textAlign = 'left';
    context.textBaseline = 'bottom';
    if (main?.triggerMs !== undefined) {
      context.fillStyle = palette.muted;
      context.fillRect(Math.round(frame.xToPixel(0)), top, 1, height);
      context.fillText(t('scope.trigger'), frame.xToPixel(0) + 4, top + 30);
    }
    for (const lane of lanes) {
      const atRest = lane.channel.unit === 'bit' ? 0 : AxisState.Ready;
      context.fillStyle = palette.series(lane.color);
      context.fillText(
        curveName(t, { ...lane, isBefore: false }),
        frame.left + 4,
        frame.yToPixel(atRest, lane.key) - 1,
      );
    }
  }

  return { source, series, scales, overlay };
}
