import type { ComponentProps } from 'react';
import type { Message } from '#app/message';
import { useText } from '../../state/text';
import { Banner } from '../../widgets/Banner';
import styles from './firmware.module.css';

export function Lines({ lines, ...banner }: { lines: Message[] } & Omit<ComponentProps<typeof Banner>, 'children'>) {
  const t = useText();
  return (
    <Banner {...banner}>
      <div className={styles.lines}>
        {lines.map((line) => (
          <p key={t(line)}>{t(line)}</p>
        ))}
      </div>
    </Banner>
  );
}
