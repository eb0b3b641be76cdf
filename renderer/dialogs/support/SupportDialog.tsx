import { useEffect, useState } from 'react';
import { describeError } from '#app/message';
import { saveFile } from '../../link/files';
import { useSubmission } from '../../state/submission';
import { useText } from '../../state/text';
import { Banner } from '../../widgets/Banner';
import { Button } from '../../widgets/Button';
import { Dialog } from '../../widgets/Dialog';
import { gatherBundle, zipBundle, type Bundle } from './bundle';

function Contents({ files, notes }: Bundle) {
  const t = useText();
  return (
    <>
      <table className="table">
        <thead>
          <tr>
            <th>{t('support.file')}</th>
            <th>{t('support.holds')}</th>
          </tr>
        </thead>
        <tbody>
          {files.map(({ name, about }) => (
            <tr key={name}>
              <td className="mono" style={{ whiteSpace: 'nowrap' }}>
                {name}
              </td>
              <td>{t(about)}</td>
            </tr>
          ))}
        </tbody>
      </table>
      <Banner tone="info">
        {notes.map((note) => (
          <p key={note.key}>{t(note)}</p>
        ))}
      </Banner>
    </>
  );
}

export default function SupportDialog({ onClose }: { onClose: () => void }) {
  const t = useText();
  const [bundle, setBundle] = useState<Bundle>();
  const { busy: saving, refusal: fault, setRefusal: setFault, submit } = useSubmission();

  useEffect(() => {
    gatherBundle().then(setBundle, (error: unknown) => setFault(describeError(error)));
  }, [setFault]);

  async function save(): Promise<void> {
    // The dialog may have been open for a while.
    const fresh = await gatherBundle();
    setBundle(fresh);
    const name = `motion-utility-support-${new Date().toISOString().slice(0, 10)}.zip`;
    const file = await saveFile({ title: t('action.supportBundle'), name, bytes: await zipBundle(fresh) });
    if (file !== null) onClose();
  }

  const actions = (
    <>
      <Button onClick={onClose}>{t('dialog.cancel')}</Button>
      <Button look="primary" disabled={saving} onClick={() => void submit(save)}>
        {t('support.save')}
      </Button>
    </>
  );
  return (
    <Dialog title={t('action.supportBundle')} width={720} onClose={onClose} actions={actions}>
      <p>{t('support.about')}</p>
      {bundle ? <Contents {...bundle} /> : !fault && <p className="muted">{t('support.gathering')}</p>}
      {fault && <Banner tone="error">{t(fault)}</Banner>}
    </Dialog>
  );
}
