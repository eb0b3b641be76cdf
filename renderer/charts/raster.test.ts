import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Raster } from './raster';

const RED = [255, 0, 0];

function drawn(points, { thickness = 1, dash, raster = new Raster(40, 30), ink = RED } = {}) {
  raster.dip(ink, thickness, dash);
  raster.moveTo(...points[0]);
  for (const point of points) raster.lineTo(...point);
  raster.finish();
  return raster;
}

const pixel = ({ bytes, width }, x, y) => [...bytes.subarray(4 * (y * width + x), 4 * (y * width + x + 1))];
const inkOn = ({ bytes }) => bytes.reduce((sum, byte, at) => (at % 4 === 3 ? sum + byte / 255 : sum), 0);
const level = (y) => [-1e9, 1e9].map((x) => [x, y]);

test('a level line fills the row that it runs through, or shares two', () => {
  const centred = drawn(level(7.5));
  expect([6, 7, 8].map((y) => pixel(centred, 39, y)[3])).toEqual([0, 255, 0]);
  expect(inkOn(centred)).toBe(40);
  const between = drawn(level(8));
  expect([7, 8].map((y) => pixel(between, 0, y))).toEqual([
    [...RED, 127],
    [...RED, 127],
  ]);
});

test('a slanting line has as much ink as its length', () => {
  const raster = drawn([
    [-40, -10],
    [80, 50],
  ]);
  expect(inkOn(raster) / Math.hypot(40, 20)).toBeCloseTo(1, 1);
});

test('a spike within one column is painted at full strength up to its tip', () => {
  const raster = drawn([0, 20.2, 20.3, 20.4, 40].map((x) => [x, x === 20.3 ? 3 : 25.5]));
  for (let y = 3; y < 25; y++) expect(pixel(raster, 20, y)).toEqual([...RED, 255]);
  expect([pixel(raster, 19, 10)[3], pixel(raster, 21, 10)[3], pixel(raster, 20, 1)[3]]).toEqual([0, 0, 0]);
});

test('every point in view has ink on it, and nothing lies beyond the highest and lowest', () => {
  const place = (min, max) => fc.integer({ min: 100 * min, max: 100 * max }).map((hundredths) => hundredths / 100);
  const curves = fc.array(fc.tuple(place(-20, 60), place(-20, 50)), { minLength: 2, maxLength: 100, size: 'max' });
  const holds = fc.property(curves, (points) => {
    const raster = drawn(points.toSorted(([a], [b]) => a - b));
    for (const [x, y] of points.filter(([x, y]) => x >= 0 && x < 40 && y >= 1 && y < 29)) {
      const near = [-1, 0, 1].map((step) => pixel(raster, Math.floor(x), Math.floor(y) + step)[3]);
      expect(Math.max(...near)).toBeGreaterThan(100);
    }
    const heights = points.map(([, y]) => y);
    for (let y = 0; y < 30; y++) {
      if (y + 1 > Math.min(...heights) - 0.5 && y < Math.max(...heights) + 0.5) continue;
      expect(raster.bytes.subarray(160 * y, 160 * (y + 1)).some(Boolean)).toBe(false);
    }
  });
  fc.assert(holds, { seed: 7, numRuns: 200 });
});

test('half a pixel of blue over red is purple', () => {
  const raster = drawn(level(8), { raster: drawn(level(7.5)), ink: [0, 0, 255] });
  const mixed = pixel(raster, 5, 7);
  for (const [part, value] of [127.5, 0, 127.5, 255].entries()) expect(Math.abs(mixed[part] - value)).toBeLessThan(2);
});

test('a dashed line is strong for the share that its dashes take, and shows a spike wherever it falls', () => {
  const dashed = drawn(level(7.5), { dash: [6, 4] });
  const columns = Array.from({ length: 40 }, (_, x) => x);
  expect(columns.filter((x) => pixel(dashed, x, 7)[3] > 127)).toEqual(columns.filter((x) => x % 10 < 6));
  for (const at of columns) {
    const spike = [-1, at + 0.2, at + 0.3, at + 0.4, 41].map((x, point) => [x, point === 2 ? 5 : 7.5]);
    expect(pixel(drawn(spike, { dash: [6, 4] }), at, 5)[3]).toBeGreaterThan(60);
  }
});

test('a line two pixels thick covers two rows', () => {
  expect(inkOn(drawn(level(8), { thickness: 2 }))).toBe(80);
});
