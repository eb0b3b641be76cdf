import { check } from '#app/card/driver-error';
import type { Driver } from './driver';

/** The C struct DEVLIST: a U32 number, 50 bytes of name, an I16 count of sub-devices. */
export const DEVLIST_BYTES = 56;
const NAME_OFFSET = 4;
const NAME_BYTES = 50;

export interface DeviceEntry {
  number: number;
  name: string;
}

/** Ends the listed name of each of our simulated cards. Through the shim, nothing else tells them apart. */
export const SIMULATED_MARK = '(simulated)';

export function readCString(bytes: Uint8Array): string {
  const end = bytes.indexOf(0);
  return new TextDecoder('latin1').decode(end < 0 ? bytes : bytes.subarray(0, end));
}

export function readDeviceEntry(list: Uint8Array, index: number): DeviceEntry {
  const start = index * DEVLIST_BYTES;
  return {
    number: new DataView(list.buffer, list.byteOffset).getUint32(start, true),
    name: readCString(list.subarray(start + NAME_OFFSET, start + NAME_OFFSET + NAME_BYTES)),
  };
}

export function writeDeviceEntry(list: Uint8Array, index: number, entry: DeviceEntry): void {
  const start = index * DEVLIST_BYTES;
  list.fill(0, start, start + DEVLIST_BYTES);
  new DataView(list.buffer, list.byteOffset).setUint32(start, entry.number, true);
  new TextEncoder().encodeInto(entry.name, list.subarray(start + NAME_OFFSET, start + NAME_OFFSET + NAME_BYTES - 1));
}

const MAX_CARDS = 100;

export function listCards(driver: Pick<Driver, 'GetAvailableDevs'>): DeviceEntry[] {
  const list = new Uint8Array(MAX_CARDS * DEVLIST_BYTES);
  const count = new Uint32Array(1);
  check('GetAvailableDevs', driver.GetAvailableDevs(list, MAX_CARDS, count));
  return Array.from({ length: Math.min(count[0] ?? 0, MAX_CARDS) }, (_, index) => readDeviceEntry(list, index));
}
