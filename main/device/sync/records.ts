import type { HeldTable, Link } from '#app/contract/sync';
import type { Axis, Card } from '../cards/card';

/** What the driver cannot be asked for. It ends with the card's handles: the card may have lost power since. */
interface Records {
  tables: (HeldTable | undefined)[];
  links: Map<Axis, Link>;
  /** The masters of gantries whose slaves have dropped out and are still ramping down, by slave. */
  rampingGantries: Map<Axis, Axis>;
}

const records = new WeakMap<Card, Records>();

export function recordsOf(card: Card): Records {
  let known = records.get(card);
  if (!known) records.set(card, (known = { tables: [], links: new Map(), rampingGantries: new Map() }));
  return known;
}

export const linksOf = (card: Card): Link[] => [...recordsOf(card).links.values()];
