import { LANGUAGES, type Language } from '#app/languages';
import type { Message } from '#app/message';
import { formatNumber } from '#app/numbers';
import { TEXTS } from './texts';

export function translate(language: Language, { key, params }: Message): string {
  const template: string = TEXTS[key][LANGUAGES.indexOf(language)] ?? key;
  if (!params) return template;
  return template.replaceAll(/\{(\w+)\}/g, (mark, name: string) => {
    const value = params[name] ?? mark;
    if (typeof value === 'number') return formatNumber(value);
    return typeof value === 'string' ? value : translate(language, value);
  });
}
