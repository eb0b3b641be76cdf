import { toDriverLength, type AxisUnits } from '#app/units';
import { useAxisUnits } from '../state/card';
import { useText } from '../state/text';
import { unlessFaulty } from '../state/unless-faulty';
import { NumberField, readNumber } from '../widgets/NumberField';
import styles from './motion.module.css';
import { lengthRange } from './moves';

interface LengthFieldProps {
  axis: number;
  label: string;
  text: string;
  onText: (text: string) => void;
  signed?: boolean;
  disabled?: boolean;
}

function roundedPulses(text: string, units: AxisUnits): number | undefined {
  const length = unlessFaulty(() => toDriverLength(readNumber(text, ''), units));
  return length?.rounded ? length.pulses : undefined;
}

/** A position or distance in an axis's shown units. If it falls between two pulses, it says which one it will be. */
export function LengthField({ axis, signed = false, ...field }: LengthFieldProps) {
  const t = useText();
  const units = useAxisUnits(axis);
  const unit = t(`unit.${units.name}`);
  const pulses = roundedPulses(field.text, units);
  return (
    <>
      <NumberField {...field} unit={unit} range={lengthRange(units, signed)} />
      {pulses !== undefined && (
        <p className={styles.note}>
          {t('move.rounded', { pulses, value: (pulses / units.pulsesPerShown).toFixed(units.decimals + 1), unit })}
        </p>
      )}
    </>
  );
}
