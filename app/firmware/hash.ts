import { message, type Message } from '../message';

/** `expected` is as the user gave it: in either case, perhaps spaced out, or as a line of `sha256sum`. */
export function hashFault(actual: string, expected: string): Message | undefined {
  const digits = /^(?:sha-?256[:=]?)?\s*((?:[\da-f]\s*){63}[\da-f])(?:\s+\*?\S.*)?$/i.exec(expected.trim())?.[1];
  if (!digits) return message('firmware.hashUnreadable');
  const wanted = digits.replaceAll(/\s/g, '').toLowerCase();
  return wanted === actual ? undefined : message('firmware.hashDiffers', { actual, wanted });
}
