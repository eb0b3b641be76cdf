import { LANGUAGES, type Language } from '#app/languages';
import type { Message, MessageKey, MessageParams } from '#app/message';
import { translate } from '#locales/translate';
import { withCardNames } from './card-name';
import { languageOf, useSettings } from './settings';

export type Translator = (text: MessageKey | Message, params?: MessageParams) => string;

function translatorFor(language: Language): Translator {
  return (text, params) => translate(language, withCardNames(typeof text === 'string' ? { key: text, params } : text));
}

// One function per language, so that it is a sound dependency for hooks.
const TRANSLATORS = Object.fromEntries(LANGUAGES.map((language) => [language, translatorFor(language)])) as Record<
  Language,
  Translator
>;

/** `const t = useText(); t('menu.file')`. The component draws again when the language changes. */
export function useText(): Translator {
  return TRANSLATORS[useSettings(languageOf)];
}

/** For code outside a component, such as a file dialog's title. */
export const currentText: Translator = (text, params) => TRANSLATORS[languageOf(useSettings.getState())](text, params);
