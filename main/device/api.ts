import { check, DriverError } from '#app/card/driver-error';
import { Code } from '#app/card/error-codes';
import { PROPERTIES, type PropertyName } from '#app/card/properties';
import { CALLS, type CallName } from '#bridge/calls';
import { readCString } from '#bridge/device-list';
import type { ArgsOf, Driver, Handle, SlowCall } from '#bridge/driver';
import { numberFromBytes, numberToBytes, PROPERTY_BYTES } from '#bridge/property-bytes';

type QuickCall = Exclude<CallName, SlowCall>;

export interface CallRecord {
  name: CallName;
  args: readonly unknown[];
  code: number;
}

type Numbers = Uint8Array | Uint16Array | Uint32Array | Int32Array | Float32Array | Float64Array;
/** The calls that end in one pointer to their answer. */
type ReadCall = { [Name in QuickCall]: ArgsOf<Name> extends [...unknown[], Numbers] ? Name : never }[QuickCall];
type WithoutLast<List> = List extends [...infer Rest, unknown] ? Rest : never;

const ANSWERS: Partial<Record<string, Numbers>> = {
  PU8: new Uint8Array(1),
  PU16: new Uint16Array(1),
  PU32: new Uint32Array(1),
  PI32: new Int32Array(1),
  PF32: new Float32Array(1),
  PF64: new Float64Array(1),
};

/** The driver as the services use it: a failure is thrown as a DriverError, and a warning is not a failure. */
export class Api {
  constructor(
    readonly driver: Driver,
    /** Told of every call but `read` and the property getters. */
    private readonly onCall: (record: CallRecord) => void,
  ) {}

  has(name: CallName): boolean {
    return this.driver[name] !== undefined;
  }

  /** Gives the code instead of throwing, for work that has to go on whatever happens. */
  attempt<Name extends QuickCall>(name: Name, ...args: ArgsOf<Name>): number {
    const code = this.invoke(name, args) as number;
    this.onCall({ name, args, code });
    return code;
  }

  call<Name extends QuickCall>(name: Name, ...args: ArgsOf<Name>): void {
    check(name, this.attempt(name, ...args));
  }

  async callSlow<Name extends SlowCall>(name: Name, ...args: ArgsOf<Name>): Promise<void> {
    const code = await this.invoke(name, args);
    this.onCall({ name, args, code });
    check(name, code);
  }

  /** `read('AxGetState', axis)` supplies the last pointer and gives what the driver put there. */
  read<Name extends ReadCall>(name: Name, ...args: WithoutLast<ArgsOf<Name>>): number {
    const answer = ANSWERS[CALLS[name].params.at(-1)?.[0] ?? ''];
    check(name, this.invoke(name, [...args, answer]) as number);
    return answer?.[0] ?? NaN;
  }

  get(handle: Handle, name: PropertyName): number {
    return numberFromBytes(PROPERTIES[name].type, this.getBytes(handle, name));
  }

  getText(handle: Handle, name: PropertyName): string {
    return readCString(this.getBytes(handle, name));
  }

  /** Undefined where the card or the driver lacks the property. */
  tryGet(handle: Handle, name: PropertyName): number | undefined {
    try {
      return this.get(handle, name);
    } catch (error) {
      if (error instanceof DriverError) return undefined;
      throw error;
    }
  }

  set(handle: Handle, name: PropertyName, value: number): void {
    // To an older driver a later ID may mean something else, so never write what cannot be read.
    this.getBytes(handle, name);
    const { id, type } = PROPERTIES[name];
    const bytes = numberToBytes(type, value);
    this.call('SetProperty', handle, id, bytes, bytes.length);
  }

  private getBytes(handle: Handle, name: PropertyName): Uint8Array {
    const { id, type } = PROPERTIES[name];
    const bytes = new Uint8Array(PROPERTY_BYTES[type]);
    check('GetProperty', this.driver.GetProperty(handle, id, bytes, Uint32Array.of(bytes.length)));
    return bytes;
  }

  private invoke(name: CallName, args: readonly unknown[]): number | Promise<number> {
    const method = this.driver[name] as ((...args: readonly unknown[]) => number | Promise<number>) | undefined;
    return method ? method.call(this.driver, ...args) : Code.FunctionNotSupport;
  }
}
