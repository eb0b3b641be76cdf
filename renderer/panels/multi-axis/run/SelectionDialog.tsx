import { Play } from 'lucide-react';
import { useMemo, useState } from 'react';
import { describeError, message, Problem, type Message } from '#app/message';
import { formatNumber, parseNumber } from '#app/numbers';
import { originOf } from '#app/path/edit';
import type { GroupSetup } from '#app/path/group';
import type { Preview } from '#app/path/preview';
import { selectionFault, type PathSelection } from '#app/path/selection';
import { act } from '../../../state/commands';
import { openDialog } from '../../../state/dialogs';
import { useText } from '../../../state/text';
import { Banner } from '../../../widgets/Banner';
import { Button } from '../../../widgets/Button';
import { Dialog } from '../../../widgets/Dialog';
import { NumberField } from '../../../widgets/NumberField';
import { blockOf, committedRows, useEditor, useRows } from '../editor/store';
import { GroupProvider, useGroup } from '../GroupProvider';
import styles from '../multi-axis.module.css';
import { PreviewPane } from '../preview/PreviewPane';
import { moveRows, reviewPart, useSending } from './path';

type Texts = Record<keyof PathSelection, string>;

const FIELDS = [
  ['first', 'group.startIndex'],
  ['last', 'group.endIndex'],
  ['times', 'group.times'],
] as const;

function readSelection(texts: Texts, rows: number): PathSelection {
  const [first = 0, last = 0, times = 0] = FIELDS.map(([field, name]) => parseNumber(texts[field], message(name)));
  const fault = selectionFault({ first, last, times }, rows);
  if (fault) throw Problem.from(fault);
  return { first, last, times };
}

/** How far from its start a pass ends, unless it comes back. */
function driftOf({ end }: Preview, { axes }: GroupSetup): string | undefined {
  const drift = axes.map(({ position, ppu }, place) => Math.round(((end[place] ?? 0) - position) * ppu) / ppu);
  return drift.some(Boolean) ? drift.map(formatNumber).join(', ') : undefined;
}

function SelectionDialog({ offered, onClose }: { offered: Texts; onClose: () => void }) {
  const t = useText();
  const { target, draft, setup, run } = useGroup();
  const rows = useRows();
  const starting = useSending((all) => all[target.device] === 'starting');
  const [texts, setTexts] = useState(offered);

  const { preview, fault, drift } = useMemo((): { preview?: Preview; fault?: Message; drift?: string } => {
    try {
      const { first, last, times } = readSelection(texts, rows.length);
      const review = reviewPart(rows, first, last, setup);
      const [found] = review.faults;
      const repeatsOnward = times !== 1 && originOf(rows.slice(first - 1, last)) === 'relative';
      return {
        preview: review.preview,
        drift: repeatsOnward ? driftOf(review.preview, setup) : undefined,
        fault: found && message('group.rowFault', { row: found.row + 1, cause: found.message }),
      };
    } catch (error) {
      return { fault: describeError(error) };
    }
  }, [texts, rows, setup]);

  const move = () => moveRows(target, draft, readSelection(texts, rows.length));
  /** Cancel must not leave a run on its way. */
  function close(): void {
    if (starting) act('group.stop', target);
    onClose();
  }

  const actions = (
    <>
      <Button onClick={close}>{t('dialog.cancel')}</Button>
      <Button look="motion" icon={Play} onClick={() => void run(move).then((started) => started && onClose())}>
        {t('group.move')}
      </Button>
    </>
  );
  const refusal = setup.speedForward ? message('group.selectionWithSpeedForward') : fault;
  const warning = refusal ?? (drift && message('group.selectionDrift', { drift }));
  return (
    <Dialog title={t('group.moveSelPath')} width={680} onClose={close} actions={actions}>
      <div className={styles.selection}>
        <div className="stack">
          <div className="fields">
            {FIELDS.map(([field, name]) => (
              <NumberField
                key={field}
                label={t(name)}
                text={texts[field]}
                onText={(text) => setTexts({ ...texts, [field]: text })}
              />
            ))}
          </div>
          <p className="hint">{t('group.selectionHelp', { rows: rows.length })}</p>
          {warning && <Banner tone="warning">{t(warning)}</Banner>}
          {starting && <Banner tone="info">{t('group.status.starting')}</Banner>}
        </div>
        <PreviewPane preview={preview} />
      </div>
    </Dialog>
  );
}

/** Offers the rows selected in the editor, or all of them if that is only one cell. */
export function openSelection(): void {
  const rows = committedRows();
  const { top, bottom, left, right } = blockOf(useEditor.getState());
  const [first, last] = top === bottom && left === right ? [1, rows.length] : [top + 1, bottom + 1];
  openDialog((close) => (
    <GroupProvider>
      <SelectionDialog offered={{ first: String(first), last: String(last), times: '1' }} onClose={close} />
    </GroupProvider>
  ));
}
