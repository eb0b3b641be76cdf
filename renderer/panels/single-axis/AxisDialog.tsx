import type { ReactNode } from 'react';
import { message, type MessageKey } from '#app/message';
import { useText } from '../../state/text';
import { Button } from '../../widgets/Button';
import { Dialog } from '../../widgets/Dialog';

export interface AxisDialogProps {
  axis: number;
  onClose: () => void;
}

interface FrameProps extends AxisDialogProps {
  name: MessageKey;
  width?: number;
  /** With it the dialog has OK and Cancel; without, Close. */
  onAccept?: () => void;
  children: ReactNode;
}

export function AxisDialog({ name, axis, onAccept, ...dialog }: FrameProps) {
  const t = useText();
  const actions = (
    <>
      <Button onClick={dialog.onClose}>{t(onAccept ? 'dialog.cancel' : 'dialog.close')}</Button>
      {onAccept && (
        <Button look="primary" onClick={onAccept}>
          {t('dialog.ok')}
        </Button>
      )}
    </>
  );
  return <Dialog title={t('single.dialogTitle', { name: message(name), axis })} actions={actions} {...dialog} />;
}
