import { message, type Message } from '../message';
import { rangeFault, type NumberRange } from '../numbers';

/** Part of a path, run `times` over, or with 0 until it is stopped. Rows count from 1, as the editor shows them. */
export interface PathSelection {
  readonly first: number;
  readonly last: number;
  readonly times: number;
}

const TIMES_RANGE: NumberRange = { min: 0, max: 255, integer: true };

export function selectionFault({ first, last, times }: PathSelection, rows: number): Message | undefined {
  return (
    rangeFault(first, { min: 1, max: rows, integer: true }, message('group.startIndex')) ??
    rangeFault(last, { min: first, max: rows, integer: true }, message('group.endIndex')) ??
    rangeFault(times, TIMES_RANGE, message('group.times'))
  );
}
