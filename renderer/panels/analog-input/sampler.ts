import { create } from 'zustand';
import type { AnalogReading } from '#app/contract/io';
import { send } from '../../state/commands';
import { useStatus } from '../../state/status';
import { trendOf } from './trend';

// Sampling lives outside any component, so that the trend goes on while an axis is moved on another tab.

export const usePeriod = create(() => ({ ms: 200 }));

/** By card: the latest reading, and whether a later one has failed. */
export const useReadings = create<Record<number, { reading?: AnalogReading; failed?: boolean }>>(() => ({}));

/** By card: the one loop that may go on. */
const loops = new Map<number, symbol>();

async function read(device: number): Promise<void> {
  try {
    const reading = await send('io.readAnalog', { device });
    trendOf(device, reading.channels.length).add(reading, usePeriod.getState().ms);
    useReadings.setState({ [device]: { reading } });
  } catch {
    useReadings.setState((all) => ({ [device]: { ...all[device], failed: true } }));
  }
}

/** Takes a reading now, and then one in each period until the card is closed. */
export async function sampleFromNow(device: number): Promise<void> {
  const loop = Symbol();
  loops.set(device, loop);
  while (loops.get(device) === loop) {
    if (!useStatus.getState().cards[device]) return useReadings.setState({ [device]: {} });
    await Promise.all([read(device), new Promise((resolve) => setTimeout(resolve, usePeriod.getState().ms))]);
  }
}
