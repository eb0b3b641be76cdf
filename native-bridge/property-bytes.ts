import type { PropertyType } from '#app/card/properties';

/** The room that Acm_GetProperty is given. */
export const PROPERTY_BYTES = { U32: 4, I32: 4, F64: 8, TEXT: 256 } satisfies Record<PropertyType, number>;

export function numberFromBytes(type: PropertyType, bytes: Uint8Array): number {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  if (type === 'F64') return view.getFloat64(0, true);
  return type === 'I32' ? view.getInt32(0, true) : view.getUint32(0, true);
}

export function numberToBytes(type: PropertyType, value: number): Uint8Array {
  const carrier = type === 'F64' ? Float64Array : type === 'I32' ? Int32Array : Uint32Array;
  return new Uint8Array(carrier.of(value).buffer);
}
