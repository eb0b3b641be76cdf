import { expect, test } from 'vitest';
import { levelsOf } from './waveform';

const edges = (levels) => levels.flatMap((level, at) => (at > 0 && level !== levels[at - 1] ? [at] : []));
const pulses = (mode, pin, direction) => edges(levelsOf(mode, pin, direction)).length > 0;

test('OUT/DIR steps on OUT both ways, and tells the direction by a steady DIR', () => {
  expect([1, -1].map((way) => pulses('outDir', 'OUT', way))).toEqual([true, true]);
  expect([1, -1].map((way) => pulses('outDir', 'DIR', way))).toEqual([false, false]);
  expect(levelsOf('outDir', 'DIR', 1)[0]).not.toBe(levelsOf('outDir', 'DIR', -1)[0]);
});

test('CW/CCW has a pin for each direction', () => {
  expect([1, -1].map((way) => pulses('cwCcw', 'OUT', way))).toEqual([true, false]);
  expect([1, -1].map((way) => pulses('cwCcw', 'DIR', way))).toEqual([false, true]);
});

test('the leading phase changes with the direction, and between A/B and B/A', () => {
  const lead = (mode, way) => edges(levelsOf(mode, 'DIR', way))[0] - edges(levelsOf(mode, 'OUT', way))[0];
  expect([lead('ab', 1), lead('ab', -1), lead('ba', 1), lead('ba', -1)]).toEqual([1, -1, -1, 1]);
});

test.each([
  ['outDirOutLow', 'outDir', ['OUT']],
  ['outDirDirLow', 'outDir', ['DIR']],
  ['outDirBothLow', 'outDir', ['OUT', 'DIR']],
  ['cwCcwLow', 'cwCcw', ['OUT', 'DIR']],
])('%s is %s with %s inverted', (mode, plain, inverted) => {
  for (const pin of ['OUT', 'DIR']) {
    const expected = levelsOf(plain, pin, 1).map((level) => (inverted.includes(pin) ? !level : level));
    expect(levelsOf(mode, pin, 1)).toEqual(expected);
  }
});
