import { expect, test } from 'vitest';
import { HOME_MODES } from '../card/constants';
import { SKETCH, sketchHoming, sketchStarts } from './home-sketch';

const told = (mode, start) =>
  sketchHoming(mode, start)
    .legs.map(({ kind, from, to }) => kind + (to > from ? '+' : '-'))
    .join(' ');

// The directions are those of the manual's account of Acm_AxHome.
test.each([
  ['MODE1_Abs', 'before', 'a+'],
  ['MODE2_Lmt', 'on', ''],
  ['MODE5_Abs_NegRef', 'before', 'a+ c-'],
  ['MODE6_Lmt_Ref', 'on', 'c-'],
  ['MODE7_AbsSearch', 'on', 'b- a+'],
  ['MODE7_AbsSearch', 'past', 'a+ a- b- a+'],
  ['MODE11_LmtSearch_Ref', 'on', 'b- a+ c-'],
  ['MODE14_AbsSearchReFind_Ref', 'before', 'a+ d- c+ c+'],
  ['MODE16_LmtSearchReFind_Ref', 'before', 'a+ d- c+ c-'],
])('%s from %s runs %j', (mode, start, legs) => expect(told(mode, start)).toBe(legs));

test('only the modes that do not search for the origin can miss it', () => {
  const failing = HOME_MODES.filter((mode) =>
    sketchStarts(mode).some((start) => sketchHoming(mode, start).endsInError),
  );
  expect(failing).toEqual(['MODE1_Abs', 'MODE4_Abs_Ref', 'MODE5_Abs_NegRef']);
});

test.each(HOME_MODES.filter((mode) => mode.endsWith('Ref')))('%s ends on an index mark', (mode) => {
  expect(SKETCH.indexMarks).toContain(sketchHoming(mode, 'before').legs.at(-1).to);
});
