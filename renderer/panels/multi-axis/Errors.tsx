import { GroupState } from '#app/card/constants';
import { explainCode } from '#app/card/driver-error';
import type { AxisError } from '#app/contract/group';
import { useAxisStatus, useCardStatus } from '../../state/card';
import { useText } from '../../state/text';
import { Banner } from '../../widgets/Banner';
import { Section } from '../../widgets/Section';
import { useGroup } from './GroupProvider';
import styles from './multi-axis.module.css';

function ErrorLine({ axis, code }: AxisError) {
  const t = useText();
  const stands = useAxisStatus(axis, ({ fault }) => fault === code);
  return (
    <li data-stands={stands || undefined}>
      <b>{t(stands ? 'axis.name' : 'group.errorCleared', { axis })}</b> {t(explainCode(code))}
    </li>
  );
}

export function LastErrors() {
  const t = useText();
  const { errors } = useGroup().card;
  return (
    <Section title={t('single.lastError')} className={styles.errors}>
      {errors.length === 0 ? (
        <p className="muted">{t('single.noError')}</p>
      ) : (
        // oxlint-disable-next-line jsx-a11y/no-noninteractive-tabindex -- It scrolls, also by keyboard.
        <ul className="scroll" tabIndex={0}>
          {errors.map((error) => (
            <ErrorLine key={error.axis} {...error} />
          ))}
        </ul>
      )}
    </Section>
  );
}

/** For the tabs that have no room for the list. An axis outside the group counts too: it may have been following. */
export function ErrorBanner() {
  const t = useText();
  const { target, card, report } = useGroup();
  const standing = useCardStatus((status) => card.errors.find(({ axis, code }) => status?.axes[axis]?.fault === code));
  if (standing) {
    return (
      <Banner tone="error">{t('group.axisError', { axis: standing.axis, cause: explainCode(standing.code) })}</Banner>
    );
  }
  return (
    report?.state === GroupState.ErrorStop && (
      <Banner tone="error">{t('group.inError', { group: target.group })}</Banner>
    )
  );
}
