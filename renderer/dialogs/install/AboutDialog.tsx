import { useVersion } from '../../state/settings';
import { useText } from '../../state/text';
import { Banner } from '../../widgets/Banner';
import { Button } from '../../widgets/Button';
import { Dialog } from '../../widgets/Dialog';
import { SupportButton } from './SupportButton';

export default function AboutDialog({ onClose }: { onClose: () => void }) {
  const t = useText();
  const version = useVersion();
  const actions = (
    <>
      <SupportButton />
      <Button look="primary" onClick={onClose}>
        {t('dialog.close')}
      </Button>
    </>
  );
  return (
    <Dialog title={t('about.title')} onClose={onClose} width={520} actions={actions}>
      <h3>{t('about.version', { version })}</h3>
      <p>{t('about.purpose')}</p>
      <Banner tone="warning">{t('about.untested')}</Banner>
      <p>{t('about.independent')}</p>
      <p>{t('about.translations')}</p>
      <p className="muted">{t('about.license')}</p>
    </Dialog>
  );
}
