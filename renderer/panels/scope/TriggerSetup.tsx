import { AxisState } from '#app/card/constants';
import { stateName } from '#app/card/status';
import { signalName } from '#app/scope/signals';
import { useCard } from '../../state/card';
import { useText } from '../../state/text';
import { AxisSelect } from '../../widgets/AxisSelect';
import { Select } from '../../widgets/Choice';
import { NumberField } from '../../widgets/NumberField';
import { unitName } from './curves';
import { channelOn } from './session';
import { RANGES, useSetup, type Setup } from './setup';

const KINDS = ['none', 'level', 'edge', 'state', 'error'] as const;
const SLOPES = ['rising', 'falling', 'either'] as const;
const SIDES = ['above', 'below'] as const;
const STATES = Object.values(AxisState).filter((state) => state >= AxisState.Ready && state <= AxisState.ExtMpg);

function LevelFields() {
  const t = useText();
  const { number } = useCard();
  const [{ trigger, signals, source, level, above, slope }, edit] = useSetup();
  const watched = signals[source];
  if (!watched) return null;
  return (
    <>
      <Select
        label={t('scope.source')}
        value={source}
        choices={signals.map((signal, value) => ({ value, label: t(signalName(signal)) }))}
        onChange={(chosen) => edit({ source: chosen })}
      />
      {trigger === 'level' ? (
        <Select
          label={t('scope.when')}
          value={above ? 'above' : 'below'}
          choices={SIDES.map((value) => ({ value, label: t(`scope.when.${value}`) }))}
          onChange={(side) => edit({ above: side === 'above' })}
        />
      ) : (
        <Select
          label={t('scope.when')}
          value={slope}
          choices={SLOPES.map((value) => ({ value, label: t(`scope.when.${value}`) }))}
          onChange={(chosen) => edit({ slope: chosen })}
        />
      )}
      <NumberField
        label={t('scope.level')}
        unit={unitName(t, channelOn(number, watched))}
        text={level}
        onText={(text) => edit({ level: text })}
      />
    </>
  );
}

export function TriggerSetup() {
  const t = useText();
  const [{ trigger, axis, state, preTrigger }, edit] = useSetup();
  const states = [
    { value: 'moving' as const, label: t('scope.anyMotion') },
    ...STATES.map((value) => ({ value, label: t(stateName(value)) })),
  ];
  return (
    <div className="fields">
      <Select
        label={t('scope.triggerKind')}
        value={trigger}
        choices={KINDS.map((value) => ({ value, label: t(`scope.trigger.${value}`) }))}
        onChange={(chosen) => edit({ trigger: chosen })}
      />
      {(trigger === 'level' || trigger === 'edge') && <LevelFields />}
      {trigger === 'state' && (
        <>
          <AxisSelect label={t('scope.source')} axis={axis} onChange={(chosen) => edit({ axis: chosen })} />
          <Select<Setup['state']>
            label={t('scope.enters')}
            value={state}
            choices={states}
            onChange={(chosen) => edit({ state: chosen })}
          />
        </>
      )}
      {trigger !== 'none' && (
        <NumberField
          label={t('scope.field.preTrigger')}
          unit="%"
          range={RANGES.preTrigger}
          text={preTrigger}
          onText={(text) => edit({ preTrigger: text })}
        />
      )}
    </div>
  );
}
