import { AxisState, MAX_AXES } from '#app/card/constants';
import { Code, codeName, hex32, isFailure } from '#app/card/error-codes';
import { AXIS_PROPERTIES, DEVICE_PROPERTIES, type Property } from '#app/card/properties';
import { readCString, type DeviceEntry } from '../device-list';
import type { Driver, Handle } from '../driver';
import { numberFromBytes, PROPERTY_BYTES } from '../property-bytes';

/** All that the inspection may call. None of these moves an axis, switches an output or changes a setting. */
type ReadOnlyDriver = Pick<
  Driver,
  | 'DevOpen'
  | 'DevClose'
  | 'AxOpen'
  | 'AxClose'
  | 'GetProperty'
  | 'GetU32Property'
  | 'GetF64Property'
  | 'AxGetState'
  | 'AxGetMotionIO'
  | 'AxGetMotionStatus'
  | 'AxGetCmdPosition'
  | 'AxGetActualPosition'
  | 'AxGetCmdVelocity'
  | 'CheckMotionEvent'
>;

/** `note` is an answer worth knowing that the utility copes with, such as a property that the card lacks. */
export interface Finding {
  verdict: 'ok' | 'note' | 'FAILED';
  subject: string;
  answer: string;
}

const GROUP_EVENT_KINDS = 3;
const NO_EVENT: number[] = [Code.SUCCESS, Code.EventTimeOut, Code.DevEvtTimeOut, Code.DevNoEvt];

class Inspection {
  readonly findings: Finding[] = [];
  readonly #driver: ReadOnlyDriver;

  constructor(driver: ReadOnlyDriver) {
    this.#driver = driver;
  }

  async card(number: number): Promise<void> {
    const pointer = new BigUint64Array(1);
    if (!this.#succeeds('Acm_DevOpen', await this.#driver.DevOpen(number, pointer))) return;
    const device = pointer[0] ?? 0n;
    try {
      const axes = this.#properties('card', device, DEVICE_PROPERTIES).get('FT_DevAxesCount');
      const countable = typeof axes === 'number' && axes >= 1 && axes <= MAX_AXES;
      this.#expect('number of axes', countable, axes ?? 'unknown');
      if (!countable) return;
      for (let index = 0; index < axes; index++) this.#axis(device, index);
      const [axisEvents, groupEvents] = [new Uint32Array(axes), new Uint32Array(GROUP_EVENT_KINDS)];
      const code = await this.#driver.CheckMotionEvent(device, axisEvents, groupEvents, axes, GROUP_EVENT_KINDS, 10);
      this.#add(NO_EVENT.includes(code) ? 'ok' : 'note', 'an event check that times out', codeName(code));
    } finally {
      this.#succeeds('Acm_DevClose', this.#driver.DevClose(pointer));
    }
  }

  #axis(device: Handle, index: number): void {
    const label = `axis ${index}`;
    const pointer = new BigUint64Array(1);
    if (!this.#succeeds(`${label} Acm_AxOpen`, this.#driver.AxOpen(device, index, pointer))) return;
    const axis = pointer[0] ?? 0n;
    this.#status(label, axis);
    // The other axes have the same properties.
    if (index === 0) this.#typedReads(label, axis, this.#properties(label, axis, AXIS_PROPERTIES));
    this.#succeeds(`${label} Acm_AxClose`, this.#driver.AxClose(pointer));
  }

  /** Each output starts as a value that no card gives, to show a call that leaves it unwritten. */
  #status(label: string, axis: Handle): void {
    const report = (call: string, code: number, plausible: boolean, value: unknown) =>
      this.#expect(`${label} Acm_${call}`, !isFailure(code) && plausible, isFailure(code) ? codeName(code) : value);

    const state = Uint16Array.of(0xffff);
    const stateCode = this.#driver.AxGetState(axis, state);
    const stateName = Object.entries(AxisState).find(([, value]) => value === state[0])?.[0];
    report('AxGetState', stateCode, stateName !== undefined, stateName ?? state[0]);
    for (const call of ['AxGetMotionIO', 'AxGetMotionStatus'] as const) {
      const bits = Uint32Array.of(0xffffffff);
      report(call, this.#driver[call](axis, bits), bits[0] !== 0xffffffff, hex32(bits[0] ?? 0));
    }
    for (const call of ['AxGetCmdPosition', 'AxGetActualPosition', 'AxGetCmdVelocity'] as const) {
      const value = Float64Array.of(NaN);
      report(call, this.#driver[call](axis, value), Number.isFinite(value[0]), value[0]);
    }
  }

  #properties(label: string, handle: Handle, table: Record<string, Property>): Map<string, number | string> {
    const values = new Map<string, number | string>();
    for (const [name, { id, type }] of Object.entries(table)) {
      const bytes = new Uint8Array(PROPERTY_BYTES[type]);
      const code = this.#driver.GetProperty(handle, id, bytes, Uint32Array.of(bytes.length));
      if (isFailure(code)) {
        this.#add('note', `${label} ${name}`, codeName(code));
        continue;
      }
      const value = type === 'TEXT' ? readCString(bytes) : numberFromBytes(type, bytes);
      values.set(name, value);
      this.#expect(`${label} ${name}`, typeof value === 'string' || Number.isFinite(value), value);
    }
    return values;
  }

  /** Two ways to the same value agree only if both calls are declared rightly. */
  #typedReads(label: string, axis: Handle, values: Map<string, number | string>): void {
    const compare = (call: string, name: string, code: number | undefined, value: number | undefined) => {
      const subject = `${label} ${name} by Acm_${call}`;
      if (code === undefined) this.#add('note', subject, 'not exported');
      else if (isFailure(code)) this.#add('note', subject, codeName(code));
      else this.#expect(subject, value === values.get(name), value);
    };
    const [whole, real] = [new Uint32Array(1), new Float64Array(1)];
    const { CFG_AxPPU, PAR_AxVelHigh } = AXIS_PROPERTIES;
    compare('GetU32Property', 'CFG_AxPPU', this.#driver.GetU32Property?.(axis, CFG_AxPPU.id, whole), whole[0]);
    compare('GetF64Property', 'PAR_AxVelHigh', this.#driver.GetF64Property?.(axis, PAR_AxVelHigh.id, real), real[0]);
  }

  #succeeds(subject: string, code: number): boolean {
    return this.#expect(subject, !isFailure(code), codeName(code));
  }

  #expect(subject: string, holds: boolean, answer: unknown): boolean {
    this.#add(holds ? 'ok' : 'FAILED', subject, String(answer));
    return holds;
  }

  #add(verdict: Finding['verdict'], subject: string, answer: string): void {
    this.findings.push({ verdict, subject, answer });
  }
}

/** The part of the conformance suite that is safe on a real card: it opens the card, reads, and closes it. */
export async function inspectCard(driver: ReadOnlyDriver, { number }: DeviceEntry): Promise<Finding[]> {
  const inspection = new Inspection(driver);
  await inspection.card(number);
  return inspection.findings;
}
