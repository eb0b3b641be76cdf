import { X } from 'lucide-react';
import { dismiss, useNotices } from '../state/notices';
import { useText } from '../state/text';
import { Banner } from '../widgets/Banner';
import { IconButton } from '../widgets/Button';
import styles from './shell.module.css';

export function Toasts() {
  const t = useText();
  const shown = useNotices((notices) => notices.shown);
  return (
    <section className={styles.toasts} aria-label={t('status.messages')}>
      {shown.map(({ id, tone, text }) => (
        <Banner
          key={id}
          tone={tone}
          action={<IconButton icon={X} label={t('status.dismiss')} onClick={() => dismiss(id)} />}
        >
          {t(text)}
        </Banner>
      ))}
    </section>
  );
}
