import type { PropertyName } from '#app/card/properties';
import type { CallName } from '#bridge/calls';
import type { LoggedArgs } from '../log/entry';

/** The functions that each language's program brings along. */
type Helper = 'start_at' | 'wait_axis' | 'wait_group' | 'wait_position' | 'wait_still' | 'pause_ms' | 'report';

/** A program, before it is put into a language. */
export type Step =
  | { kind: 'heading' | 'comment'; text: string }
  /** With several rows, the call is made once for each. All have the same handles and array lengths. */
  | { kind: 'call'; name: CallName; rows: LoggedArgs[] }
  | { kind: 'set'; handle: string; property: PropertyName; value: number }
  | { kind: 'helper'; name: Helper; args: (string | number)[] };

export interface Program {
  /** The lines of its opening comment. */
  about: string[];
  device: number;
  axisCount: number;
  /** The variables that are no axis and not the device. */
  groups: string[];
  paths: string[];
  steps: Step[];
}

export const heading = (text: string): Step => ({ kind: 'heading', text });
export const comment = (text: string): Step => ({ kind: 'comment', text });
export const callStep = (name: CallName, ...rows: LoggedArgs[]): Step => ({ kind: 'call', name, rows });
export const helper = (name: Helper, ...args: (string | number)[]): Step => ({ kind: 'helper', name, args });
