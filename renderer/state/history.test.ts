import { expect, test } from 'vitest';
import { canRedo, canUndo, record, redo, startHistory, undo } from './history';

const through = (steps, depth?) => steps.reduce((history, step) => record(history, step, depth), startHistory('a'));

test('undo and redo walk the steps, and stop at either end', () => {
  const latest = through(['b', 'c']);
  const first = undo(undo(latest));
  expect(first).toEqual({ past: [], present: 'a', future: ['b', 'c'] });
  expect([canUndo(first), canRedo(first)]).toEqual([false, true]);
  expect(undo(first)).toBe(first);
  expect(redo(redo(first))).toEqual(latest);
  expect(redo(latest)).toBe(latest);
});

test('a step taken after an undo replaces what could have been redone', () => {
  expect(record(undo(through(['b', 'c'])), 'd')).toEqual({ past: ['a', 'b'], present: 'd', future: [] });
});

test('a step that changes nothing is not kept', () => {
  expect(through(['b', 'b']).past).toEqual(['a']);
});

test('the oldest steps go once the depth is reached', () => {
  expect(through(['b', 'c', 'd'], 2).past).toEqual(['b', 'c']);
});
