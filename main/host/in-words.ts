import type { Language } from '#app/languages';
import type { Message } from '#app/message';

/** A host seldom words anything itself, and the texts are most of the code that it would load at each start. */
export async function inWords(language: Language, text: Message): Promise<string> {
  const { translate } = await import('#locales/translate');
  return translate(language, text);
}
