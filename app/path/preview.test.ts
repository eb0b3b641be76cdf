import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { startOf, tracksOf } from './move';
import { paceOf, planLegs } from './plan';
import { previewMove, previewPath } from './preview';
import { anyPath, row, setupOf, sumOfEnds } from './testing/paths';

const line = (x, y, changes?) => row('Rel2DLine', [x, y], changes);
const blended = { mode: 0 };

describe('running time', () => {
  // At the defaults a ramp takes 0.6 s and 3000 pulses.
  test.each([
    ['buffer mode', [line(10_000, 0), line(10_000, 0), line(10_000, 0)], {}, 5.1],
    ['fly mode', [line(10_000, 0, blended), line(10_000, 0, blended), line(10_000, 0, blended)], {}, 4.2],
    ['blending', [line(10_000, 0, blended), line(0, 10_000, blended)], { blendTime: 200 }, 3.1],
    ['a blending time without blending', [line(10_000, 0), line(0, 10_000)], { blendTime: 200 }, 3.4],
    ['a delay', [line(10_000, 0, blended), row('GPDELAY', [], { velHigh: 500 }), line(10_000, 0)], {}, 3.9],
    ['a line', [line(6000, 8000)], {}, 1.7],
    ['a direct move', [row('Rel2DDirect', [6000, 8000])], {}, 1.45],
    ['an S-curve', [line(10_000, 0)], { sCurve: true }, 1.7],
    ['speed forward', [line(10_000, 0, { mode: 0, velHigh: 1, velLow: 1 })], { speedForward: true }, 1.7],
    ['many short rows, looked ahead', Array(1000).fill(line(10, 0, blended)), {}, 1.7],
    ['a slower second row', [line(10_000, 0, blended), line(2000, 0, { velHigh: 2000 })], {}, 2.7],
    ['no rows', [], {}, 0],
  ])('of %s', (_name, rows, changes, seconds) => {
    expect(previewPath(rows, setupOf(2, changes)).duration).toBeCloseTo(seconds, 3);
  });

  test('of a helix goes by its flat arc', () => {
    const move = { kind: 'helix', absolute: false, clockwise: true, center: [2000, 0, 0], end: [4000, 0, 6000] };
    expect(previewMove(move, setupOf(3)).duration).toBeCloseTo(1.2 + (2000 * Math.PI - 6000) / 8000, 2);
  });

  test('goes by pulses when the axes differ in PPU', () => {
    const setup = setupOf([{ ppu: 10 }, { ppu: 100 }], { ppu: 10, acc: 1000, dec: 1000 });
    const preview = previewPath([line(600, 80, { velHigh: 800, velLow: 200 })], setup);
    expect(preview).toMatchObject({ duration: 1.7, end: [600, 80] });
    expect([...preview.rows[0].points]).toEqual([0, 0, 600, 80]);
  });

  test('is unknown while a row cannot be timed, but the rest is drawn', () => {
    const preview = previewPath([line(5, 0, { velHigh: 0 }), line(NaN, 0), line(0, 7)], setupOf(2));
    expect(preview).toMatchObject({ duration: undefined, end: [5, 7] });
  });
});

describe('extents', () => {
  const spans = (preview) => preview.extents.map(({ min, max }) => [min, max]);
  const arc = (name) => row(name, [2000, 2000], { center: [2000, 0] });

  test('follow the way round that an arc takes', () => {
    expect(spans(previewPath([arc('Rel2DArcCW')], setupOf(2)))).toEqual([
      [0, 2000],
      [0, 2000],
    ]);
    expect(spans(previewPath([arc('Rel2DArcCCW')], setupOf(2)))).toEqual([
      [0, 4000],
      [-2000, 2000],
    ]);
  });

  test.each([
    [
      1,
      [0, 50, 0],
      [
        [0, 0],
        [0, 100],
        [-50, 50],
      ],
    ],
    [
      2,
      [50, 0, 0],
      [
        [0, 100],
        [0, 0],
        [-50, 50],
      ],
    ],
  ])('of a full circle lie in reference plane %i', (plane, center, expected) => {
    expect(spans(previewPath([row('Rel2DArcCW', [0, 0, 0], { center })], setupOf(3, { plane })))).toEqual(expected);
  });

  test('of a three-point arc reach its middle point', () => {
    const move = {
      kind: 'arc',
      absolute: true,
      clockwise: true,
      threePoint: true,
      center: [1100, 1000],
      end: [2100, 0],
    };
    expect(spans(previewMove(move, setupOf([{ position: 100 }, {}])))).toEqual([
      [100, 2100],
      [0, 1000],
    ]);
  });

  test('are held against the soft limits, also in the middle of an arc', () => {
    const setup = setupOf([{ softMax: 3999 }, { softMin: -2000 }]);
    expect(previewPath([line(0, 0), arc('Rel2DArcCCW')], setup).violations).toEqual([
      { row: 1, axis: 0, message: { key: 'pathFault.softLimit', params: { axis: 'X', reach: 4000, limit: 3999 } } },
    ]);
  });

  test('let an axis come back from beyond a soft limit', () => {
    expect(previewPath([line(-50, 0)], setupOf([{ position: 200, softMax: 100 }, {}])).violations).toEqual([]);
  });
});

test('a blended corner is cut by what each leg covers below VelLow', () => {
  const { rows } = previewPath([line(10_000, 0, blended), line(0, 10_000)], setupOf(2, { blendTime: 200 }));
  // 2000 pulses a second falling to 0 in 50 ms is 50 pulses.
  expect(rows[0].points.at(-2)).toBeCloseTo(9950);
  expect(rows[1].points.at(-3)).toBeCloseTo(50);
});

describe('any path', () => {
  const options = { seed: 5, numRuns: 150 };
  const anyBlendTime = fc.constantFrom(0, 2, 200);

  test('is drawn as one unbroken line to the sum of its rows', () => {
    const property = fc.property(anyPath, anyBlendTime, (path, blendTime) => {
      const { rows, end } = previewPath(path, setupOf(3, { blendTime }));
      let last = [0, 0, 0];
      for (const { points } of rows) {
        expect(Math.hypot(...last.map((value, axis) => value - points[axis]))).toBeLessThan(1e-4);
        last = Array.from(points.subarray(-3));
      }
      expect([last, end]).toEqual([sumOfEnds(path), sumOfEnds(path)]);
    });
    fc.assert(property, options);
  });

  test('never jumps, runs backwards or passes its fastest row', () => {
    const property = fc.property(anyPath, anyBlendTime, (path, blendTime) => {
      const setup = setupOf(3, { blendTime });
      const legs = tracksOf(path, setup).map(({ shape }, index) => ({ shape, pace: paceOf(path[index], setup) }));
      const plan = planLegs(startOf(setup), legs, setup);
      const step = plan.duration / 300;
      const reach = Math.max(...path.map(({ velHigh }) => velHigh)) * step * 1.001 + 1e-6;
      const faults = [];
      for (let index = 0; index < 300; index++) {
        const [from, to] = [index * step, (index + 1) * step];
        const covered = plan.distanceAt(to) - plan.distanceAt(from);
        const moved = Math.abs(plan.positionAt(to)[0] - plan.positionAt(from)[0]);
        if (!(covered > -1e-6 && covered <= reach && moved <= covered * 1.1 + 1e-3)) faults.push(from);
      }
      expect(faults).toEqual([]);
      expect(plan.positionAt(plan.duration)).toEqual(sumOfEnds(path));
    });
    fc.assert(property, options);
  });
});
