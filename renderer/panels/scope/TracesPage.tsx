import { Ruler } from 'lucide-react';
import { useMemo, useRef, type Ref } from 'react';
import { Problem } from '#app/message';
import { firstChange } from '#app/scope/measures';
import type { Recording } from '#app/scope/recording';
import type { Range } from '../../charts/model';
import { valueAt } from '../../charts/ranges';
import { TimeChart, type ChartHandle } from '../../charts/TimeChart';
import { attempt } from '../../state/notices';
import { useText } from '../../state/text';
import { Button } from '../../widgets/Button';
import { LiveNumberField } from '../../widgets/NumberField';
import { isPosition, showValue, type Curve } from './curves';
import { Measures } from './Measures';
import styles from './scope.module.css';
import { traceModel } from './trace-model';
import { TraceTable } from './TraceTable';
import { useView, useViewStore, type ViewStore } from './view';

const CURSOR_NAMES = ['A', 'B'] as const;
/** A live chart shows this many periods: ten seconds at the fastest. */
const FOLLOWED_PERIODS = 10_000;
const LONGEST_FOLLOWED_S = 60;

export interface PageProps {
  recording: Recording;
  curves: readonly Curve[];
  chart: Ref<ChartHandle>;
}

const toMicroseconds = (seconds: number): number => Number(seconds.toFixed(6));

function moveCursor(store: ViewStore, index: number, seconds: number): void {
  const [a = 0, b = 0] = store.getState().cursors ?? [];
  store.setState({ cursors: index === 0 ? [seconds, b] : [a, seconds] });
}

/** The shift that makes the first position to move in both captures start at the same time. */
function alignedShiftMs(curves: readonly Curve[]): number {
  const startOf = (curve: Curve | undefined) => curve && firstChange(curve.recording, curve.series.at);
  const positions = curves.filter(({ channel, derivative }) => isPosition(channel) && !derivative);
  for (const curve of positions.filter(({ isBefore }) => !isBefore)) {
    const after = startOf(curve);
    const before = startOf(positions.find(({ key, isBefore }) => isBefore && key === curve.key));
    if (after !== undefined && before !== undefined) return Number(((after - before) * 1000).toFixed(3));
  }
  throw new Problem('scope.cannotAlign');
}

function Tools({ curves, inView }: { curves: readonly Curve[]; inView: () => Range }) {
  const t = useText();
  const store = useViewStore();
  const cursors = useView((view) => view.cursors);
  const reach = useView((view) => view.reach);
  const shiftMs = useView((view) => view.shiftMs);
  const place = (share: number) => toMicroseconds(valueAt(inView(), share));
  const apart = cursors ? cursors[1] - cursors[0] : 0;
  return (
    <div className={styles.tools}>
      <Button
        icon={Ruler}
        aria-pressed={cursors !== undefined}
        onClick={() => store.setState({ cursors: cursors ? undefined : [place(0.25), place(0.75)] })}
      >
        {t('scope.cursors')}
      </Button>
      {cursors?.map((seconds, index) => (
        <LiveNumberField
          key={index}
          label={CURSOR_NAMES[index] ?? ''}
          unit="s"
          value={seconds}
          onCommit={(value) => moveCursor(store, index, value)}
        />
      ))}
      {cursors && (
        <output aria-label={t('scope.cursorsApart')} aria-live="off">
          Δt {showValue(apart * 1000)} ms · {showValue(1 / Math.abs(apart), 4)} Hz
        </output>
      )}
      <span className="grow" />
      {curves.some(({ derivative }) => derivative) && (
        <LiveNumberField
          label={t('scope.reach')}
          unit={t('scope.samplesUnit')}
          range={{ min: 1, max: 1000, integer: true }}
          value={reach}
          onCommit={(value) => store.setState({ reach: value })}
        />
      )}
      {curves.some(({ isBefore }) => isBefore) && (
        <div className="row">
          <LiveNumberField
            label={t('scope.shift')}
            unit="ms"
            range={{ min: -1e12, max: 1e12 }}
            value={shiftMs}
            onCommit={(value) => store.setState({ shiftMs: value })}
          />
          <Button onClick={() => void attempt(() => store.setState({ shiftMs: alignedShiftMs(curves) }))}>
            {t('scope.align')}
          </Button>
        </div>
      )}
    </div>
  );
}

function Traces({ recording, curves, chart, onView }: PageProps & { onView: (range: Range) => void }) {
  const t = useText();
  const store = useViewStore();
  const hidden = useView((view) => view.hidden);
  const shiftMs = useView((view) => view.shiftMs);
  const cursors = useView((view) => view.cursors);
  const live = useView((view) => view.live);
  const model = useMemo(() => {
    const shown = curves.filter(({ key }) => !hidden.includes(key));
    return traceModel(t, store, shown, shiftMs);
  }, [t, store, curves, hidden, shiftMs]);
  const { card, periodMs } = recording.info;
  const followed = Math.min(LONGEST_FOLLOWED_S, (Math.min(FOLLOWED_PERIODS, recording.capacity) * periodMs) / 1000);
  return (
    <TimeChart
      {...model}
      ref={chart}
      hideLegend
      label={t('scope.chartOf', { card: card.name })}
      xLabel={t('scope.time')}
      follow={live ? followed : undefined}
      cursors={cursors?.map((x, index) => ({ x, label: CURSOR_NAMES[index] ?? '' }))}
      onCursor={(index, seconds) => moveCursor(store, index, toMicroseconds(seconds))}
      onView={onView}
    />
  );
}

export function TracesPage(props: PageProps) {
  const { recording, curves } = props;
  const inView = useRef<Range>([0, 1]);
  return (
    <>
      <Traces {...props} onView={(range) => (inView.current = range)} />
      <Tools curves={curves} inView={() => inView.current} />
      <div className={styles.figures}>
        <TraceTable curves={curves} />
        <Measures recording={recording} />
      </div>
    </>
  );
}
