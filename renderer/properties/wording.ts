import { PROPERTIES, type PropertyName } from '#app/card/properties';
import { allowedOptions } from '#app/card/property-rules';
import { message, type Message, type MessageKey } from '#app/message';
import { formatNumber } from '#app/numbers';

// The keys here are put together from the tables' names. A test finds each of them in every language.

/** Properties that differ only in their input share one text. */
const PER_INPUT = /^(IN\d|ALM|LMTP|LMTN|ORG)(Stop\w+|FilterTime)$/;
const INPUT_NAMES: Readonly<Record<string, string>> = { LMTP: 'LMT+', LMTN: 'LMT−' };
const NUMBERED_CHOICE = /^(us|ms|kHz|MHz|step|axis|compare|stop)(\d+)$/;

/** A property's name and its explanation. It must have a category. */
export function wordsFor(name: PropertyName): { label: Message; about: Message } {
  const short = name.replace(/^(CFG|PAR)_(Ax|Dev)/, '');
  const [, input = '', family = short] = PER_INPUT.exec(short) ?? [];
  const params = { input: INPUT_NAMES[input] ?? input };
  return {
    label: message(`property.label.${family}` as MessageKey, params),
    about: message(`property.about.${family}` as MessageKey, params),
  };
}

export function choiceText(choice: string): Message {
  const [, family = choice, number = ''] = NUMBERED_CHOICE.exec(choice) ?? [];
  return message(`property.choice.${family}` as MessageKey, { number });
}

/** Undefined for a number, and for a value that is none of the property's choices. */
export function chosenText(name: PropertyName, value: number): Message | undefined {
  const choice = allowedOptions(name)?.find((option) => option.value === value);
  return choice && choiceText(choice.name);
}

type Translate = (text: Message) => string;

export function valueText(t: Translate, name: PropertyName, value: number): string {
  const choice = chosenText(name, value);
  return choice ? t(choice) : formatNumber(value);
}

/** At one pulse to the unit, a unit is a pulse. */
export function unitText(t: Translate, name: PropertyName, ppu: number): string | undefined {
  return PROPERTIES[name].unit
    ?.replace(/^(unit|pulse)/, (base) => t(message(base === 'pulse' || ppu === 1 ? 'unit.pulse' : 'unit.ppu')))
    .replace(/s2$/, 's²');
}

/** Every word of the query must be in the property's names, its category or its explanation. */
export function matches(t: Translate, name: PropertyName, query: string): boolean {
  const plain = (text: string) => text.normalize('NFKC').replaceAll('−', '-').toLowerCase();
  const { key = '', category } = PROPERTIES[name];
  const { label, about } = wordsFor(name);
  const group = category ? t(message(`setup.category.${category}`)) : '';
  const text = plain([name, key, t(label), t(about), group].join(' '));
  return plain(query)
    .split(/\s+/)
    .every((word) => text.includes(word));
}
