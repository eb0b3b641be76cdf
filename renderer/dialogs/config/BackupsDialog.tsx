import type { BackupInfo } from '#app/contract/config';
import { message } from '#app/message';
import { useCard } from '../../state/card';
import { send } from '../../state/commands';
import { openDialog } from '../../state/dialogs';
import { attempt } from '../../state/notices';
import { usePolled } from '../../state/polled';
import { languageOf, useSettings } from '../../state/settings';
import { useText } from '../../state/text';
import { Badge } from '../../widgets/Badge';
import { Button } from '../../widgets/Button';
import { Dialog } from '../../widgets/Dialog';
import { Messages } from '../../widgets/Messages';
import { PlanDialog } from './PlanDialog';

/** Listing reads every backup, so it is seldom repeated. */
const RELIST_MS = 30_000;

function BackupRow({ backup, onRestored }: { backup: BackupInfo; onRestored: () => void }) {
  const t = useText();
  const selected = useCard();
  const { id, card, reason, createdAt } = backup;
  const language = useSettings(languageOf);
  const time = new Date(createdAt).toLocaleString(language, { dateStyle: 'medium', timeStyle: 'medium' });
  const isOfAnother = card.number !== selected.number || card.name !== selected.name;

  async function review(): Promise<void> {
    const { config } = await send('config.readBackup', { id });
    openDialog((close) => (
      <PlanDialog
        title={t('configDialog.restore')}
        source={t('configDialog.backupOf', { time })}
        config={config}
        warnings={isOfAnother ? [message('configDialog.fromAnotherCard', { card: card.name })] : []}
        confirm={t('configDialog.restoreToCard')}
        apply={(target) => send('config.restoreBackup', { ...target, id }).finally(onRestored)}
        onClose={close}
      />
    ));
  }

  return (
    <tr>
      <th scope="row">{time}</th>
      <td>
        {card.name} {isOfAnother && <Badge tone="rest">{t('configDialog.anotherCard')}</Badge>}
      </td>
      <td>{t(`configDialog.reason.${reason}`)}</td>
      <td className="number">
        <Button onClick={() => void attempt(review)}>{t('configDialog.review')}</Button>
      </td>
    </tr>
  );
}

export default function BackupsDialog({ onClose }: { onClose: () => void }) {
  const t = useText();
  const { value: list, fault, refresh } = usePolled('config.listBackups', {}, RELIST_MS);
  const title = t('action.backups');
  return (
    <Dialog
      title={title}
      width={820}
      onClose={onClose}
      actions={<Button onClick={onClose}>{t('dialog.close')}</Button>}
    >
      <p className="muted">{t('configDialog.backupsAbout')}</p>
      <Messages tone="error" messages={fault ? [fault] : []} />
      <Messages tone="warning" messages={list?.unreadable ?? []} />
      {list?.backups.length === 0 && <p>{t('configDialog.noBackups')}</p>}
      {list && list.backups.length > 0 && (
        <div className="scroll table-box">
          <table className="table" aria-label={title}>
            <thead>
              <tr>
                <th>{t('label.time')}</th>
                <th>{t('label.card')}</th>
                <th colSpan={2}>{t('configDialog.reason')}</th>
              </tr>
            </thead>
            <tbody>
              {list.backups.map((backup) => (
                <BackupRow key={backup.id} backup={backup} onRestored={refresh} />
              ))}
            </tbody>
          </table>
        </div>
      )}
    </Dialog>
  );
}
