import type { HeldTable, Link } from '#app/contract/sync';
import type { Axis, Card } from '../cards/card';

/** What the driver cannot be asked for. It ends with the card's handles: the card may have lost power since. */
interface Records {
  tables: (HeldTable | undefined)[];
  links: Map<Axis, Link>;
}

const records = new WeakMap<Card, Records>();

export function recordsOf(card: Card): Records {
  const known = records.get(card) ?? { tables: [], links: new Map<Axis, Link>() };
  records.set(card, known);
  return known;
}

export const linksOf = (card: Card): Link[] => [...recordsOf(card).links.values()];
