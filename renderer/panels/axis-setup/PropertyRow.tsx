import { RotateCcw } from 'lucide-react';
import { PROPERTIES, type PropertyName } from '#app/card/properties';
import { allowedRange, pulsesPerUnit, type PropertyValues } from '#app/card/property-rules';
import { choicesFor, defaultOf, differsFromDefault } from '#app/card/setup';
import { keyOf } from '#app/config/config';
import { risksOf } from '#app/config/diff';
import { formatNumber } from '#app/numbers';
import { choiceText, unitText, valueText, wordsFor } from '../../properties/wording';
import { attempt } from '../../state/notices';
import { useText, type Translator } from '../../state/text';
import { Badge } from '../../widgets/Badge';
import { IconButton } from '../../widgets/Button';
import { LiveNumberField } from '../../widgets/NumberField';
import { Readout } from '../../widgets/Readout';
import styles from './axis-setup.module.css';
import { ChoiceEditor } from './ChoiceEditor';
import { editProperty, setDraft, type Target } from './store';

/** More choices than this are counted, not listed. */
const MOST_LISTED = 4;

interface PropertyRowProps {
  target: Target;
  name: PropertyName;
  values: PropertyValues;
  onWritten: () => void;
}

function rangeText(t: Translator, name: PropertyName, values: PropertyValues, axis: number): string {
  const { readOnly, multipleOf } = PROPERTIES[name];
  if (readOnly) return t('config.skip.readOnly');
  const choices = choicesFor(name, values, axis);
  if (choices && choices.length > MOST_LISTED) return t('setup.choices', { count: choices.length });
  if (choices) return choices.map((choice) => t(choiceText(choice.name))).join(' · ');
  const { min, max, aboveMin } = allowedRange(name, values);
  if (multipleOf) return t('setup.rangeInSteps', { min, max, step: multipleOf });
  return t(aboveMin ? 'setup.rangeAbove' : 'setup.rangeFrom', { min, max });
}

export function PropertyRow({ target, name, values, onWritten }: PropertyRowProps) {
  const t = useText();
  const value = values[name];
  if (value === undefined) return null;
  const words = wordsFor(name);
  const label = t(words.label);
  const usual = defaultOf(name, values);
  const choices = choicesFor(name, values, target.axis);
  const { readOnly } = PROPERTIES[name];
  const isChanged = differsFromDefault(name, values);
  const write = (next: number) => attempt(() => editProperty(target, name, next).finally(onWritten));

  function reset(to: number): void {
    setDraft(target, name, undefined);
    void write(to);
  }

  return (
    <tr data-changed={isChanged || undefined}>
      <th scope="row">
        <div className={styles.name}>
          <strong title={name}>{label}</strong>
          <span className="hint mono">{keyOf(name)}</span>
          {risksOf(keyOf(name)).map((risk) => (
            <Badge key={risk} tone="rest">
              {t(`config.risk.${risk}`)}
            </Badge>
          ))}
        </div>
        <p className="hint">{t(words.about)}</p>
      </th>
      <td>
        {readOnly && <Readout label={label} value={formatNumber(value)} />}
        {choices && <ChoiceEditor target={target} name={name} value={value} choices={choices} write={write} />}
        {!readOnly && !choices && (
          <LiveNumberField
            hideLabel
            label={label}
            value={value}
            unit={unitText(t, name, pulsesPerUnit(values))}
            range={allowedRange(name, values)}
            onCommit={write}
          />
        )}
      </td>
      <td className="hint">{rangeText(t, name, values, target.axis)}</td>
      <td className="hint">
        <div className={styles.usual}>
          {usual !== undefined && valueText(t, name, usual)}
          {isChanged && !readOnly && usual !== undefined && (
            <IconButton icon={RotateCcw} label={t('setup.reset', { name: label })} onClick={() => reset(usual)} />
          )}
        </div>
      </td>
    </tr>
  );
}
