import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { checkMove, checkPath } from './check';
import { supportedCommands } from './group';
import { anyPath, IPO, row, setupOf } from './testing/paths';

const line = (changes?) => row('Rel2DLine', [100, 0], changes);
const delay = row('GPDELAY', [], { velHigh: 500, velLow: 0 });
const brief = (faults) => faults.map((fault) => `${fault.row ?? '-'} ${fault.field} ${fault.message.key}`);
const economy = { interpolation: IPO['PCI-1245E'] };

describe('checkPath', () => {
  test.each([
    ['1 cmd pathFault.unknownCommand', [line(), line({ cmd: 30 })], {}],
    ['0 cmd pathFault.endInside', [row('EndPath', [])], {}],
    ['2 cmd pathFault.mixed', [delay, line(), row('Abs2DLine', [0, 0])], {}],
    ['0 cmd pathFault.cardLacks', [row('Rel2DArcCW', [400, 0], { center: [200, 0] })], economy],
    ['0 cmd pathFault.cardLacks', [row('Rel4DLine', [1, 1, 1, 1])], {}],
    ['0 cmd pathFault.cardLacks', [row('Rel3DArcCW', [1, 1, 1])], {}],
    ['0 cmd pathFault.needsAxes', [row('Rel3DLine', [1, 1, 1])], {}],
    ['0 cmd pathFault.delayWithSpeedForward', [delay], { speedForward: true }],
    ['0 mode pathFault.stopWithSpeedForward', [line()], { speedForward: true }],
    ['0 mode pathFault.cardLacksSpeedForward', [line({ mode: 0 })], { ...economy, speedForward: true }],
    ['0 mode pathFault.cardLacksBlending', [line({ mode: 0 })], { ...economy, blendTime: 20 }],
    ['1 mode pathFault.blendWithSCurve', [line(), line({ mode: 0 })], { sCurve: true }],
    ['0 mode pathFault.unknownMode', [line({ mode: 2 })], {}],
    ['0 velHigh number.aboveRange', [line({ velHigh: 0 })], {}],
    ['0 velHigh number.aboveRange', [line({ velHigh: 5_000_001 })], {}],
    ['0 velLow number.range', [line({ velLow: 8001 })], {}],
    ['0 velHigh number.range', [{ ...delay, velHigh: -1 }], {}],
    ['1 end pathFault.outOfRange', [line({ end: [2e9, 0] }), line({ end: [2e9, 0] })], {}],
    ['0 center pathFault.noRadius', [row('Rel2DArcCW', [0, 0])], {}],
    ['10000 cmd pathFault.tooLong', Array(10_002).fill(line()), {}],
  ])('finds %s', (expected, rows, changes) => {
    expect(brief(checkPath(rows, setupOf(2, changes)))).toEqual([expected]);
  });

  test('passes every valid path', () => {
    fc.assert(
      fc.property(anyPath, (path) => {
        expect(checkPath(path, setupOf(3))).toEqual([]);
      }),
      { seed: 3 },
    );
  });

  test('ignores the columns that a command does not use', () => {
    expect(checkPath([line({ center: [NaN, 9e99, 1], end: [1, 1, 9e99] })], setupOf(3))).toEqual([]);
  });

  test('offers the nearest end on the circle, in the row’s own terms', () => {
    const setup = setupOf([{ position: 100, ppu: 10 }, { ppu: 10 }]);
    const nearest = (name, center, end) => checkPath([row(name, end, { center })], setup)[0].nearestEnd;
    expect(nearest('Rel2DArcCW', [50, 0], [110, 80])).toEqual([80, 40]);
    expect(nearest('Abs2DArcCW', [150, 0], [210, 80])).toEqual([180, 40]);
  });

  test('accepts whatever end it offered', () => {
    const point = fc.tuple(fc.integer({ min: 1, max: 9999 }), fc.integer({ min: -9999, max: 9999 }));
    const property = fc.property(point, point, fc.constantFrom(1, 3, 1000), (center, end, ppu) => {
      const setup = setupOf([{ ppu }, { ppu: 7 }]);
      const offered = checkPath([row('Rel2DArcCW', end, { center })], setup)[0]?.nearestEnd ?? end;
      expect(checkPath([row('Rel2DArcCW', offered, { center })], setup)).toEqual([]);
    });
    fc.assert(property, { seed: 4 });
  });

  test('names the speed at which a steep helix is safe', () => {
    const helix = row('Rel3DHelixCW', [0, 0, 20_000 * Math.PI], { center: [1000, 0, 0] });
    const [{ message }] = checkPath([helix], setupOf([{}, {}, { maxVel: 50_000 }]));
    expect(message).toMatchObject({ key: 'pathFault.steepHelix', params: { axis: 'Z', max: 50_000 } });
    expect(message.params.allowed).toBeCloseTo(5000, 1);
  });

  test('holds each axis to its own maximum speed', () => {
    const rows = [line({ end: [800, 600] }), line({ end: [600, 800] })];
    expect(brief(checkPath(rows, setupOf([{}, { maxVel: 4800 }])))).toEqual(['1 velHigh pathFault.overspeed']);
  });
});

describe('checkMove', () => {
  const arc = { kind: 'arc', absolute: false, clockwise: true, threePoint: true, center: [10, 10], end: [20, 0] };

  test.each([
    [[], arc, setupOf(2)],
    [['- cmd pathFault.missesMiddle'], { ...arc, clockwise: false }, setupOf(2)],
    [['- center pathFault.collinear'], { ...arc, center: [10, 0] }, setupOf(2)],
    [['- end pathFault.offCircle'], { ...arc, threePoint: false, center: [2000, 0], end: [2000, 2500] }, setupOf(2)],
    [['- cmd pathFault.cardLacks'], arc, setupOf(2, economy)],
    [['- cmd pathFault.needsAxes'], { ...arc, kind: 'helix' }, setupOf(2)],
    [['- cmd pathFault.tooManyAxes'], { ...arc, kind: 'line' }, setupOf(4)],
    [[], { ...arc, kind: 'direct' }, setupOf(4)],
    [['- velLow number.range'], arc, setupOf(2, { velLow: 9000 })],
  ])('gives %j', (expected, move, setup) => {
    expect(brief(checkMove(move, setup))).toEqual(expected);
  });
});

test('each card offers the commands that the manual gives it', () => {
  const numbers = (card, axes) => supportedCommands(IPO[card], axes).map(({ number }) => number);
  expect(numbers('PCI-1245E', 2)).toEqual([1, 2, 11, 12, 29]);
  expect(numbers('PCI-1245', 4)).toEqual([1, 2, 3, 4, 5, 6, 7, 8, 11, 12, 13, 14, 15, 16, 25, 26, 27, 28, 29]);
  expect(numbers('PCI-1265', 6)).toEqual(expect.arrayContaining([17, 18, 19, 20]));
});
