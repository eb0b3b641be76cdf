import { AXIS_PROPERTIES, DEVICE_PROPERTIES, GROUP_PROPERTIES, type Property } from '#app/card/properties';
import { CALLS, type Call } from '#bridge/calls';
import type { Handle } from '#bridge/driver';
import { numberFromBytes } from '#bridge/property-bytes';
import type { CallRecord } from '../../api';
import { isGroup, type LoggedArgs } from './entry';

const MOST_CHARS = 300;

export function handlesIn({ args }: CallRecord): Handle[] {
  return args.flatMap((arg) => (typeof arg === 'bigint' ? [arg] : arg instanceof BigUint64Array ? [...arg] : []));
}

function propertyArgs(handle: string, id: number, bytes: Uint8Array): LoggedArgs {
  const table = handle === 'device' ? DEVICE_PROPERTIES : isGroup(handle) ? GROUP_PROPERTIES : AXIS_PROPERTIES;
  const [name, property] = Object.entries<Property>(table).find(([, it]) => it.id === id) ?? [];
  return name && property ? [handle, name, numberFromBytes(property.type, bytes)] : [handle, id, [...bytes]];
}

/** A copy: the caller goes on using its arrays. `nameOf` is also told the parameter's name. */
export function copyArgs({ name, args }: CallRecord, nameOf: (handle: Handle, param: string) => string): LoggedArgs {
  if (name === 'SetProperty') {
    return propertyArgs(nameOf(args[0] as Handle, 'handle'), args[1] as number, args[2] as Uint8Array);
  }
  const { params }: Call = CALLS[name];
  return params.map(([type, param], index) => {
    const arg = args[index];
    if (type === 'HAND') return nameOf(arg as Handle, param);
    if (type === 'PHAND') return nameOf((arg as BigUint64Array)[0] ?? 0n, param);
    return typeof arg === 'number' || typeof arg === 'string' ? arg : Array.from(arg as ArrayLike<number>);
  });
}

function* pieces(value: unknown, bare = false): Generator<string> {
  if (typeof value === 'string') yield `"${value.slice(0, MOST_CHARS)}"`;
  else if (typeof value !== 'object' || value === null) yield String(value);
  else if (ArrayBuffer.isView(value)) yield `(${value.byteLength} bytes)`;
  else if (Array.isArray(value)) {
    yield '[';
    for (const [index, item] of value.entries()) {
      if (index > 0) yield ', ';
      yield* pieces(item);
    }
    yield ']';
  } else {
    // A row shows its card in a column of its own.
    const fields = Object.entries(value).filter(([key, field]) => field !== undefined && !(bare && key === 'device'));
    if (!bare) yield '{';
    for (const [index, [key, field]] of fields.entries()) {
      yield `${index > 0 ? ', ' : ''}${key}: `;
      yield* pieces(field);
    }
    if (!bare) yield '}';
  }
}

/** One short line, at a cost that does not grow with the value. */
export function summarize(value: unknown): string {
  let text = '';
  for (const piece of pieces(value, true)) {
    text += piece;
    if (text.length > MOST_CHARS) return `${text.slice(0, MOST_CHARS)}…`;
  }
  return text;
}
