import { Fragment } from 'react';
import { hex32 } from '#app/card/error-codes';
import type { DeviceListing } from '#app/card/status';
import { cardType, targetName, TARGETS } from '#app/firmware/download';
import { usePolled } from '../../state/polled';
import { useText } from '../../state/text';
import { Section } from '../../widgets/Section';
import styles from './firmware.module.css';

const REREAD_MS = 2000;

export function CardFacts({ card }: { card: DeviceListing }) {
  const t = useText();
  const { value, stale } = usePolled('firmware.versions', { device: card.number }, REREAD_MS);
  const versions = stale ? undefined : value?.card?.versions;
  return (
    <Section title={t('label.card')}>
      <dl className={styles.facts}>
        <dt>{t('firmware.type')}</dt>
        <dd>{cardType(card)}</dd>
        <dt>{t('firmware.name')}</dt>
        <dd>
          {card.name} <span className="muted">{hex32(card.number)}</span>
        </dd>
        {TARGETS.map((target) => {
          const version = versions?.[target] ?? '–';
          return (
            <Fragment key={target}>
              <dt>{targetName(target)}</dt>
              {typeof version === 'string' ? (
                <dd>{version}</dd>
              ) : (
                <dd title={t(version)}>{t('firmware.unavailable')}</dd>
              )}
            </Fragment>
          );
        })}
      </dl>
    </Section>
  );
}
