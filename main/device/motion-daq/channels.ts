import { check } from '#app/card/driver-error';
import type { DaqChannel, DaqConfig, DaqCurve } from '#app/card/motion-daq';
import { Problem } from '#app/message';
import type { Api } from '../api';
import type { Card } from '../cards/card';

// These are polled, so they call the driver directly and stay out of the call log.

function readChannel({ driver }: Api, card: Card, channel: number): DaqChannel {
  const word = () => new Uint32Array(1);
  const [period, axis, method, type, count] = [word(), word(), word(), word(), word()];
  const recorded = new Uint16Array(1);
  const state = new Uint8Array(1);
  check('DevMDaqGetConfig', driver.DevMDaqGetConfig(card.handle, channel, period, axis, method, type, count));
  check('DevMDaqGetStatus', driver.DevMDaqGetStatus(card.handle, channel, recorded, state));
  return {
    period: period[0] ?? 0,
    axis: axis[0] ?? 0,
    method: method[0] ?? 0,
    type: type[0] ?? 0,
    count: count[0] ?? 0,
    recorded: recorded[0] ?? 0,
    state: state[0] ?? 0,
  };
}

export function readChannels(api: Api, card: Card): DaqChannel[] {
  const length = card.info.features.motionDaqChannels;
  if (length === 0) throw new Problem('motionDaq.unsupported', { card: card.info.name });
  return Array.from({ length }, (_, channel) => readChannel(api, card, channel));
}

export function writeChannel(api: Api, card: Card, channel: number, config: DaqConfig): void {
  const { period, axis, method, type, count } = config;
  api.call('DevMDaqConfig', card.handle, channel, period, axis, method, type, count);
}

/** The samples from the curve's end up to `recorded`. */
export function readNewSamples({ driver }: Api, card: Card, curve: DaqCurve, recorded: number): Int32Array {
  const start = curve.pulses.length;
  const samples = new Int32Array(recorded - start);
  check('DevMDaqGetData', driver.DevMDaqGetData(card.handle, curve.channel, start, samples.length, samples));
  return samples;
}
