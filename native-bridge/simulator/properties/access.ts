import { OPTIONS } from '#app/card/options';
import type { Property } from '#app/card/properties';

/** The properties behind one handle, in the caller's units. */
export interface PropertyAccess<Name extends string> {
  /** The code with which the card denies having the property, or 0. */
  refusal(name: Name): number;
  get(name: Name): number | string;
  /** Answers with a result code. */
  set(name: Name, value: number): number;
}

export function isAllowed(property: Property, value: number): boolean {
  const { options, min = -Infinity, max = Infinity, multipleOf } = property;
  if (options) return Object.values<number>(OPTIONS[options].values).includes(value);
  return value >= min && value <= max && (!multipleOf || value % multipleOf === 0);
}
