import { Square } from 'lucide-react';
import { useState } from 'react';
import { GroupState, MotionIo } from '#app/card/constants';
import { message, type Message } from '#app/message';
import { axisNumbers, useCard, useCardStatus } from '../../state/card';
import { act, send } from '../../state/commands';
import { useText } from '../../state/text';
import { Badge, type BadgeTone } from '../../widgets/Badge';
import { Button, StopButton } from '../../widgets/Button';
import { Checkbox, Select } from '../../widgets/Choice';
import { useGroup } from './GroupProvider';
import styles from './multi-axis.module.css';
import { showGroup } from './store';

const STATES = new Map<number, readonly [Message, BadgeTone]>([
  [GroupState.Disable, [message('state.Disable'), 'rest']],
  [GroupState.Ready, [message('state.Ready'), 'rest']],
  [GroupState.Stopping, [message('state.Stopping'), 'active']],
  [GroupState.ErrorStop, [message('state.ErrorStop'), 'error']],
  [GroupState.Motion, [message('group.state.motion'), 'active']],
  [GroupState.AxisMotion, [message('group.state.axisMotion'), 'active']],
  [GroupState.PathMotion, [message('group.state.path'), 'active']],
]);

function StateBadge() {
  const t = useText();
  const { report, stale } = useGroup();
  const state = report?.state ?? GroupState.Disable;
  const [name, tone] = STATES.get(state) ?? [message('state.unknown', { state }), 'warning'];
  return (
    <Badge tone={stale ? 'warning' : tone} label={t('group.state')}>
      {t(stale ? 'lamp.stale' : name)}
    </Badge>
  );
}

function Member({ axis }: { axis: number }) {
  const t = useText();
  const { target, card, run } = useGroup();
  const owner = card.groups.find(({ members }) => members.includes(axis))?.group;
  const member = owner === target.group;
  const elsewhere = owner !== undefined && !member;
  // The click shows at once, and is taken back if the card refuses.
  const [asked, setAsked] = useState<boolean>();
  if (asked === member) setAsked(undefined);

  async function change(wanted: boolean): Promise<void> {
    setAsked(wanted);
    if (!(await run(() => send('group.setMember', { ...target, axis, member: wanted })))) setAsked(undefined);
  }

  return (
    <span title={elsewhere ? t('group.inOtherGroup', { axis }) : undefined}>
      <Checkbox
        label={t('axis.name', { axis })}
        checked={asked ?? member}
        disabled={elsewhere}
        onChange={(wanted) => void change(wanted)}
      />
    </span>
  );
}

/** The group's axes, state and Stop, which stay in view on every tab. */
export function GroupBar() {
  const t = useText();
  const info = useCard();
  const { target, report, run } = useGroup();
  const servosOn = useCardStatus((card) =>
    report?.members.every((axis) => (card?.axes[axis]?.io ?? 0) & MotionIo.SVON),
  );
  const groups = Array.from({ length: info.features.groups }, (_, group) => ({
    value: group,
    label: t('group.name', { group }),
  }));
  const setServo = (on: boolean) => void run(() => send('group.setServo', { ...target, on }));
  return (
    <div className={styles.bar}>
      <Select
        hideLabel
        label={t('group.choose')}
        value={target.group}
        choices={groups}
        onChange={(group) => showGroup({ ...target, group })}
      />
      <div key={target.group} className={styles.members} role="group" aria-label={t('group.axes')}>
        {axisNumbers(info).map((axis) => (
          <Member key={axis} axis={axis} />
        ))}
      </div>
      <StateBadge />
      <Button disabled={!report} aria-pressed={servosOn ?? false} onClick={() => setServo(true)}>
        {t('group.servoOn')}
      </Button>
      <Button disabled={!report} onClick={() => setServo(false)}>
        {t('group.servoOff')}
      </Button>
      <Button disabled={!report} onClick={() => void run(() => send('group.resetError', target))}>
        {t('single.resetError')}
      </Button>
      <StopButton icon={Square} className={styles.stop} onStop={() => act('group.stop', target)}>
        {t('move.stop')}
      </StopButton>
    </div>
  );
}
