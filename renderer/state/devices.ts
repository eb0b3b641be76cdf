import { create } from 'zustand';
import type { DeviceListing } from '#app/card/status';
import { describeError, type Message } from '#app/message';
import { send } from './commands';
import { attempt } from './notices';

interface Devices {
  /** Undefined until the driver has answered. */
  listed?: DeviceListing[];
  /** Why there is no list. */
  fault?: Message;
  selected?: number;
  /** The axis that the panels for one axis work on. */
  axis: number;
}

export const useDevices = create<Devices>(() => ({ axis: 0 }));

let lastChosen: number | undefined;

/** At the start. It also opens the card that the command line names. */
export async function listDevices(): Promise<void> {
  try {
    useDevices.setState({ listed: await send('cards.list', {}), fault: undefined });
    const { device } = await send('host.info', {});
    if (device !== undefined && lastChosen === undefined) await selectDevice(device);
  } catch (error) {
    useDevices.setState({ listed: [], fault: describeError(error) });
  }
}

export async function refreshDevices(): Promise<void> {
  await attempt(async () => {
    const listed = await send('cards.refresh', {});
    useDevices.setState({ listed, fault: undefined, selected: undefined, axis: 0 });
  });
}

/** Opens the card if it is not open, or is lost. Cards chosen earlier stay open. */
export async function selectDevice(device: number): Promise<void> {
  lastChosen = device;
  await attempt(async () => {
    await send('card.open', { device });
    // A busy card may answer after one that was chosen later.
    if (lastChosen !== device) return;
    if (useDevices.getState().selected !== device) useDevices.setState({ selected: device, axis: 0 });
  });
}

export function selectAxis(axis: number): void {
  useDevices.setState({ axis });
}
