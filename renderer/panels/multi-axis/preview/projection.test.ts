import { expect, test } from 'vitest';
import { previewPath } from '#app/path/preview';
import { row, setupOf } from '#app/path/testing/paths';
import { rowAt } from './pick';
import { MARGIN, project, roundStep } from './projection';

const extents = [
  { min: 0, max: 300 },
  { min: -200, max: 200 },
  { min: 0, max: 1200 },
];
const SIZE = 600 + 2 * MARGIN;
const LEVEL = { yaw: 0, pitch: 0 };
const pixel = ({ x, y }, point) => [x(point), y(point)].map((value) => Math.round(value - MARGIN) + 0);

test('a flat view has one scale, its second axis upward, and the path in the middle', () => {
  expect(pixel(project(extents, 'xy', LEVEL, SIZE, SIZE), [0, 200, 77])).toEqual([75, 0]);
  expect(pixel(project(extents, 'yz', LEVEL, SIZE, SIZE), [77, 200, 0])).toEqual([400, 600]);
});

test('from straight above, the 3D view is XY and not its mirror image', () => {
  const above = project(extents, '3d', { yaw: 0, pitch: Math.PI / 2 }, SIZE, SIZE);
  // The box's diagonal is 1300.
  expect(pixel(above, [150 + 130, 260, 0])).toEqual([360, 180]);
});

test('a path that goes nowhere is drawn in the middle', () => {
  const still = [5, 5].map((at) => ({ min: at, max: at }));
  expect(pixel(project(still, 'xy', LEVEL, SIZE, SIZE), [5, 5])).toEqual([300, 300]);
});

test('a click finds the row whose track is under it', () => {
  const rows = [row('Rel2DLine', [0, 600]), row('Rel2DArcCW', [600, -600], { center: [0, -600] })];
  const preview = previewPath(rows, setupOf(2));
  const view = project(preview.extents, 'xy', LEVEL, SIZE, SIZE);
  const at = (x, y) => rowAt(preview, view, MARGIN + x, MARGIN + 600 - y);
  expect([at(5, 300), at(360, 480), at(300, 300), at(0, -20)]).toEqual([0, 1, undefined, undefined]);
});

test('grid steps are round', () => {
  expect([0.3, 1, 130, 5001].map(roundStep)).toEqual([0.5, 1, 200, 10_000]);
});
