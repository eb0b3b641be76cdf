import type { CALLS, CallName } from './calls';

/** Pointer-sized and opaque; 0n means none. */
export type Handle = bigint;

/** What stands for each C type. A pointer is a typed array that the driver reads or fills, as it would C memory. */
interface Carrier {
  HAND: Handle;
  U8: number;
  U16: number;
  I16: number;
  U32: number;
  I32: number;
  F64: number;
  PATH: string;
  /** Start it at zero: a 32-bit driver fills only the low half. */
  PHAND: BigUint64Array;
  PU8: Uint8Array;
  PI8: Uint8Array;
  PU16: Uint16Array;
  PI16: Int16Array;
  PU32: Uint32Array;
  PI32: Int32Array;
  PF32: Float32Array;
  PF64: Float64Array;
  PVOID: Uint8Array;
  PDEVLIST: Uint8Array;
}

type Carriers<Params> = {
  -readonly [I in keyof Params]: Params[I] extends readonly [infer Type extends keyof Carrier, ...unknown[]]
    ? Carrier[Type]
    : never;
};

export type ArgsOf<Name extends CallName> = Extract<Carriers<(typeof CALLS)[Name]['params']>, unknown[]>;

type NamesWith<Flag> = { [Name in CallName]: (typeof CALLS)[Name] extends Flag ? Name : never }[CallName];
export type SlowCall = NamesWith<{ slow: true }>;
type OptionalCall = NamesWith<{ optional: true }>;

/** Answers with the driver's result code, unsigned. It never throws. */
export type Method<Name extends CallName> = (...args: ArgsOf<Name>) => Name extends SlowCall ? Promise<number> : number;

/** The vendor's C interface, one method per `Acm_*` call. A NULL pointer is an array of length 0. */
export type Driver = { [Name in Exclude<CallName, OptionalCall>]: Method<Name> } & {
  [Name in OptionalCall]?: Method<Name>;
};
