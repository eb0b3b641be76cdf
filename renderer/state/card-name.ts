import { message, type Message, type MessageParams } from '#app/message';

/** The simulator lists its cards with an English mark after the model. */
export const modelName = ({ name }: { name: string }): string => name.replace(/\s*\(simulated\)$/, '');

function translatable(name: string, value: MessageParams[string]): MessageParams[string] {
  if (typeof value === 'object') return withCardNames(value);
  if (name !== 'card' || typeof value !== 'string') return value;
  const model = modelName({ name: value });
  return model === value ? value : message('card.simulatedName', { card: model });
}

/** Makes the mark in each `card` parameter a text of its own, so that it is put into the user's language. */
export function withCardNames({ key, params }: Message): Message {
  const named = params && Object.entries(params).map(([name, value]) => [name, translatable(name, value)] as const);
  return message(key, named && Object.fromEntries(named));
}
