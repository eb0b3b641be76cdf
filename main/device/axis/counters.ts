import type { Api } from '../api';
import type { Axis, Card } from '../cards/card';
import { requireNoSlave } from './couplings';
import { requireAtRest } from './guards';

export type CounterCall = 'AxGetCmdPosition' | 'AxGetActualPosition';

/** The driver gives a counter divided by the axis's PPU. */
export function readPulses(api: Api, { handle }: Axis, counter: CounterCall = 'AxGetCmdPosition'): number {
  return Math.round(api.read(counter, handle) * api.get(handle, 'CFG_AxPPU'));
}

export function zeroCounters(api: Api, { handle }: Axis): void {
  api.call('AxSetCmdPosition', handle, 0);
  api.call('AxSetActualPosition', handle, 0);
}

/** All of them or none: counters that were zeroed apart no longer describe one point. */
export function resetTogether(api: Api, card: Card, axes: readonly Axis[]): void {
  for (const axis of axes) {
    requireNoSlave(card, axis);
    requireAtRest(api, axis);
  }
  for (const axis of axes) zeroCounters(api, axis);
}
