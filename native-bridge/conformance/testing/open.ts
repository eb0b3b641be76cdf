import { check } from '#app/card/driver-error';
import type { Driver, Handle } from '../../driver';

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
