import { expect, it } from 'vitest';
import { pacedClock } from './serve-simulator';

it('runs card time at the given speed, but never owes more than ten seconds', () => {
  let realTime = 500;
  const clock = pacedClock(20, () => realTime);
  realTime += 100;
  expect(clock()).toBe(2000);
  realTime += 60_000;
  expect(clock()).toBe(12_000);
});
