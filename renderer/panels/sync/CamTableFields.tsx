import { Download, FolderOpen } from 'lucide-react';
import { CAM_TABLE_IDS } from '#app/cam/coupling';
import type { HeldTable, SyncState } from '#app/contract/sync';
import { message } from '#app/message';
import { useCard } from '../../state/card';
import { send } from '../../state/commands';
import { attempt, notify } from '../../state/notices';
import { useText } from '../../state/text';
import { Button } from '../../widgets/Button';
import { Segmented } from '../../widgets/Choice';
import { openCamFile } from './editor/files';
import { useEditor } from './editor/store';
import { useSetup, type Setup } from './setup';
import styles from './sync.module.css';

interface CamTableFieldsProps {
  setup: Setup;
  state?: SyncState;
  locked: boolean;
  onChanged: () => void;
}

/** Which of the card's tables to use, what it holds, and the two ways to fill it. */
export function CamTableFields({ setup: { tableId, master }, state, locked, onChanged }: CamTableFieldsProps) {
  const t = useText();
  const device = useCard().number;
  const [, change] = useSetup();
  const edited = useEditor(({ history }) => history.present);
  const held = state?.tables[tableId];

  async function download(given: HeldTable | undefined): Promise<void> {
    if (!given) return;
    await send('sync.download', { device, tableId, ...given });
    notify('done', message('sync.downloaded', { table: tableId, points: given.table.points.length }));
  }

  function describe({ name, table }: HeldTable): string {
    const { moduleRange, points } = table;
    const origin = name ?? t(JSON.stringify(table) === JSON.stringify(edited) ? 'sync.asEditor' : 'sync.olderEditor');
    const now = state?.moduleRanges[master] ?? 0;
    const period = locked || now === moduleRange ? '' : t('sync.willSetPeriod', { master, now });
    return t('sync.holds', { origin, points: points.length, moduleRange, period });
  }

  const contents = held ? describe(held) : t('sync.holdsNothing');
  const run = (work: () => unknown) => void attempt(work).then(onChanged);
  return (
    <>
      <Segmented
        label={t('sync.tableId')}
        disabled={locked}
        value={tableId}
        choices={CAM_TABLE_IDS.map((value) => ({ value, label: String(value) }))}
        onChange={(chosen) => change({ tableId: chosen })}
      />
      <div className={styles.pair}>
        <Button icon={Download} disabled={locked} onClick={() => run(() => download({ table: edited }))}>
          {t('sync.download')}
        </Button>
        <Button icon={FolderOpen} disabled={locked} onClick={() => run(async () => download(await openCamFile()))}>
          {t('sync.loadFile')}
        </Button>
      </div>
      <p className={styles.contents} title={contents}>
        {state && contents}
      </p>
    </>
  );
}
