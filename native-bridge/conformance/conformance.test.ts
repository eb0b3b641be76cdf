import { describe, expect, it } from 'vitest';
import { isFailure } from '#app/card/error-codes';
import { CALLS } from '../calls';
import { canBuildShim } from '../shim/testing/start-shim';
import { directSuite, shimSuite } from './testing/suite';

describe('the simulator', () => {
  for (const { name, run } of directSuite()) it(`${name}`, () => expect(run()).resolves.toBeUndefined());
});

describe.skipIf(!canBuildShim())('koffi, the shim and the simulator', () => {
  for (const { name, run } of shimSuite()) it(`${name}`, () => expect(run()).resolves.toBeUndefined());
});

it('the suite makes every bound call succeed at least once', async () => {
  const unproven = new Set(Object.keys(CALLS));
  function watched([name, method]) {
    const note = (code) => {
      if (CALLS[name].returns ? code === 1 : !isFailure(code)) unproven.delete(name);
      return code;
    };
    return [name, (...args) => (CALLS[name].slow ? method(...args).then(note) : note(method(...args)))];
  }
  for (const { run } of directSuite((driver) => Object.fromEntries(Object.entries(driver).map(watched)))) await run();
  expect([...unproven]).toEqual([]);
});
