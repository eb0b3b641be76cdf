import { interruptionLines, type Interruption } from '#app/firmware/download';
import { send } from '../../state/commands';
import { attempt } from '../../state/notices';
import { useText } from '../../state/text';
import { Button } from '../../widgets/Button';
import { Dialog } from '../../widgets/Dialog';
import { Messages } from '../../widgets/Messages';

export function InterruptedDialog({ interruptions, onClose }: { interruptions: Interruption[]; onClose: () => void }) {
  const t = useText();

  async function dismiss(): Promise<void> {
    for (const { id } of interruptions) await send('firmware.dismiss', { id });
    onClose();
  }

  const actions = (
    <>
      <Button onClick={() => void attempt(dismiss)}>{t('firmware.dismiss')}</Button>
      <Button look="primary" onClick={onClose}>
        {t('dialog.close')}
      </Button>
    </>
  );
  return (
    <Dialog title={t('firmware.interruptedTitle')} onClose={onClose} width={620} actions={actions}>
      {interruptions.map((interruption) => (
        <Messages whole key={interruption.id} tone="error" messages={interruptionLines(interruption)} />
      ))}
    </Dialog>
  );
}
