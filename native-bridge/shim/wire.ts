/*
 * What passes between the shim and the server, little-endian. A frame is a u32 length and that many bytes.
 *
 * Request: u32 version, u64 session, u64 expiry (ms since 1970), u32 bytes in a handle, the call's name, and its
 *   arguments. A number has its C width and a handle 8 bytes. A name, a path or a pointer is a u32 count of bytes
 *   and the bytes; NULL has none.
 * Reply: u32 result, then the bytes of each pointer that the call may write. Empty frames precede a slow one.
 */
import { CALLS, type Call, type CallName, type Param } from '../calls';
import { ARRAY_TYPES, claimedLength, isPointer, type Memory } from '../pointers';

export const WIRE = { VERSION: 1, MAX_FRAME: 16 * 1024 * 1024, HEARTBEAT_MS: 100 } as const;
export const LENGTH_BYTES = 4;
export const HEARTBEAT = new Uint8Array(LENGTH_BYTES);

export interface Request {
  session: bigint;
  /** When the caller gives up and reports a failure. */
  expiresAt: number;
  handleBytes: number;
  name: CallName;
  args: unknown[];
}

class Reader {
  #rest: Buffer;

  constructor(frame: Buffer) {
    this.#rest = frame;
  }

  get finished(): boolean {
    return this.#rest.length === 0;
  }

  take(size: number): Buffer {
    if (size > this.#rest.length) throw new RangeError('The request is cut short');
    const taken = this.#rest.subarray(0, size);
    this.#rest = this.#rest.subarray(size);
    return taken;
  }

  u32(): number {
    return this.take(4).readUInt32LE();
  }

  u64(): bigint {
    return this.take(8).readBigUInt64LE();
  }

  counted(): Buffer {
    return this.take(this.u32());
  }
}

function readArgument(reader: Reader, param: Param): unknown {
  // Copied, since a typed array must be aligned and the frame's memory is shared.
  if (isPointer(param)) return new ARRAY_TYPES[param[0]](new Uint8Array(reader.counted()).buffer);
  switch (param[0]) {
    case 'HAND':
      return reader.u64();
    case 'U8':
      return reader.take(1).readUInt8();
    case 'U16':
      return reader.take(2).readUInt16LE();
    case 'I16':
      return reader.take(2).readInt16LE();
    case 'U32':
      return reader.u32();
    case 'I32':
      return reader.take(4).readInt32LE();
    case 'F64':
      return reader.take(8).readDoubleLE();
    case 'PATH':
      return reader.counted().toString();
  }
}

export function paramsOf(name: CallName): readonly Param[] {
  const call: Call = CALLS[name];
  return call.params;
}

function isCutShort(params: readonly Param[], args: unknown[]): boolean {
  return params.some((param, index) => {
    if (!isPointer(param)) return false;
    const { length } = args[index] as Memory;
    return length > 0 && length < claimedLength(params, param)(args);
  });
}

/** Takes a frame without its length. Throws if the shim could not have sent it. */
export function decodeRequest(frame: Buffer): Request {
  const reader = new Reader(frame);
  if (reader.u32() !== WIRE.VERSION) throw new RangeError('The shim is of another version');
  const session = reader.u64();
  const expiresAt = Number(reader.u64());
  const handleBytes = reader.u32();
  const name = reader.counted().toString() as CallName;
  if (!Object.hasOwn(CALLS, name)) throw new RangeError('There is no such call');
  const params = paramsOf(name);
  const args = params.map((param) => readArgument(reader, param));
  if (!reader.finished || isCutShort(params, args)) throw new RangeError('The arguments do not fit the call');
  return { session, expiresAt, handleBytes, name, args };
}

export function encodeReply({ name, args }: Request, code: number): Buffer {
  const outputs = paramsOf(name).flatMap((param, index) =>
    isPointer(param) && param[2] !== 'in' ? [new Uint8Array((args[index] as Memory).buffer)] : [],
  );
  const reply = Buffer.concat([new Uint8Array(LENGTH_BYTES + 4), ...outputs]);
  reply.writeUInt32LE(reply.length - LENGTH_BYTES);
  reply.writeUInt32LE(code >>> 0, LENGTH_BYTES);
  return reply;
}
