import { overlap } from '#app/scope/series';
import { Swatch } from '../../charts/TimeChart';
import { useText } from '../../state/text';
import { Button } from '../../widgets/Button';
import { Checkbox } from '../../widgets/Choice';
import { curveName, DERIVATIVES, derivedKey, isPosition, showValue, unitName, type Curve } from './curves';
import styles from './scope.module.css';
import { toggled, useGrowth, useView, useViewStore, type Cursors } from './view';

function atCursors({ recording, series, isBefore }: Curve, cursors: Cursors, shiftMs: number): number[] {
  const { first, end } = series.span();
  const [a = NaN, b = NaN] = cursors.map((seconds) => {
    const sample = recording.sampleNear(seconds - (isBefore ? shiftMs / 1000 : 0));
    return sample !== undefined && sample >= first && sample < end ? series.at(sample) : NaN;
  });
  return [a, b, b - a];
}

function overall({ recording, series }: Curve): number[] {
  series.catchUp();
  const { first, end } = overlap(recording, series.span());
  const { min, max } = series.extremes(first, end);
  return [min, max, end > first ? series.at(end - 1) : NaN];
}

function Values({ curve }: { curve: Curve }) {
  const cursors = useView((view) => view.cursors);
  const shiftMs = useView((view) => view.shiftMs);
  useGrowth();
  return (cursors ? atCursors(curve, cursors, shiftMs) : overall(curve)).map((value, column) => (
    <td key={column} className="number">
      {showValue(value)}
    </td>
  ));
}

function DeriveButtons({ curve }: { curve: Curve }) {
  const t = useText();
  const store = useViewStore();
  const derived = useView((view) => view.derived);
  return DERIVATIVES.map((derivative) => {
    const key = derivedKey(curve.channel, derivative);
    const label = t('scope.derive', { name: curveName(t, { ...curve, derivative }) });
    return (
      <Button
        key={key}
        aria-label={label}
        title={label}
        aria-pressed={derived.includes(key)}
        onClick={() => store.setState({ derived: toggled(derived, key) })}
      >
        {derivative === 'velocity' ? 'v' : 'a'}
      </Button>
    );
  });
}

/** The legend, with each curve's values at the cursors, or else its range. */
export function TraceTable({ curves }: { curves: readonly Curve[] }) {
  const t = useText();
  const store = useViewStore();
  const hidden = useView((view) => view.hidden);
  const hasCursors = useView((view) => view.cursors !== undefined);
  const headings = hasCursors ? ['A', 'B', 'B − A'] : [t('chart.min'), t('chart.max'), t('scope.last')];
  return (
    <div className="scroll">
      <table className={`table ${styles.dense} ${styles.traces}`} aria-label={t('scope.curves')}>
        <thead>
          <tr>
            <th>{t('scope.curve')}</th>
            {headings.map((heading) => (
              <th key={heading} className="number">
                {heading}
              </th>
            ))}
            <th>{t('scope.unit')}</th>
          </tr>
        </thead>
        <tbody>
          {curves.map((curve) => (
            <tr key={`${curve.key}/${curve.isBefore}`}>
              <th scope="row">
                <div className={styles.curve}>
                  <Swatch color={curve.color} dashed={curve.isBefore} />
                  <Checkbox
                    label={curveName(t, curve)}
                    checked={!hidden.includes(curve.key)}
                    onChange={() => store.setState({ hidden: toggled(hidden, curve.key) })}
                  />
                  {isPosition(curve.channel) && !curve.derivative && !curve.isBefore && <DeriveButtons curve={curve} />}
                </div>
              </th>
              <Values curve={curve} />
              <td className="muted">{unitName(t, curve.channel, curve.derivative)}</td>
            </tr>
          ))}
        </tbody>
      </table>
    </div>
  );
}
