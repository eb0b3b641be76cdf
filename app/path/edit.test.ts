import fc from 'fast-check';
import { expect, test } from 'vitest';
import { onWholePulses, originOf, rowAfter, withOrigin } from './edit';
import { fingerprintOf, packPath, unpackRows } from './packed';
import { reviewPath } from './review';
import { anyPath, row, setupOf } from './testing/paths';

const standing = setupOf([{ position: 100 }, { position: -50 }, { position: 7 }]);

test('relative rows become absolute ones from where the group stands', () => {
  const rows = [row('Rel2DLine', [10, 20]), row('GPDELAY', []), row('Rel2DArcCW', [6, 0], { center: [3, 0] })];
  expect(withOrigin(rows, true, standing)).toEqual([
    row('Abs2DLine', [110, -30]),
    rows[1],
    row('Abs2DArcCW', [116, -30], { center: [113, -30] }),
  ]);
});

test('switching keeps the track, and switching back gives the same numbers', () => {
  const property = fc.property(anyPath, (rows) => {
    const absolute = withOrigin(rows, true, standing);
    expect(reviewPath(absolute, standing).preview).toEqual(reviewPath(rows, standing).preview);
    expect(packPath(withOrigin(absolute, false, standing))).toEqual(packPath(rows));
  });
  fc.assert(property, { seed: 5, numRuns: 50 });
});

test('a mixed path is made one kind', () => {
  const rows = [row('Abs2DLine', [100.3, 0]), row('Rel2DLine', [0.1, 1])];
  expect(originOf(rows)).toBe('mixed');
  expect(withOrigin(rows, false, standing)).toEqual([row('Rel2DLine', [0.3, 50]), rows[1]]);
  expect(originOf([row('GPDELAY', [])])).toBeUndefined();
});

test('rounding to pulses does not let the errors add up', () => {
  const setup = setupOf([{ ppu: 10 }, {}]);
  const rows = Array.from({ length: 100 }, () => row('Rel2DLine', [0.04, 0]));
  expect(reviewPath(rows, setup).faults).toHaveLength(100);
  const { faults, preview } = reviewPath(onWholePulses(rows, setup), setup);
  expect(faults).toEqual([]);
  expect(preview.end).toEqual([4, 0]);
});

test('a new row goes nowhere, at the pace of the move before it', () => {
  const rows = [row('Abs2DLine', [5, 6], { velHigh: 3000 }), row('GPDELAY', [], { velHigh: 9 })];
  expect(rowAfter(rows, true, standing)).toMatchObject({ cmd: 1, velHigh: 3000, end: [5, 6, 7] });
  expect(rowAfter([], false, standing)).toMatchObject({ cmd: 2, mode: 1, velHigh: 8000, velLow: 2000, end: [] });
});

test('a packed path keeps its rows, and its fingerprint tells order and sign', () => {
  const [a, b] = [row('Rel2DLine', [1, -2]), row('Rel2DArcCW', [4, 0], { center: [2, 0, 0] })];
  expect(unpackRows(packPath([a, b]), 1, 2)).toEqual([{ ...b, end: [4, 0, 0, 0, 0, 0, 0, 0] }]);
  const paths = [[a, b], [b, a], [a], [row('Rel2DLine', [-1, 2]), b]];
  expect(new Set(paths.map((rows) => fingerprintOf(packPath(rows)))).size).toBe(4);
});
