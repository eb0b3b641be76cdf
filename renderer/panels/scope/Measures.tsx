import { useDeferredValue, useMemo } from 'react';
import { MAX_PULSES } from '#app/card/constants';
import { measureLag, measureMove } from '#app/scope/measures';
import type { Recording } from '#app/scope/recording';
import type { Span } from '#app/scope/series';
import { isLength, type SignalKind } from '#app/scope/signals';
import { useText, type Translator } from '../../state/text';
import { Select } from '../../widgets/Choice';
import { LiveNumberField } from '../../widgets/NumberField';
import { NO_VALUE, showValue, unitName } from './curves';
import styles from './scope.module.css';
import { spanOf, useView, useViewStore } from './view';

const ROWS = ['peakLag', 'rmsLag', 'overshoot', 'settling'] as const;
type Measured = Partial<Record<(typeof ROWS)[number], string>>;

function measure(t: Translator, recording: Recording, axis: number, span: Span, bandPulses: number): Measured {
  const { channels } = recording.info;
  const channel = channels.find(({ kind, index }) => isLength(kind) && index === axis);
  if (!channel) return {};
  const reader = (wanted: SignalKind) =>
    recording.series[channels.findIndex(({ kind, index }) => kind === wanted && index === axis)]?.at;
  const [command, feedback, recordedLag] = [reader('command'), reader('feedback'), reader('lag')];
  const lagAt = recordedLag ?? (command && feedback && ((sample: number) => command(sample) - feedback(sample)));
  const lag = lagAt && measureLag(recording, lagAt, span);
  const move = command && feedback && measureMove(recording, { command, feedback }, span, bandPulses / channel.perUnit);
  const length = (value: number) => `${showValue(value, 4)} ${unitName(t, channel)}`;
  const lags = lag && { peakLag: length(lag.peak), rmsLag: length(lag.rms) };
  if (!move) return { ...lags };
  const percent = showValue((100 * move.overshoot) / Math.abs(move.distance), 2);
  const settling = move.settlingMs === undefined ? t('scope.unsettled') : `${move.settlingMs.toFixed(1)} ms`;
  return {
    ...lags,
    overshoot: move.overshoot > 0 ? `${length(move.overshoot)} (${percent}%)` : length(0),
    settling: move.hasGap ? t('scope.overGap', { value: settling }) : settling,
  };
}

function MeasureTable({ recording, axis }: { recording: Recording; axis: number }) {
  const t = useText();
  const before = useView((view) => view.before?.recording);
  const shiftMs = useView((view) => view.shiftMs);
  const band = useView((view) => view.band);
  const cursors = useDeferredValue(useView((view) => view.cursors));
  const columns = useMemo(() => {
    const now = measure(t, recording, axis, spanOf(recording, cursors), band);
    return before ? [now, measure(t, before, axis, spanOf(before, cursors, shiftMs), band)] : [now];
  }, [t, recording, before, axis, cursors, shiftMs, band]);
  return (
    <table className={`table ${styles.dense}`} aria-label={t('scope.measures')} title={t('scope.measuresHint')}>
      <thead>
        <tr>
          <th>{t(cursors ? 'scope.betweenCursors' : 'scope.wholeCapture')}</th>
          <th className="number">{t(before ? 'scope.after' : 'scope.value')}</th>
          {before && <th className="number">{t('scope.before')}</th>}
        </tr>
      </thead>
      <tbody>
        {ROWS.map((row) => (
          <tr key={row}>
            <th scope="row">{t(`scope.measure.${row}`)}</th>
            {columns.map((measured, column) => (
              <td key={column} className="number">
                {measured[row] ?? NO_VALUE}
              </td>
            ))}
          </tr>
        ))}
      </tbody>
    </table>
  );
}

/** How well one axis followed, between the cursors or over the whole capture, beside the overlay's figures. */
export function Measures({ recording }: { recording: Recording }) {
  const t = useText();
  const store = useViewStore();
  const live = useView((view) => view.live);
  const band = useView((view) => view.band);
  const wanted = useView((view) => view.measuredAxis);
  const axes = [...new Set(recording.info.channels.filter(({ kind }) => isLength(kind)).map(({ index }) => index))];
  const axis = axes.find((each) => each === wanted) ?? axes[0];

  if (axis === undefined) return <p className="hint">{t('scope.nothingToMeasure')}</p>;
  if (live) return <p className="hint">{t('scope.afterStop')}</p>;
  return (
    <div className={`scroll ${styles.measures}`}>
      <div className="row">
        <Select
          hideLabel
          label={t('scope.measuredAxis')}
          value={axis}
          choices={axes.map((value) => ({ value, label: t('axis.name', { axis: value }) }))}
          onChange={(measuredAxis) => store.setState({ measuredAxis })}
        />
        <LiveNumberField
          label={t('scope.band')}
          unit={t('unit.pulse')}
          range={{ min: 0, max: MAX_PULSES }}
          value={band}
          onCommit={(value) => store.setState({ band: value })}
        />
      </div>
      <MeasureTable recording={recording} axis={axis} />
    </div>
  );
}
