import { once } from 'node:events';
import { createServer, type Socket } from 'node:net';
import { Code } from '#app/card/error-codes';
import type { Driver } from '../driver';
import { listen, socketAddress } from './listen';
import { Session } from './session';
import { decodeRequest, encodeReply, HEARTBEAT, LENGTH_BYTES, WIRE, type Request } from './wire';

export interface ShimServer {
  /** What `ADVMOT_SIM_SOCKET` must be set to. */
  readonly address: string;
  /** Disconnects every client and releases its handles. */
  close(): Promise<void>;
}

/** Told of a client that was dropped for a malformed request, and of a driver that threw. */
export type FaultListener = (fault: unknown) => void;

/** Gathers a connection's bytes into requests. The shim sends one, and nothing more until it has the reply. */
class RequestReader {
  #chunks: Buffer[] = [];
  #received = 0;
  #expected = LENGTH_BYTES;

  push(chunk: Buffer): Request | undefined {
    this.#chunks.push(chunk);
    this.#received += chunk.length;
    if (this.#received < this.#expected) return undefined;

    const bytes = Buffer.concat(this.#chunks);
    this.#expected = LENGTH_BYTES + bytes.readUInt32LE();
    if (this.#expected > WIRE.MAX_FRAME) throw new RangeError('The request is too large');
    if (bytes.length > this.#expected) throw new RangeError('The request is longer than it says');
    if (bytes.length < this.#expected) return undefined;

    this.#chunks = [];
    this.#received = 0;
    this.#expected = LENGTH_BYTES;
    return decodeRequest(bytes.subarray(LENGTH_BYTES));
  }
}

/** The sessions, each alive for as long as one of its connections is. */
class Sessions {
  readonly #driver: Driver;
  readonly #byNumber = new Map<bigint, { session: Session; sockets: Set<Socket> }>();

  constructor(driver: Driver) {
    this.#driver = driver;
  }

  join(number: bigint, socket: Socket): Session {
    const entry = this.#byNumber.get(number) ?? { session: new Session(this.#driver), sockets: new Set() };
    this.#byNumber.set(number, entry);
    entry.sockets.add(socket);
    return entry.session;
  }

  leave(socket: Socket): void {
    for (const [number, { session, sockets }] of this.#byNumber) {
      if (!sockets.delete(socket) || sockets.size > 0) continue;
      this.#byNumber.delete(number);
      session.end();
    }
  }
}

async function execute(session: Session, request: Request, socket: Socket): Promise<number> {
  // Its caller has been told that it failed, so a move must not start now.
  if (Date.now() > request.expiresAt) return Code.ERR_SYS_TIME_OUT;
  const answer = session.call(request);
  if (typeof answer === 'number') return answer;

  const heartbeat = setInterval(() => socket.write(HEARTBEAT), WIRE.HEARTBEAT_MS);
  const stopBeating = () => clearInterval(heartbeat);
  socket.once('close', stopBeating);
  try {
    return await answer;
  } finally {
    stopBeating();
    socket.off('close', stopBeating);
  }
}

function attend(socket: Socket, sessions: Sessions, onFault: FaultListener): void {
  const reader = new RequestReader();
  let busy = false;

  async function respond(request: Request): Promise<void> {
    busy = true;
    const code = await execute(sessions.join(request.session, socket), request, socket).catch((fault: unknown) => {
      onFault(fault);
      return Code.IoctlError;
    });
    busy = false;
    socket.write(encodeReply(request, code));
  }

  socket.on('data', (chunk) => {
    try {
      if (busy || socket.writableLength > WIRE.MAX_FRAME) throw new RangeError('The client did not await its reply');
      const request = reader.push(chunk);
      if (request) void respond(request);
    } catch (fault) {
      onFault(fault);
      socket.destroy();
    }
  });
  // A client may vanish at any moment; 'close' follows.
  socket.on('error', () => socket.destroy());
  socket.on('close', () => {
    try {
      sessions.leave(socket);
    } catch (fault) {
      onFault(fault);
    }
  });
}

/** Serves a driver to the shim, on a Unix socket or, on Windows, a named pipe. */
export async function serveDriver(driver: Driver, name: string, onFault: FaultListener): Promise<ShimServer> {
  const address = socketAddress(name);
  const sessions = new Sessions(driver);
  const sockets = new Set<Socket>();
  const server = createServer((socket) => {
    sockets.add(socket);
    socket.on('close', () => sockets.delete(socket));
    attend(socket, sessions, onFault);
  });
  await listen(server, address);
  server.on('error', onFault);

  return {
    address,
    async close() {
      const closed = [server.close(), ...sockets].map((emitter) => once(emitter, 'close'));
      for (const socket of sockets) socket.destroy();
      await Promise.all(closed);
    },
  };
}
