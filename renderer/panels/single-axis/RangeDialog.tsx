import { showRate } from '#app/units';
import { useAxisUnits } from '../../state/card';
import { useText } from '../../state/text';
import { LiveNumberField } from '../../widgets/NumberField';
import { useAxisProperties } from './axis-properties';
import { AxisDialog, type AxisDialogProps } from './AxisDialog';

/** Each maximum, with the card's own limit on it, which is in pulses. */
const MAXIMA = [
  ['CFG_AxMaxVel', 'FT_AxMaxVel', '/s'],
  ['CFG_AxMaxAcc', 'FT_AxMaxAcc', '/s²'],
  ['CFG_AxMaxDec', 'FT_AxMaxDec', '/s²'],
] as const;
const NAMES = MAXIMA.flatMap(([name, limit]) => [name, limit]);

export function RangeDialog(props: AxisDialogProps) {
  const t = useText();
  const units = useAxisUnits(props.axis);
  const { values, stale, write } = useAxisProperties(props.axis, NAMES);
  return (
    <AxisDialog name="range.title" width={400} {...props}>
      <div className="fields">
        {MAXIMA.map(([name, limit, per]) => {
          const value = values[name];
          if (value === undefined) return null;
          return (
            <LiveNumberField
              key={name}
              label={t(`range.${name}`)}
              unit={t(`unit.${units.name}`) + per}
              range={{ min: 1 / units.pulsesPerShown, max: (values[limit] ?? Infinity) / units.pulsesPerShown }}
              disabled={stale}
              value={showRate(value, units)}
              onCommit={(shown) => write(name, shown / units.factor)}
            />
          );
        })}
      </div>
      <p className="hint">{t('range.help')}</p>
    </AxisDialog>
  );
}
