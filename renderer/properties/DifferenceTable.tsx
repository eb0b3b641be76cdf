import { useState } from 'react';
import { PROPERTIES, type PropertyName } from '#app/card/properties';
import { scopeOf, SETTINGS } from '#app/config/config';
import { isPlaceholderAt, type Difference } from '#app/config/diff';
import { formatNumber } from '#app/numbers';
import { useText, type Translator } from '../state/text';
import { Badge } from '../widgets/Badge';
import { Button } from '../widgets/Button';
import { Checkbox } from '../widgets/Choice';
import styles from './differences.module.css';
import { chosenText, wordsFor } from './wording';

type Row = Difference & { rescaled?: boolean };

interface DifferenceTableProps {
  differences: readonly Row[];
  /** The headings of the two columns of values. */
  from: string;
  to: string;
}

/** Drawing tens of thousands of rows at once would freeze the window, and Stop All with it. */
const ROWS_AT_ONCE = 1000;

const isRisky = ({ risks }: Row) => risks.length > 0;

/** The property behind a row's key, if Axis Setup has words for it. */
function propertyOf({ axis, key }: Row): PropertyName | undefined {
  const name = SETTINGS[scopeOf(axis)].get(key);
  return name && PROPERTIES[name].category && name;
}

function valueText(t: Translator, row: Row, value: number | null): string {
  if (value === null) return t('config.absent');
  if (isPlaceholderAt(row.axis, row.key, value)) return t('config.placeholder', { value });
  const name = propertyOf(row);
  const choice = name && chosenText(name, value);
  return choice ? `${t(choice)} (${value})` : formatNumber(value);
}

function DifferenceRow({ row }: { row: Row }) {
  const t = useText();
  const name = propertyOf(row);
  return (
    <tr>
      <td>{row.axis === null ? t('label.card') : t('axis.name', { axis: row.axis })}</td>
      <th scope="row">
        {name && t(wordsFor(name).label)} <span className="hint mono">{row.key}</span>
      </th>
      <td>{valueText(t, row, row.from)}</td>
      <td className={styles.next}>{valueText(t, row, row.to)}</td>
      <td>
        {row.risks.map((risk) => (
          <Badge key={risk} tone="warning">{`⚠ ${t(`config.risk.${risk}`)}`}</Badge>
        ))}
        {row.rescaled && <span className="hint">{t('config.rescaled')}</span>}
      </td>
    </tr>
  );
}

/** The risky differences come first, so that none hides below the fold. */
export function DifferenceTable({ differences, from, to }: DifferenceTableProps) {
  const t = useText();
  const [riskyOnly, setRiskyOnly] = useState(false);
  const [drawn, setDrawn] = useState(ROWS_AT_ONCE);
  const risky = differences.filter(isRisky);
  const others = differences.filter((row) => !isRisky(row));
  const isMixed = risky.length > 0 && others.length > 0;
  const rows = isMixed && riskyOnly ? risky : [...risky, ...others];
  return (
    <>
      <div className="row">
        <p className="grow">
          <strong>{t('configDialog.count', { count: differences.length })}</strong>{' '}
          {risky.length > 0 && t('configDialog.riskyCount', { count: risky.length })}
        </p>
        {isMixed && <Checkbox label={t('configDialog.riskyOnly')} checked={riskyOnly} onChange={setRiskyOnly} />}
      </div>
      {/* oxlint-disable-next-line jsx-a11y/no-noninteractive-tabindex -- The keyboard must be able to scroll it. */}
      <section className="scroll table-box" tabIndex={0} aria-label={t('configDialog.differences')}>
        <table className={`table ${styles.differences}`} aria-label={t('configDialog.differences')}>
          <thead>
            <tr>
              {[t('label.axis'), t('label.setting'), from, to, t('configDialog.affects')].map((heading, column) => (
                <th key={column}>{heading}</th>
              ))}
            </tr>
          </thead>
          <tbody>
            {rows.slice(0, drawn).map((row) => (
              <DifferenceRow key={`${row.axis} ${row.key}`} row={row} />
            ))}
          </tbody>
        </table>
        {rows.length > drawn && (
          <Button look="quiet" onClick={() => setDrawn(drawn + ROWS_AT_ONCE)}>
            {t('configDialog.showMore', { count: rows.length - drawn })}
          </Button>
        )}
      </section>
    </>
  );
}
