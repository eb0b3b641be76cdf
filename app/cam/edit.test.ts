import { expect, test } from 'vitest';
import { addPoint, changePoint, dragPoint, flatCam, pointAfter, removePoints, rescale } from './edit';

const peak = { x: 4000, y: 3000, range: 1000, slope: 0.5 };
const cam = addPoint(flatCam(), peak).table;

test('points are kept in the order of X_Pos', () => {
  const { table, index } = addPoint(cam, { ...peak, x: 2000 });
  expect(index).toBe(1);
  expect(table.points.map(({ x }) => x)).toEqual([0, 2000, 4000, 10_000]);
});

test.each([
  [{ x: 0 }, 'cam.outside'],
  [{ x: 10_000 }, 'cam.outside'],
  [{ x: 10_001 }, 'cam.outside'],
  [{ x: 4000 }, 'cam.taken'],
  [{ x: 1, slope: 10.01 }, 'number.range'],
  [{ x: 1, range: -1 }, 'number.range'],
])('a new point %o is refused', (change, key) => {
  expect(() => addPoint(cam, { ...peak, ...change })).toThrow(key);
});

test('the 128th point is the last', () => {
  let table = flatCam();
  for (let x = 1; x <= 126; x++) table = addPoint(table, { ...peak, x }).table;
  expect(table.points).toHaveLength(128);
  expect(() => addPoint(table, peak)).toThrow('cam.full');
});

test('the ends keep their places, but take a range and a slope', () => {
  expect(() => changePoint(cam, 0, { y: 1 })).toThrow('cam.endsFixed');
  expect(() => changePoint(cam, 2, { x: 9000 })).toThrow('cam.endsFixed');
  expect(() => dragPoint(cam, 0, { x: 1, y: 1 })).toThrow('cam.endsFixed');
  expect(() => removePoints(cam, [1, 2])).toThrow('cam.endsFixed');
  expect(changePoint(cam, 0, { range: 7, slope: -10 }).points[0]).toEqual({ x: 0, y: 0, range: 7, slope: -10 });
  expect(removePoints(cam, [1])).toEqual(flatCam());
});

test('a typed value is refused where a drag stops short', () => {
  expect(() => changePoint(cam, 1, { slope: -10.5 })).toThrow('number.range');
  expect(() => changePoint(cam, 1, { x: 10_000 })).toThrow('cam.pastNeighbour');
  expect(dragPoint(cam, 1, { x: 20_000, y: 5 }).points[1]).toMatchObject({ x: 9999, y: 5 });
  expect(dragPoint(cam, 1, { x: -3, y: 5 }).points[1].x).toBe(1);
});

test('a point put between two lies on the curve, and clear of their handles', () => {
  const line = { moduleRange: 1000, points: [0, 1000].map((x) => ({ x, y: 2 * x, range: 100, slope: 2 })) };
  expect(pointAfter(line, 1)).toEqual({ x: 500, y: 1000, range: 200, slope: 2 });
});

test('a new ModuleRange scales X_Pos and Range, and has to suit the card', () => {
  expect(rescale(cam, 3600).points).toEqual([
    { x: 0, y: 0, range: 180, slope: 0 },
    { x: 1440, y: 3000, range: 360, slope: 0.5 },
    { x: 3600, y: 0, range: 180, slope: 0 },
  ]);
  for (const bad of [0, 3602, 8_000_004, 4.5]) expect(() => rescale(cam, bad)).toThrow('ModuleRange');
});
