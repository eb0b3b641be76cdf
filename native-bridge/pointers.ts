import type { Param, PointerType } from './calls';
import { DEVLIST_BYTES } from './device-list';

export type PointerParam = Extract<Param, readonly [PointerType, ...unknown[]]>;

/** The typed array that stands for each pointer type. */
export const ARRAY_TYPES = {
  PHAND: BigUint64Array,
  PU8: Uint8Array,
  PI8: Uint8Array,
  PU16: Uint16Array,
  PI16: Int16Array,
  PU32: Uint32Array,
  PI32: Int32Array,
  PF32: Float32Array,
  PF64: Float64Array,
  PVOID: Uint8Array,
  PDEVLIST: Uint8Array,
} as const satisfies Record<PointerType, unknown>;

export type Memory = InstanceType<(typeof ARRAY_TYPES)[PointerType]>;

export function isPointer(param: Param): param is PointerParam {
  return param.length > 2;
}

/** Gives a function that tells, from a call's arguments, how long the driver takes this pointer's array to be. */
export function claimedLength(params: readonly Param[], pointer: PointerParam): (args: readonly unknown[]) => number {
  const [type, , , length = 1] = pointer;
  if (typeof length === 'number') return () => length;
  const index = params.findIndex(([, name]) => name === length);
  const scale = type === 'PDEVLIST' ? DEVLIST_BYTES : 1;
  const signed = params[index]?.[0] === 'I32';
  return (args) => {
    const given = args[index] as number | Uint32Array;
    const count = typeof given === 'number' ? given : (given[0] ?? 0);
    return (signed ? count | 0 : count >>> 0) * scale;
  };
}
