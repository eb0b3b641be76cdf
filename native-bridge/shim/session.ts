import { randomInt } from 'node:crypto';
import { Code, isFailure } from '#app/card/error-codes';
import type { CallName } from '../calls';
import type { Driver, Handle } from '../driver';
import { paramsOf, type Request } from './wire';

/** In the order in which they are released. Each is also the name of its parameter in the table of calls. */
const KINDS = ['path', 'group', 'axis', 'device'] as const;
type Kind = (typeof KINDS)[number];

const CLOSES: Partial<Record<CallName, Kind>> = {
  GpUnloadPath: 'path',
  GpClose: 'group',
  AxClose: 'axis',
  DevClose: 'device',
};

interface Held {
  kind: Kind;
  /** The driver's handle. The client knows it by another number. */
  handle: Handle;
  /** The driver's handle of what it belongs to: a path's group, or an axis's or a group's device. */
  owner: Handle;
}

type AnyMethod = (...args: unknown[]) => number | Promise<number>;

/** Set for 64-bit clients, so that a program that drops a handle's upper half fails here as it would on a card. */
const UPPER_HALF = 0x7f00n << 32n;

// A random start, so that a handle from before a restart of the server does not name some other axis.
let lastTicket = randomInt(2 ** 16, 2 ** 30);

/** One client process. It can use only the handles that it was given, and they are closed when it goes. */
export class Session {
  readonly #driver: Driver;
  readonly #held = new Map<Handle, Held>();
  #ended = false;

  constructor(driver: Driver) {
    this.#driver = driver;
  }

  /** Makes the call, leaving its outputs in the request's arguments. */
  call(request: Request): number | Promise<number> {
    const method = this.#driver[request.name] as AnyMethod | undefined;
    if (!method) return Code.FunctionNotSupport;

    const args = [...request.args];
    for (const [index, [type, name, direction]] of paramsOf(request.name).entries()) {
      if (type !== 'HAND' && type !== 'PHAND') continue;
      const given = args[index] as Handle | BigUint64Array;
      const ticket = typeof given === 'bigint' ? given : direction === 'out' ? 0n : (given[0] ?? 0n);
      const handle = ticket === 0n ? 0n : this.#held.get(ticket)?.handle;
      if (handle === undefined) return name === 'path' ? Code.InvalidPathHandle : Code.InvalidHandle;
      args[index] = typeof given === 'bigint' ? handle : given.map(() => handle);
    }

    const finish = (code: number) => {
      if (!isFailure(code)) this.#trackHandle(request, args);
      // The client may have gone while a slow call was opening something for it.
      if (this.#ended) this.end();
      return code;
    };
    const answer = method.apply(this.#driver, args);
    return typeof answer === 'number' ? finish(answer) : answer.then(finish);
  }

  end(): void {
    this.#ended = true;
    const held = [...this.#held.values()];
    this.#held.clear();
    for (const kind of KINDS) for (const item of held) if (item.kind === kind) this.#close(item);
  }

  #close({ kind, handle, owner }: Held): void {
    const pointer = BigUint64Array.of(handle);
    if (kind === 'path') this.#driver.GpUnloadPath(owner, pointer);
    else if (kind === 'group') this.#driver.GpClose(pointer);
    else if (kind === 'axis') this.#driver.AxClose(pointer);
    else this.#driver.DevClose(pointer);
  }

  /** Notes a handle that a successful call opened or closed. No call has more than one handle pointer. */
  #trackHandle(request: Request, driverArgs: unknown[]): void {
    const params = paramsOf(request.name);
    const index = params.findIndex(([type, , direction]) => type === 'PHAND' && direction !== 'in');
    if (index < 0) return;
    const clientPointer = request.args[index] as BigUint64Array;
    const handle = (driverArgs[index] as BigUint64Array)[0] ?? 0n;

    if (CLOSES[request.name]) {
      this.#forget(clientPointer[0] ?? 0n);
      if (handle === 0n) clientPointer.fill(0n);
    } else if (handle !== 0n) {
      const kind = params[index]?.[1] as Kind;
      const beside = driverArgs.find((arg) => typeof arg === 'bigint') ?? 0n;
      const owner = kind === 'group' ? (this.#find('axis', beside)?.[1].owner ?? 0n) : beside;
      clientPointer.fill(this.#find(kind, handle)?.[0] ?? this.#issue({ kind, handle, owner }, request.handleBytes));
    }
  }

  #find(kind: Kind, handle: Handle): [Handle, Held] | undefined {
    return [...this.#held].find(([, item]) => item.kind === kind && item.handle === handle);
  }

  #issue(item: Held, handleBytes: number): Handle {
    const ticket = BigInt(++lastTicket) | (handleBytes === 8 ? UPPER_HALF : 0n);
    this.#held.set(ticket, item);
    return ticket;
  }

  /** Closing a device or a group closes what belongs to it. */
  #forget(ticket: Handle): void {
    const closed = this.#held.get(ticket);
    if (!closed) return;
    this.#held.delete(ticket);
    for (const [other, { owner }] of this.#held) if (owner === closed.handle) this.#forget(other);
  }
}
