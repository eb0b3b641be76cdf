import { Problem } from '#app/message';

export function parseDeviceNumber(text: string): number {
  const number = /^(\d+|0x[\da-f]+)$/i.test(text) ? Number(text) : NaN;
  if (!(number <= 0xffff_ffff)) throw new Problem('cli.badDevice', { text });
  return number;
}
