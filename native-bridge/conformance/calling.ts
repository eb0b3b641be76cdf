import { DriverError } from '#app/card/driver-error';
import { isFailure } from '#app/card/error-codes';
import { DEVLIST_BYTES, readDeviceEntry, type DeviceEntry } from '../device-list';
import type { Driver, Handle } from '../driver';

const MAX_CARDS = 100;

export function check(call: string, code: number): void {
  if (isFailure(code)) throw new DriverError(call, code);
}

export function listCards(driver: Pick<Driver, 'GetAvailableDevs'>): DeviceEntry[] {
  const list = new Uint8Array(MAX_CARDS * DEVLIST_BYTES);
  const count = new Uint32Array(1);
  check('GetAvailableDevs', driver.GetAvailableDevs(list, MAX_CARDS, count));
  return Array.from({ length: Math.min(count[0] ?? 0, MAX_CARDS) }, (_, index) => readDeviceEntry(list, index));
}

export async function openDevice(driver: Pick<Driver, 'DevOpen'>, number: number): Promise<Handle> {
  const device = new BigUint64Array(1);
  check('DevOpen', await driver.DevOpen(number, device));
  return device[0] ?? 0n;
}

export function openAxis(driver: Pick<Driver, 'AxOpen'>, device: Handle, index: number): Handle {
  const axis = new BigUint64Array(1);
  check('AxOpen', driver.AxOpen(device, index, axis));
  return axis[0] ?? 0n;
}
