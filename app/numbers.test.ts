import { expect, test } from 'vitest';
import { formatNumber, parseNumber, rangeFault, requireInRange } from './numbers';

test.each([
  ['1,5', 1.5],
  ['1.5', 1.5],
  [' -0,125 ', -0.125],
  ['1.500', 1.5],
  ['1234,567', 1234.567],
  ['+8000', 8000],
  [',5', 0.5],
  ['1e3', 1000],
  ['１２。５', 12.5],
  ['−3', -3],
])('reads %j as %d', (text, value) => expect(parseNumber(text, 'Acc')).toBe(value));

test.each([
  ['', 'number.empty'],
  ['  ', 'number.empty'],
  ['1,500', 'number.ambiguous'],
  ['-10,000', 'number.ambiguous'],
  ['1,000,000', 'number.unreadable'],
  ['1.000,5', 'number.unreadable'],
  ['1 000', 'number.unreadable'],
  ['0x10', 'number.unreadable'],
  ['12abc', 'number.unreadable'],
  ['Infinity', 'number.unreadable'],
  ['1e999', 'number.unreadable'],
  ['10²', 'number.unreadable'],
])('refuses %j, naming the field', (text, key) => {
  expect(() => parseNumber(text, 'Acc')).toThrow(new RegExp(`^${key} .*"field":"Acc"`));
});

test('a range names its bounds, and includes them unless told otherwise', () => {
  expect(rangeFault(0, { min: 0, max: 5 }, 'X')).toBeUndefined();
  expect(rangeFault(5, { min: 0, max: 5 }, 'X')).toBeUndefined();
  expect(rangeFault(0, { min: 0, max: 5, aboveMin: true }, 'X').key).toBe('number.aboveRange');
  expect(rangeFault(1.5, { min: 0, max: 5, integer: true }, 'X').key).toBe('number.wholeRange');
  expect(rangeFault(NaN, { min: 0, max: 5 }, 'X').params).toMatchObject({ field: 'X', min: 0, max: 5 });
});

test('prints plain decimals', () => {
  expect([0.1 + 0.2, 5e8, 1e-7, -0].map(formatNumber)).toEqual(['0.3', '500000000', '0.0000001', '0']);
});

test('a limit typed as it is shown is the limit, and one digit more is refused', () => {
  const range = { min: 1 / 3, max: 5_000_000 / 3 };
  expect(requireInRange(1_666_666.666_666_7, range, 'MaxVel')).toBe(range.max);
  expect(requireInRange(0.333_333_333_333_33, range, 'MaxVel')).toBe(range.min);
  expect(() => requireInRange(1_666_666.666_666_8, range, 'MaxVel')).toThrow('number.range');
  expect(() => requireInRange(0, { min: 0, max: 1, aboveMin: true }, 'Acc')).toThrow('number.aboveRange');
});
