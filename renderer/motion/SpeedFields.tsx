import type { ReactNode } from 'react';
import { OPTIONS } from '#app/card/options';
import { SPEED_FIELDS } from '#app/card/speeds';
import { formatNumber } from '#app/numbers';
import { showRate } from '#app/units';
import { useAxisSettings, useAxisUnits } from '../state/card';
import { useText } from '../state/text';
import { Button } from '../widgets/Button';
import { Segmented } from '../widgets/Choice';
import { NumberField } from '../widgets/NumberField';
import { useDraft } from './drafts';
import styles from './motion.module.css';
import { useMoves } from './moves';
import { hasSpeedEdits, shownSpeedRange } from './speeds';

/** An axis's speeds as the card holds them. Edits are marked until Set Parameters, or the next move, sends them. */
export function SpeedFields({ axis, children }: { axis: number; children?: ReactNode }) {
  const t = useText();
  const [draft, edit] = useDraft(axis);
  const settings = useAxisSettings(axis);
  const units = useAxisUnits(axis);
  const { setSpeeds } = useMoves(axis);
  const edited = hasSpeedEdits(draft);
  const unit = t(`unit.${units.name}`);
  return (
    <div className="fields">
      {children}
      {SPEED_FIELDS.map((field) => (
        <NumberField
          key={field}
          label={t(`speed.${field}`)}
          unit={field.startsWith('vel') ? `${unit}/s` : `${unit}/s²`}
          range={shownSpeedRange(field, settings, units)}
          text={draft.speeds[field] ?? formatNumber(showRate(settings[field], units))}
          pending={field in draft.speeds}
          onText={(text) => edit({ speeds: { ...draft.speeds, [field]: text } })}
          onKeyDown={({ key }) => key === 'Enter' && edited && setSpeeds()}
        />
      ))}
      <Segmented
        label={t('speed.curve')}
        value={draft.curve ?? settings.curve}
        choices={[
          { value: OPTIONS.curve.values.t, label: t('speed.tCurve') },
          { value: OPTIONS.curve.values.s, label: t('speed.sCurve') },
        ]}
        onChange={(curve) => edit({ curve: curve === settings.curve ? undefined : curve })}
      />
      <div className={styles.pair}>
        <Button look={edited ? 'primary' : 'plain'} disabled={!edited} onClick={setSpeeds}>
          {t('speed.set')}
        </Button>
        <Button disabled={!edited} onClick={() => edit({ speeds: {}, curve: undefined })}>
          {t('speed.revert')}
        </Button>
      </div>
    </div>
  );
}
