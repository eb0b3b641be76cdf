import { useState } from 'react';
import { message } from '#app/message';
import { formatNumber, significant, type NumberRange } from '#app/numbers';
import { axisKey, pulsesPerUnit, type AxisScale } from '#app/units';
import { useCard } from '../../state/card';
import { attempt } from '../../state/notices';
import { changeSettings, useSettings } from '../../state/settings';
import { useText } from '../../state/text';
import { unlessFaulty } from '../../state/unless-faulty';
import { Banner } from '../../widgets/Banner';
import { Segmented } from '../../widgets/Choice';
import { NumberField, readNumber } from '../../widgets/NumberField';
import { AxisDialog, type AxisDialogProps } from './AxisDialog';

const UNITS = ['driver', 'mm', 'inch', 'degree'] as const;
const FIELDS = ['stepsPerTurn', 'microsteps', 'motorTurns', 'loadTurns', 'lead'] as const;
const RANGE: NumberRange = { min: 0.000_001, max: 100_000_000 };
/** A common stepper on a 5 mm screw. */
const FIRST = { stepsPerTurn: 200, microsteps: 16, motorTurns: 1, loadTurns: 1, lead: 5 };

type Texts = Record<(typeof FIELDS)[number], string>;

type Length = 'mm' | 'inch';

const MM_IN: Record<Length, number> = { mm: 1, inch: 25.4 };

function firstTexts(saved: AxisScale | undefined): Texts {
  // A turn's 360 degrees are no screw's lead.
  const scale = saved?.unit === 'degree' ? { ...saved, lead: FIRST.lead } : (saved ?? FIRST);
  return Object.fromEntries(FIELDS.map((field) => [field, formatNumber(scale[field])])) as Texts;
}

/** The screw is the same screw in either unit. Keeping its figure would make every move 25.4 times too long or short. */
function convertLead(text: string, from: Length, to: Length): string {
  if (from === to) return text;
  const lead = unlessFaulty(() => readNumber(text, ''));
  return lead === undefined ? text : formatNumber(significant((lead * MM_IN[from]) / MM_IN[to], 12));
}

function readScale(unit: AxisScale['unit'], texts: Texts): AxisScale {
  const scale = { unit, ...FIRST };
  for (const field of FIELDS) {
    scale[field] =
      field === 'lead' && unit === 'degree' ? 360 : readNumber(texts[field], message(`units.${field}`), RANGE);
  }
  return scale;
}

export function UnitsDialog(props: AxisDialogProps) {
  const t = useText();
  const key = axisKey(useCard().number, props.axis);
  const { [key]: saved, ...others } = useSettings((settings) => settings.axisScales);
  const [unit, setUnit] = useState<(typeof UNITS)[number]>(saved?.unit ?? 'driver');
  const [typed, setTyped] = useState(() => firstTexts(saved));
  const [leadUnit, setLeadUnit] = useState<Length>(saved?.unit === 'inch' ? 'inch' : 'mm');
  const lengthUnit = unit === 'mm' || unit === 'inch' ? unit : leadUnit;
  const texts = { ...typed, lead: convertLead(typed.lead, leadUnit, lengthUnit) };
  const pulses = unit === 'driver' ? undefined : unlessFaulty(() => pulsesPerUnit(readScale(unit, texts)));
  const unitName = unit === 'driver' ? undefined : t(`unit.${unit}`);
  const short = (value: number) => significant(value, 8);

  function type(field: keyof Texts, text: string): void {
    setTyped({ ...typed, [field]: text });
    if (field === 'lead') setLeadUnit(lengthUnit);
  }

  function accept(): void {
    changeSettings({ axisScales: unit === 'driver' ? others : { ...others, [key]: readScale(unit, texts) } });
    props.onClose();
  }

  return (
    <AxisDialog name="units.title" width={500} onAccept={() => void attempt(accept)} {...props}>
      <div className="fields">
        <Segmented
          label={t('units.showIn')}
          value={unit}
          choices={UNITS.map((value) => ({ value, label: t(`units.${value}`) }))}
          onChange={setUnit}
        />
        {FIELDS.map((field) => {
          const fixed = field === 'lead' && unit === 'degree';
          return (
            <NumberField
              key={field}
              label={t(`units.${field}`)}
              unit={field === 'lead' ? unitName : undefined}
              range={RANGE}
              disabled={unit === 'driver' || fixed}
              text={fixed ? '360' : texts[field]}
              onText={(text) => type(field, text)}
            />
          );
        })}
      </div>
      {pulses !== undefined && (
        <Banner tone="info">
          {t('units.result', { pulses: short(pulses), step: short(1 / pulses), unit: unitName ?? '' })}
        </Banner>
      )}
      <p className="hint">{t('units.help')}</p>
    </AxisDialog>
  );
}
