import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Pen } from './pen';

function cornersOf([first, ...rest]) {
  const corners = [];
  const add = (x, y) => corners.push([x, y]);
  const pen = new Pen({ moveTo: add, lineTo: add });
  pen.moveTo(...first);
  for (const point of rest) pen.lineTo(...point);
  pen.finish();
  return corners;
}

function distanceToStroke([x, y], [fromX, fromY], [toX, toY]) {
  const [dx, dy] = [toX - fromX, toY - fromY];
  const share = Math.min(1, Math.max(0, ((x - fromX) * dx + (y - fromY) * dy) / (dx * dx + dy * dy) || 0));
  return Math.hypot(fromX + share * dx - x, fromY + share * dy - y);
}

test('a straight run is one stroke, and a spike with no width keeps its tip', () => {
  const flat = (from) => Array.from({ length: 101 }, (_, step) => [from + step, 50]);
  expect(cornersOf([...flat(0), [100, 10], ...flat(100)]).map(String)).toEqual([
    '0,50',
    '100,50',
    '100,10',
    '100,50',
    '200,50',
  ]);
});

test('every point lies within half a pixel of what is drawn', () => {
  const step = fc.oneof(fc.integer({ min: -8, max: 8 }), fc.integer({ min: -400, max: 400 })).map((n) => n / 20);
  const runs = fc.array(fc.tuple(step, step, step, fc.integer({ min: 1, max: 30 })), { maxLength: 15 });
  fc.assert(
    fc.property(runs, (bends) => {
      const points = [[0, 0]];
      for (const [dx, dy, curve, count] of bends) {
        for (let n = 0; n < count; n++) points.push([points.at(-1)[0] + dx, points.at(-1)[1] + dy + (curve * n) / 20]);
      }
      const corners = cornersOf(points);
      const distance = (point) =>
        Math.min(...corners.map((corner, index) => distanceToStroke(point, corners[index - 1] ?? corner, corner)));
      expect(Math.max(...points.map(distance))).toBeLessThan(0.5);
    }),
    { seed: 1, numRuns: 300 },
  );
});
