import { expect, test } from 'vitest';
import { AXIS_PROPERTIES } from '#app/card/properties';
import { allowedOptions } from '#app/card/property-rules';
import { SETUP_PROPERTIES } from '#app/card/setup';
import { LANGUAGES } from '#app/languages';
import { properties } from '#locales/properties';
import { translate } from '#locales/translate';
import { choiceText, matches, unitText, valueText, wordsFor } from './wording';

const english = (text) => translate('en', text);
const textsOf = (name) => [
  ...Object.values(wordsFor(name)),
  ...(allowedOptions(name) ?? []).map((choice) => choiceText(choice.name)),
];

test('every setting of an axis is in Axis Setup', () => {
  const settings = Object.keys(AXIS_PROPERTIES).filter((name) => !name.startsWith('FT_'));
  expect(settings.filter((name) => !SETUP_PROPERTIES.includes(name))).toEqual([]);
});

test('every property and choice has its words, and no words are left over', () => {
  const used = new Set(SETUP_PROPERTIES.flatMap(textsOf).map(({ key }) => key));
  expect(used).toEqual(new Set(Object.keys(properties)));
});

test.each(LANGUAGES)('no two properties have the same name in %s', (language) => {
  const labels = SETUP_PROPERTIES.map((name) => translate(language, wordsFor(name).label));
  expect(labels.filter((label, at) => labels.indexOf(label) !== at)).toEqual([]);
});

test('a value outside the list is shown as its number, never as a choice', () => {
  expect([0, 1, 2].map((value) => valueText(english, 'CFG_AxCmpEnable', value))).toEqual(['Disabled', 'Enabled', '2']);
  expect(valueText(english, 'CFG_AxCmpPulseWidth', 7)).toBe('1000 µs');
});

test('speeds follow the PPU, and soft limits stay in pulses', () => {
  expect(unitText(english, 'PAR_AxAcc', 1)).toBe('pulse/s²');
  expect(unitText(english, 'PAR_AxAcc', 100)).toBe('PPU/s²');
  expect(unitText(english, 'CFG_AxSwPelValue', 100)).toBe('pulse');
});

test.each(['PlsOutMde', 'cfg_axpulseoutmode', ' mode  PULSE out ', 'ｂａｃｋｗａｒｄｓ'])(
  'search finds by %s',
  (query) => {
    expect(matches(english, 'CFG_AxPulseOutMode', query)).toBe(true);
    expect(matches(english, 'CFG_AxAlmReact', query)).toBe(false);
  },
);
