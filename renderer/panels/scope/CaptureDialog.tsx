import { FolderOpen } from 'lucide-react';
import { useEffect, useState } from 'react';
import { attempt } from '../../state/notices';
import { useText } from '../../state/text';
import { Button } from '../../widgets/Button';
import { Dialog } from '../../widgets/Dialog';
import { openCapture } from './files';
import styles from './scope.module.css';
import { createView, ViewContext, type ViewStore } from './view';
import { Viewer } from './Viewer';

function openInto(view: ViewStore): void {
  void attempt(async () => {
    const opened = await openCapture();
    if (opened) view.setState({ ...opened, cursors: undefined, shiftMs: 0 });
  });
}

export default function CaptureDialog({ onClose }: { onClose: () => void }) {
  const t = useText();
  const [view] = useState(createView);
  useEffect(() => openInto(view), [view]);
  const open = (
    <Button icon={FolderOpen} onClick={() => openInto(view)}>
      {t('scope.open')}
    </Button>
  );
  return (
    <Dialog title={t('scope.viewer')} onClose={onClose} width={1600}>
      <div className={styles.inDialog}>
        <ViewContext value={view}>
          <Viewer actions={open} empty={t('scope.emptyViewer')} />
        </ViewContext>
      </div>
    </Dialog>
  );
}
