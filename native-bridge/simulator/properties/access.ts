import { Code } from '#app/card/error-codes';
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

/** A limit that was read divided by the PPU can be written back, though the product is a hair off. */
const ROUNDING = 1e-12;

export function isWithin(value: number, min: number, max: number): boolean {
  return value >= min - Math.abs(min) * ROUNDING && value <= max + Math.abs(max) * ROUNDING;
}

export const unless = (valid: boolean, code: number): number => (valid ? Code.SUCCESS : code);
