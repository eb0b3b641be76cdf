import type { DeviceListing } from '#app/card/status';
import { Problem } from '#app/message';
import { listCards, type DeviceEntry } from '#bridge/device-list';
import type { Handle } from '#bridge/driver';
import type { Api } from '../api';
import { now } from '../clock';
import { readAxisSettings, readAxisStatus } from '../status/read';
import { Card } from './card';
import type { Claim, Claimer } from './claims';
import { isSimulated, readFeatures } from './features';

export interface CardHandles {
  device: Handle;
  axes: Handle[];
  groups: Handle[];
}

export function handlesOf(card: Card): CardHandles {
  return {
    device: card.handle,
    axes: card.axes.map((axis) => axis.handle),
    groups: [...card.groups].map((group) => group.handle),
  };
}

/** Goes on whatever the driver answers: the card may be gone. */
export function closeHandles(api: Api, { device, axes, groups }: CardHandles): void {
  for (const group of groups) api.attempt('GpClose', BigUint64Array.of(group));
  for (const axis of axes) api.attempt('AxClose', BigUint64Array.of(axis));
  api.attempt('DevClose', BigUint64Array.of(device));
}

async function openDevice(api: Api, number: number): Promise<Handle> {
  const handle = new BigUint64Array(1);
  await api.callSlow('DevOpen', number, handle);
  return handle[0] ?? 0n;
}

/** The driver's list has no axis count, so each card is opened for a moment. One that cannot be shows 0. */
async function countAxes(api: Api, entry: DeviceEntry, claimer: Claimer): Promise<number> {
  let claim: Claim | undefined;
  try {
    claim = await claimer(entry);
    const device = await openDevice(api, entry.number);
    const axes = api.tryGet(device, 'FT_DevAxesCount') ?? 0;
    closeHandles(api, { device, axes: [], groups: [] });
    return axes;
  } catch (error) {
    if (error instanceof Problem) return 0;
    throw error;
  } finally {
    claim?.release();
  }
}

export async function listDevices(api: Api, claimer: Claimer): Promise<DeviceListing[]> {
  const devices: DeviceListing[] = [];
  for (const entry of listCards(api.driver)) {
    devices.push({ ...entry, axes: await countAxes(api, entry, claimer), simulated: isSimulated(entry) });
  }
  return devices;
}

/** Only opens and reads. */
export async function openCard(api: Api, listing: DeviceListing, hasMachine: boolean, claim: Claim): Promise<Card> {
  const device = await openDevice(api, listing.number);
  const handles: Handle[] = [];
  try {
    const count = api.get(device, 'FT_DevAxesCount');
    for (let index = 0; index < count; index++) {
      const handle = new BigUint64Array(1);
      api.call('AxOpen', device, index, handle);
      handles.push(handle[0] ?? 0n);
    }
    const axes = handles.map((handle, index) => ({
      index,
      handle,
      status: readAxisStatus(api, handle),
      settings: readAxisSettings(api, handle),
    }));
    const features = readFeatures(api, device, handles, hasMachine);
    const card = new Card({ ...listing, axes: count, features }, device, axes, claim);
    card.readAt = now();
    return card;
  } catch (error) {
    closeHandles(api, { device, axes: handles, groups: [] });
    throw error;
  }
}
