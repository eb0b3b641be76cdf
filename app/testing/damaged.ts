import fc from 'fast-check';

/** A file with a few bytes overwritten, and perhaps cut short. */
export const damaged = (bytes) =>
  fc
    .tuple(
      fc.array(fc.tuple(fc.nat(bytes.length - 1), fc.nat(255)), { maxLength: 6 }),
      fc.option(fc.nat(bytes.length), { freq: 2 }),
    )
    .map(([edits, length]) => {
      const copy = Uint8Array.from(bytes);
      for (const [at, byte] of edits) copy[at] = byte;
      return copy.slice(0, length ?? undefined);
    });
