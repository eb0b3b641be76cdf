/** Mulberry32: small, and the same on every machine. */
export function seededDice(seed) {
  let state = seed;
  const fraction = () => {
    state = (state + 0x6d2b79f5) | 0;
    let mixed = Math.imul(state ^ (state >>> 15), 1 | state);
    mixed = (mixed + Math.imul(mixed ^ (mixed >>> 7), 61 | mixed)) ^ mixed;
    return ((mixed ^ (mixed >>> 14)) >>> 0) / 2 ** 32;
  };
  const int = (min, max) => min + Math.floor(fraction() * (max - min + 1));
  return { int, chance: (share) => fraction() < share, pick: (list) => list[int(0, list.length - 1)] };
}
