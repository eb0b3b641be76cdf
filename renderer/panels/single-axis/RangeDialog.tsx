import { showRate, toDriverRate } from '#app/units';
import { useAxisSettings, useAxisUnits } from '../../state/card';
import { useText } from '../../state/text';
import { LiveNumberField } from '../../widgets/NumberField';
import { useAxisProperties } from './axis-properties';
import { AxisDialog, type AxisDialogProps } from './AxisDialog';

/** Each maximum, with the card's own limit on it, which is in pulses, and the setting that it bounds. */
const MAXIMA = [
  ['CFG_AxMaxVel', 'FT_AxMaxVel', 'velHigh', '/s'],
  ['CFG_AxMaxAcc', 'FT_AxMaxAcc', 'acc', '/s²'],
  ['CFG_AxMaxDec', 'FT_AxMaxDec', 'dec', '/s²'],
] as const;
const NAMES = MAXIMA.flatMap(([name, limit]) => [name, limit]);

export function RangeDialog(props: AxisDialogProps) {
  const t = useText();
  const units = useAxisUnits(props.axis);
  const settings = useAxisSettings(props.axis);
  const { values, stale, write } = useAxisProperties(props.axis, NAMES);
  return (
    <AxisDialog name="range.title" width={400} {...props}>
      <div className="fields">
        {MAXIMA.map(([name, limit, bounded, per]) => {
          const value = values[name];
          if (value === undefined) return null;
          const [min, max] = [1 / units.ppu, (values[limit] ?? Infinity) / units.ppu];
          return (
            <LiveNumberField
              key={name}
              label={t(`range.${name}`)}
              unit={t(`unit.${units.name}`) + per}
              range={{ min: showRate(min, units), max: showRate(max, units) }}
              disabled={stale}
              value={showRate(value, units)}
              onCommit={(shown) => write(name, toDriverRate(shown, units, [value, min, max, settings[bounded]]))}
            />
          );
        })}
      </div>
      <p className="hint">{t('range.help')}</p>
    </AxisDialog>
  );
}
