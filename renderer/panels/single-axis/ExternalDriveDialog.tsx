import { useEffect, useState } from 'react';
import { AxisState } from '#app/card/constants';
import type { AxisInput } from '#app/card/machine';
import { Problem } from '#app/message';
import { useDraft } from '../../motion/drafts';
import { Handwheel } from '../../motion/Handwheel';
import { useAxisAction } from '../../motion/last-refusal';
import { hasSpeedEdits } from '../../motion/speeds';
import { useAxisStatus, useCard } from '../../state/card';
import { act, send } from '../../state/commands';
import { usePolled } from '../../state/polled';
import { useText } from '../../state/text';
import { AxisStateBadge } from '../../widgets/AxisStateBadge';
import { Banner } from '../../widgets/Banner';
import { Button } from '../../widgets/Button';
import { Checkbox, Segmented } from '../../widgets/Choice';
import { AxisDialog, type AxisDialogProps } from './AxisDialog';

type Mode = 'jog' | 'mpg';

const JOG_INPUTS = { 'JOG−': 0x8, 'JOG+': 0x4 } satisfies Record<string, (typeof AxisInput)[keyof typeof AxisInput]>;
/** The axis whose connector carries the JOG and MPG pins. */
const INPUT_AXIS = 0;

/** The dialog covers the machine's panel, so a simulated card's buttons and handwheel are here too. */
function SimulatedInputs({ mode }: { mode: Mode }) {
  const t = useText();
  const device = useCard().number;
  const di = usePolled('machine.read', { device }, 100).value?.axes[INPUT_AXIS]?.di ?? 0;
  const change = (part: { di: number } | { turnHandwheel: number }) =>
    act('machine.change', { device, change: { axis: INPUT_AXIS, ...part } });
  return (
    <div className="row" role="group" aria-label={t('external.simulated')}>
      <span className="muted grow">{t('external.simulated')}</span>
      {mode === 'jog' ? (
        Object.entries(JOG_INPUTS).map(([label, bit]) => (
          <Checkbox key={label} label={label} checked={(di & bit) !== 0} onChange={() => change({ di: di ^ bit })} />
        ))
      ) : (
        <Handwheel onTurn={(turnHandwheel) => change({ turnHandwheel })} />
      )}
    </div>
  );
}

export function ExternalDriveDialog(props: AxisDialogProps) {
  const t = useText();
  const { axis } = props;
  const { number: device, features } = useCard();
  const run = useAxisAction(axis);
  const [draft] = useDraft(axis);
  const [wanted, setWanted] = useState<Mode>('jog');
  const state = useAxisStatus(axis, (status) => status.state);
  const armed = state === AxisState.ExtJog ? 'jog' : state === AxisState.ExtMpg ? 'mpg' : undefined;

  function arm(): Promise<void> {
    // The axis would run at the card's speeds, not at those on screen.
    if (hasSpeedEdits(draft)) throw new Problem('external.unsentSpeeds');
    return send('axis.startExternalDrive', { device, axis, mode: wanted });
  }

  // However the dialog goes, the inputs must lose their hold on the axis.
  useEffect(() => () => act('axis.endExternalDrive', { device, axis }), [device, axis]);

  return (
    <AxisDialog name="external.title" width={500} {...props}>
      <Segmented<Mode>
        label={t('external.mode')}
        disabled={armed !== undefined}
        value={armed ?? wanted}
        choices={[
          { value: 'jog', label: t('external.jog') },
          { value: 'mpg', label: t('external.mpg') },
        ]}
        onChange={setWanted}
      />
      <div className="row">
        <Button look="motion" disabled={armed !== undefined} onClick={() => run(arm)}>
          {t('external.set')}
        </Button>
        <Button disabled={!armed} onClick={() => act('axis.endExternalDrive', { device, axis })}>
          {t('external.disable')}
        </Button>
        <span className="grow" />
        <AxisStateBadge axis={axis} label={t('single.state')} />
      </div>
      {features.machine && <SimulatedInputs mode={armed ?? wanted} />}
      {armed && <Banner tone="warning">{t('external.armed')}</Banner>}
      <p className="hint">{t('external.help')}</p>
    </AxisDialog>
  );
}
