import { ExternalLink } from 'lucide-react';
import { SUPPORT_PAGE } from '#app/contract/link';
import { openSupportPage } from '../../link/files';
import { attempt } from '../../state/notices';
import { useText } from '../../state/text';
import { Button } from '../../widgets/Button';

export function SupportButton() {
  const t = useText();
  return (
    <Button icon={ExternalLink} title={SUPPORT_PAGE} onClick={() => void attempt(openSupportPage)}>
      {t('about.support')}
    </Button>
  );
}
