import { memo } from 'react';
import { hex32 } from '#app/card/error-codes';
import type { LogRow } from '#app/contract/field-kit';
import { useText } from '../../state/text';
import styles from './log.module.css';
import { useLogView } from './store';

const ENDS = ['from', 'to'] as const;

/** Local time to the millisecond, as 2026-01-31 14:05:09.250. */
export function timeOf({ at }: LogRow): string {
  const local = new Date(at - new Date(at).getTimezoneOffset() * 60_000);
  return local.toISOString().slice(0, -1).replace('T', ' ');
}

function Mark({ end, row }: { end: (typeof ENDS)[number]; row: LogRow }) {
  const t = useText();
  const checked = useLogView((view) => view[end]?.id === row.id);
  return (
    <input
      type="radio"
      name={`log-${end}`}
      aria-label={t('log.end', { end: t(`log.${end}`), name: row.name, time: timeOf(row) })}
      checked={checked}
      onChange={() => useLogView.setState({ [end]: row })}
    />
  );
}

interface RowProps {
  row: LogRow;
  withCard: boolean;
  marked: boolean;
}

function Row({ row, withCard, marked }: RowProps) {
  return (
    <tr data-kind={row.kind} data-marked={marked || undefined}>
      {ENDS.map((end) => (
        <td key={end} className={styles.mark}>
          <Mark end={end} row={row} />
        </td>
      ))}
      <td className={styles.time}>{timeOf(row)}</td>
      {withCard && <td className={styles.time}>{row.device !== undefined && hex32(row.device)}</td>}
      <td className={styles.name}>{row.name}</td>
      <td className={styles.detail}>{row.detail}</td>
      <td className={row.failed ? styles.failed : 'muted'}>{row.result}</td>
    </tr>
  );
}

// Each answer brings new objects, but of an entry only the count of path rows in its name can change.
const SteadyRow = memo(
  Row,
  (one, other) =>
    one.marked === other.marked &&
    one.withCard === other.withCard &&
    one.row.name === other.row.name &&
    one.row.result === other.row.result,
);

export function LogTable({ rows, withCard }: { rows: LogRow[]; withCard: boolean }) {
  const t = useText();
  const from = useLogView((view) => view.from);
  const to = useLogView((view) => view.to);
  // A mark on another page, or hidden by the search, is placed by its time.
  const placeOf = (mark: LogRow) => {
    const index = rows.findIndex(({ id }) => id === mark.id);
    return index >= 0 ? index : rows.filter(({ at }) => at > mark.at).length - 0.5;
  };
  const places = [from ? placeOf(from) : Infinity, to ? placeOf(to) : -1];
  const isMarked = (index: number) =>
    (from ?? to) !== undefined && index >= Math.min(...places) && index <= Math.max(...places);
  return (
    <table className={`table ${styles.table}`} aria-label={t('log.title')}>
      <thead>
        <tr>
          <th className={styles.mark}>{t('log.from')}</th>
          <th className={styles.mark}>{t('log.to')}</th>
          <th className={styles.timeHead}>{t('label.time')}</th>
          {withCard && <th className={styles.cardHead}>{t('label.card')}</th>}
          <th className={styles.nameHead}>{t('log.name')}</th>
          <th>{t('log.arguments')}</th>
          <th className={styles.resultHead}>{t('log.result')}</th>
        </tr>
      </thead>
      <tbody>
        {rows.map((row, index) => (
          <SteadyRow key={row.id} row={row} withCard={withCard} marked={isMarked(index)} />
        ))}
      </tbody>
    </table>
  );
}
