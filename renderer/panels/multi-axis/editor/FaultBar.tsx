import type { RowFault } from '#app/path/check';
import { onWholePulses } from '#app/path/edit';
import { attempt } from '../../../state/notices';
import { useText } from '../../../state/text';
import { Banner } from '../../../widgets/Banner';
import { Button } from '../../../widgets/Button';
import { useGroup } from '../GroupProvider';
import styles from './editor.module.css';
import { firstColumnOf } from './sheet';
import { select, setRows, useEditor, useRows, type Rows } from './store';

/** `reviewed` are the rows that the faults were found in. They trail the editor's by a moment. */
export function FaultBar({ faults, reviewed }: { faults: readonly RowFault[]; reviewed: Rows }) {
  const t = useText();
  const { formed, setup } = useGroup();
  const rows = useRows();
  const cursorRow = useEditor(({ cursor }) => cursor.row);
  const fault = faults.find(({ row }) => row === cursorRow) ?? faults[0];
  if (!fault) {
    const checked = t(formed ? 'editor.sound' : 'editor.soundIfGrouped', { rows: reviewed.length });
    return (
      <p className={`hint ${styles.note}`}>
        {rows.length === 0 ? t('editor.empty') : `${checked} ${t('editor.keys')}`}
      </p>
    );
  }

  const { nearestEnd, row } = fault;
  const faulty = rows[row];
  const next = faults.find((other) => other.row > cursorRow) ?? faults[0] ?? fault;
  const outdated = reviewed !== rows;
  const takeNearest = () => faulty && nearestEnd && setRows(rows.with(row, { ...faulty, end: nearestEnd }));
  const actions = (
    <>
      {nearestEnd && (
        <Button disabled={outdated} onClick={takeNearest}>
          {t('group.useNearest')}
        </Button>
      )}
      {fault.message.key === 'group.betweenPulses' && (
        <Button disabled={outdated} onClick={() => setRows(onWholePulses(rows, setup))}>
          {t('editor.round')}
        </Button>
      )}
      <Button onClick={() => void attempt(() => select({ row: next.row, column: firstColumnOf(next.field) }))}>
        {t('editor.nextFault', { count: faults.length })}
      </Button>
    </>
  );
  return (
    <div className={styles.fault}>
      <Banner tone="warning" action={actions}>
        {t('group.rowFault', { row: row + 1, cause: fault.message })}
      </Banner>
    </div>
  );
}
