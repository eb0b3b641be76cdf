import { Code } from '#app/card/error-codes';
import {
  AXIS_PROPERTIES,
  DEVICE_PROPERTIES,
  GROUP_PROPERTIES,
  PROPERTIES,
  type Property,
  type PropertyName,
} from '#app/card/properties';
import type { Driver, Handle } from '../../driver';
import { answer, type Host } from '../host';
import type { PropertyAccess } from '../properties/access';
import { axisProperties } from '../properties/axis';
import { deviceProperties } from '../properties/device';
import { groupProperties } from '../properties/group';

function namesById<Name extends string>(table: Record<Name, Property>): Map<number, Name> {
  return new Map((Object.keys(table) as Name[]).map((name) => [table[name].id, name]));
}

const DEVICE_NAMES = namesById(DEVICE_PROPERTIES);
const AXIS_NAMES = namesById(AXIS_PROPERTIES);
const GROUP_NAMES = namesById(GROUP_PROPERTIES);

interface Slot {
  readonly property: Property;
  get(): number | string;
  set(value: number): number;
}

function slotOf<Name extends PropertyName>(access: PropertyAccess<Name>, name: Name | undefined): Slot | number {
  if (!name) return Code.PropertyIDNotSupport;
  return (
    access.refusal(name) || {
      property: PROPERTIES[name],
      get: () => access.get(name),
      set: (value) => access.set(name, value),
    }
  );
}

const CARRIERS = { U32: Uint32Array, I32: Int32Array, F64: Float64Array };

function encode({ type }: Property, value: number | string): Uint8Array {
  if (type === 'TEXT') return new TextEncoder().encode(`${value}\0`);
  return new Uint8Array(CARRIERS[type].of(Number(value)).buffer);
}

export function propertyCalls({ handles }: Host) {
  /** Or the code that refuses it. */
  function find(handle: Handle, id: number): Slot | number {
    const opened = handles.get(handle);
    if (opened?.kind === 'device') return slotOf(deviceProperties(opened.client.card), DEVICE_NAMES.get(id));
    if (opened?.kind === 'axis') return slotOf(axisProperties(opened.axis), AXIS_NAMES.get(id));
    return opened?.kind === 'group' ? slotOf(groupProperties(opened.group), GROUP_NAMES.get(id)) : Code.InvalidHandle;
  }

  function get(handle: Handle, id: number, buffer: Uint8Array, length: Uint32Array): number {
    const slot = find(handle, id);
    if (typeof slot === 'number') return slot;
    const bytes = encode(slot.property, slot.get());
    const room = Math.min(length[0] ?? 0, buffer.length);
    length[0] = bytes.length;
    if (room < bytes.length) return Code.InvalidInputParam;
    buffer.set(bytes);
    return Code.SUCCESS;
  }

  function set(handle: Handle, id: number, buffer: Uint8Array, length: number): number {
    const slot = find(handle, id);
    if (typeof slot === 'number') return slot;
    const { type, readOnly } = slot.property;
    if (readOnly || type === 'TEXT') return Code.PropertyIDReadOnly;
    const value = new CARRIERS[type](1);
    if (Math.min(length, buffer.length) < value.byteLength) return Code.InvalidInputParam;
    new Uint8Array(value.buffer).set(buffer.subarray(0, value.byteLength));
    return slot.set(value[0] ?? 0);
  }

  const fits = (slot: Slot, type: keyof typeof CARRIERS) =>
    slot.property.type !== 'TEXT' && (slot.property.type === 'F64') === (type === 'F64');

  const typedGet =
    (type: keyof typeof CARRIERS) => (handle: Handle, id: number, value: { [index: number]: number }) => {
      const slot = find(handle, id);
      if (typeof slot === 'number') return slot;
      return fits(slot, type) ? answer(value, Number(slot.get())) : Code.DataSizeNotCorrect;
    };

  const typedSet = (type: keyof typeof CARRIERS) => (handle: Handle, id: number, value: number) => {
    const slot = find(handle, id);
    if (typeof slot !== 'number' && !fits(slot, type)) return Code.DataSizeNotCorrect;
    const bytes = new Uint8Array(CARRIERS[type].of(value).buffer);
    return set(handle, id, bytes, bytes.length);
  };

  return {
    GetProperty: get,
    SetProperty: set,
    GetU32Property: typedGet('U32'),
    GetI32Property: typedGet('I32'),
    GetF64Property: typedGet('F64'),
    SetU32Property: typedSet('U32'),
    SetI32Property: typedSet('I32'),
    SetF64Property: typedSet('F64'),
  } satisfies Partial<Driver>;
}
