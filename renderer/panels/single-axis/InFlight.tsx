import { useState } from 'react';
import { AxisFunction, AxisState } from '#app/card/constants';
import { message } from '#app/message';
import { useDraft } from '../../motion/drafts';
import { useAxisAction } from '../../motion/last-refusal';
import { LengthField } from '../../motion/LengthField';
import { readLength } from '../../motion/moves';
import { sendMeasures } from '../../motion/send-measures';
import { readRate, shownSpeedRange } from '../../motion/speeds';
import { useAxisSettings, useAxisStatus, useAxisUnits, useCard } from '../../state/card';
import { useText } from '../../state/text';
import { Button } from '../../widgets/Button';
import { Segmented } from '../../widgets/Choice';
import { NumberField } from '../../widgets/NumberField';
import { Section } from '../../widgets/Section';

const KINDS = ['speed', 'target', 'impose'] as const;

/** Change of speed, change of target and Move Impose. */
export function InFlight({ axis }: { axis: number }) {
  const t = useText();
  const canImpose = (useCard().features.axisFunctions & AxisFunction.Impose) !== 0;
  const [kind, setKind] = useState<(typeof KINDS)[number]>('speed');
  const [draft, edit] = useDraft(axis);
  const units = useAxisUnits(axis);
  const settings = useAxisSettings(axis);
  const state = useAxisStatus(axis, (status) => status.state);
  const run = useAxisAction(axis);
  const possible = state === AxisState.PtpMotion || (state === AxisState.ContiMotion && kind === 'speed');

  function change(target: { device: number; axis: number }): Promise<void> {
    if (kind === 'target') {
      const position = readLength(draft.newTarget, message('flight.newTarget'), units, true);
      return sendMeasures('axis.changeTarget', { ...target, position }, units);
    }
    const speed = readRate(draft.newVel, message('flight.newVel'), 'velHigh', settings, units);
    if (kind === 'speed') return sendMeasures('axis.changeSpeed', { ...target, speed }, units);
    const distance = readLength(draft.newPos, message('flight.newPos'), units, true);
    return sendMeasures('axis.impose', { ...target, speed, distance }, units);
  }

  const button = (
    <Button look="motion" disabled={!possible} onClick={() => run(change)}>
      {t(`flight.${kind}`)}
    </Button>
  );
  const kinds = KINDS.filter((value) => value !== 'impose' || canImpose);
  return (
    <Section title={t('flight.title')} actions={button} className="grow">
      <div className="fields">
        <Segmented
          hideLabel
          label={t('flight.kind')}
          value={kind}
          choices={kinds.map((value) => ({ value, label: t(`flight.kind.${value}`) }))}
          onChange={setKind}
        />
        {kind === 'target' && (
          <LengthField
            axis={axis}
            signed
            label={t('flight.newTarget')}
            text={draft.newTarget}
            onText={(newTarget) => edit({ newTarget })}
          />
        )}
        {kind === 'impose' && (
          <LengthField
            axis={axis}
            signed
            label={t('flight.newPos')}
            text={draft.newPos}
            onText={(newPos) => edit({ newPos })}
          />
        )}
        {kind !== 'target' && (
          <NumberField
            label={t('flight.newVel')}
            unit={`${t(`unit.${units.name}`)}/s`}
            range={shownSpeedRange('velHigh', settings, units)}
            text={draft.newVel}
            onText={(newVel) => edit({ newVel })}
          />
        )}
      </div>
    </Section>
  );
}
