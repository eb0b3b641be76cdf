import { axisNumbers, useCard } from '../../state/card';
import { send } from '../../state/commands';
import { useText } from '../../state/text';
import { AxisReadout } from '../../widgets/AxisReadout';
import { Button } from '../../widgets/Button';
import { MenuButton } from '../../widgets/MenuButton';
import { Section } from '../../widgets/Section';
import { useGroup } from './GroupProvider';
import styles from './multi-axis.module.css';

const COUNTERS = ['command', 'feedback'] as const;

export function Positions() {
  const t = useText();
  const axes = axisNumbers(useCard());
  const { target, report, run } = useGroup();
  const reset = (scope: { device: number; group?: number }) => void run(() => send('group.resetCounters', scope));
  const resets = [
    { label: t('group.resetMembers'), disabled: !report, onSelect: () => reset(target) },
    { label: t('group.resetAll'), onSelect: () => reset({ device: target.device }) },
  ];
  return (
    <Section
      title={t('group.position')}
      className="grow"
      actions={
        <MenuButton items={resets}>
          <Button>{t('axis.resetCounter')}</Button>
        </MenuButton>
      }
    >
      <div className="scroll">
        <table className={`table ${styles.positions}`}>
          <thead>
            <tr>
              <th>
                <span className="sr-only">{t('label.axis')}</span>
              </th>
              {COUNTERS.map((what) => (
                <th key={what} className="number">
                  {t(`single.${what}`)}
                </th>
              ))}
            </tr>
          </thead>
          <tbody>
            {axes.map((axis) => (
              <tr key={axis}>
                <th scope="row" className={report?.members.includes(axis) ? undefined : 'muted'}>
                  {t('axis.name', { axis })}
                </th>
                {COUNTERS.map((what) => (
                  <td key={what} className="number">
                    <AxisReadout axis={axis} what={what} label={`${t('axis.name', { axis })} ${t(`single.${what}`)}`} />
                  </td>
                ))}
              </tr>
            ))}
          </tbody>
        </table>
      </div>
    </Section>
  );
}
