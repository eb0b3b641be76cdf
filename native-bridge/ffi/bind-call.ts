import type { LibraryHandle } from 'koffi';
import { MAX_AXES } from '#app/card/constants';
import { Code } from '#app/card/error-codes';
import type { Call, Param, ValueType } from '../calls';
import { withPlainPath } from './plain-path';
import { claimedLength, isPointer, type Memory } from '../pointers';

type Native = ReturnType<LibraryHandle['func']>;
type Bound = (...args: never[]) => number | Promise<number>;

const VALUE_TYPES: Record<ValueType, string> = {
  HAND: 'uintptr_t',
  U8: 'uint8_t',
  U16: 'uint16_t',
  I16: 'int16_t',
  U32: 'uint32_t',
  I32: 'int32_t',
  F64: 'double',
  PATH: 'str',
};

/** Koffi ignores the convention everywhere but on x86. It hands a typed array's own memory to a `void *`. */
function declare(library: LibraryHandle, name: string, call: Call): Native {
  const types = call.params.map((param) => (isPointer(param) ? 'void *' : VALUE_TYPES[param[0]]));
  // A BOOL may be one byte wide on Linux, with the rest of the register undefined.
  const bool = process.platform === 'win32' ? 'uint32_t' : 'uint8_t';
  return library.func('__stdcall', `Acm_${name}`, call.returns ? bool : 'uint32_t', types);
}

/** A segment has at most three centre coordinates, however many end points `count` speaks of. */
function padded(centre: Memory, length: number): Float64Array {
  const copy = new Float64Array(length);
  copy.set(centre as Float64Array);
  return copy;
}

/** Turns empty arrays into NULL, in place. False if the driver would run past the end of an array. */
function pointerPreparer(params: readonly Param[]): (args: unknown[]) => boolean {
  const pointers = params.flatMap((param, index) =>
    isPointer(param)
      ? [{ index, claimed: claimedLength(params, param), pad: param[1] === 'cenPoints' && param[2] === 'in' }]
      : [],
  );
  return (args) => {
    for (const { index, claimed, pad } of pointers) {
      const memory = args[index] as Memory;
      const length = claimed(args);
      if (memory.length === 0 || memory.length >= length) continue;
      if (!pad || length > MAX_AXES) return false;
      args[index] = padded(memory, length);
    }
    for (const { index } of pointers) if ((args[index] as Memory).length === 0) args[index] = null;
    return true;
  };
}

/** A handle and one output is the shape of every status poll, so it is spared the general path. */
function isPoll({ params: [handle, output, ...rest] }: Call): boolean {
  return handle?.[0] === 'HAND' && output?.length === 3 && rest.length === 0;
}

/** The poll gives the same array each time. Asking arrays of several types for their length is slow. */
function bindPoll(native: Native): Bound {
  let known: Memory | undefined;
  return (handle: bigint, output: Memory) => {
    if (output !== known && output.length === 0) return native(handle, null);
    known = output;
    return native(handle, output);
  };
}

function bindQuick(native: Native, call: Call): Bound {
  if (isPoll(call)) return bindPoll(native);
  if (!call.params.some(isPointer)) return native;
  const prepare = pointerPreparer(call.params);
  const refusal = call.returns ? 0 : Code.InvalidInputParam;
  return (...args: unknown[]) => (prepare(args) ? native(...args) : refusal);
}

/** Arguments whose memory the driver is using on another thread, held here so that it cannot be collected. */
const inFlight = new Set<unknown[]>();

function callOffThread(native: Native, args: unknown[]): Promise<number> {
  inFlight.add(args);
  return new Promise<number>((resolve, reject) => {
    native.async(...args, (error: unknown, code: number) => (error ? reject(error) : resolve(code)));
  })
    .catch(() => Code.InvalidInputParam)
    .finally(() => inFlight.delete(args));
}

function bindSlow(native: Native, call: Call): Bound {
  const prepare = pointerPreparer(call.params);
  const fileIndex = call.params.findIndex(([type]) => type === 'PATH');
  return async (...args: unknown[]) => {
    if (!prepare(args)) return Code.InvalidInputParam;
    if (fileIndex < 0) return callOffThread(native, args);
    return withPlainPath(args[fileIndex] as string, (path) => callOffThread(native, args.with(fileIndex, path)));
  };
}

/** Undefined if the library does not export the call. */
export function bindCall(library: LibraryHandle, name: string, call: Call): Bound | undefined {
  let native: Native;
  try {
    native = declare(library, name, call);
  } catch {
    return undefined;
  }
  return call.slow ? bindSlow(native, call) : bindQuick(native, call);
}
