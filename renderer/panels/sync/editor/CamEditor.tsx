import { useEffect, useMemo } from 'react';
import { backwardsFault, cornerWarning, traceCam } from '#app/cam/checks';
import { demandWarning, topMasterSpeed } from '#app/cam/demand';
import { camWarnings } from '#app/formats/cam/cam-table';
import { message } from '#app/message';
import { isTextEntry } from '../../../motion/jog';
import { useCard } from '../../../state/card';
import { useDialogs } from '../../../state/dialogs';
import { useText } from '../../../state/text';
import { Banner } from '../../../widgets/Banner';
import { usePaces } from '../pace';
import { supports, useSetup } from '../setup';
import { CurveSection } from './CurveSection';
import styles from './editor.module.css';
import { PointTable } from './PointTable';
import { RatesSection } from './RatesSection';
import { shownTable, travel, useEditor } from './store';

/** A field that is being typed in keeps its own undo. */
function undoByKey(event: KeyboardEvent): void {
  const { target, ctrlKey, metaKey, shiftKey } = event;
  const key = event.key.toLowerCase();
  if (!(ctrlKey || metaKey) || (key !== 'z' && key !== 'y') || useDialogs.getState().open.length > 0) return;
  const inSettledCell = target instanceof Element && target.closest('td') && !target.closest('[data-pending]');
  if (isTextEntry(target) && !inSettledCell) return;
  event.preventDefault();
  travel(key === 'y' || shiftKey ? 'redo' : 'undo');
}

export function CamEditor() {
  const t = useText();
  const card = useCard();
  const [{ master, slave }] = useSetup();
  const table = useEditor(shownTable);
  const trace = useMemo(() => traceCam(table.points), [table]);
  const { pace, limits } = usePaces(master, slave);

  useEffect(() => {
    addEventListener('keydown', undoByKey);
    return () => removeEventListener('keydown', undoByKey);
  }, []);

  const fault = backwardsFault(table);
  const lack = supports(card, 'cam') ? undefined : message('cam.editOnly', { card: card.name });
  const warnings = [demandWarning(trace, pace, limits), cornerWarning(table), ...camWarnings(table), lack].filter(
    (warning) => warning !== undefined,
  );
  const top = Math.floor(topMasterSpeed(trace, pace.acceleration, limits));
  const allClear = Number.isFinite(top) ? message('cam.withinLimits', { slave, top }) : message('cam.flat');
  const findings = fault ? [fault] : warnings.length > 0 ? warnings : [allClear];

  return (
    <div className={styles.editor}>
      <div className={styles.charts}>
        <CurveSection table={table} trace={trace} />
        <RatesSection trace={trace} masterSpeed={pace.speed} />
        <div className={styles.findings}>
          <Banner tone={fault ? 'error' : warnings.length > 0 ? 'warning' : 'info'}>
            {findings.map((finding) => (
              <p key={finding.key}>{t(finding)}</p>
            ))}
          </Banner>
        </div>
      </div>
      <PointTable table={table} />
    </div>
  );
}
