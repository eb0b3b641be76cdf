import { expect, test } from 'vitest';
import { message } from '#app/message';
import { translate } from '#locales/translate';
import { withCardNames } from './card-name';

const lacks = (card) => message('card.lacks', { card, name: 'X (simulated)' });

test.each([
  ['en', 'PCI-1245E (simulated)', 'PCI-1245E (simulated) does not support X (simulated).'],
  ['zh-CN', 'PCI-1245E (simulated)', 'PCI-1245E（仿真） 不支持X (simulated)。'],
  ['zh-TW', 'PCI-1245E (M0)', 'PCI-1245E (M0) 不支援X (simulated)。'],
])('in %s, %s is named in that language, and no other text is touched', (language, card, text) => {
  expect(translate(language, withCardNames(lacks(card)))).toBe(text);
});

test('a card is named in a cause too', () => {
  const failure = message('firmware.confirm', { name: lacks('PCI-1265 (simulated)') });
  expect(translate('zh-TW', withCardNames(failure))).toContain('PCI-1265（模擬）');
});
