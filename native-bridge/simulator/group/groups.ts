import type { GroupProperty } from '#app/card/properties';
import type { Axis } from '../axis/axis';
import type { Card } from '../card';

/** What a group handle stands for. Property values are in the caller's units. */
export interface Group {
  /** For GetLastError. */
  readonly error: number;
  /** Undefined if the card lacks the property. */
  getProperty(name: GroupProperty): number | undefined;
  /** Answers with a result code. Read-only properties are refused before this is called. */
  setProperty(name: GroupProperty, value: number): number;
}

/** What a path handle stands for. */
export type LoadedPath = object;

/** The groups of one card. They drive axes as `Motion` describes, and raise events by `card.events.raiseGroup`. */
export class Groups {
  constructor(readonly card: Card) {}

  /** One cycle, after the axes' own moves and before slaves follow. Answers whether the next has anything to do. */
  tick(): boolean {
    return false;
  }

  has(_axis: Axis): boolean {
    return false;
  }

  /** The group's handle has gone, because its device handle was closed. */
  abandon(_group: Group): void {}
}
