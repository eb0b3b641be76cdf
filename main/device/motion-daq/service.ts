import {
  DAQ_PERIOD_MS,
  DAQ_SOURCES,
  DaqTrigger,
  isAcquiring,
  isEnabled,
  type DaqChannel,
  type DaqConfig,
  type DaqCurve,
} from '#app/card/motion-daq';
import type { motionDaqCommands } from '#app/contract/motion-daq';
import { message, Problem } from '#app/message';
import { requireInRange } from '#app/numbers';
import type { Card } from '../cards/card';
import type { Context, Handlers } from '../context';
import { readChannels, readNewSamples, writeChannel } from './channels';

/** Kept here because configuring a channel may empty the card's buffer. */
interface Acquisition {
  curves: DaqCurve[];
  /** The curves that the card may still add to. */
  growing: Set<DaqCurve>;
  revision: number;
}

const SETTINGS = ['period', 'axis', 'method', 'type', 'count'] as const;

export function motionDaqService({ api, cards }: Context): Handlers<typeof motionDaqCommands> {
  const acquisitions = new WeakMap<Card, Acquisition>();
  let lastRevision = 0;

  const maxCount = (card: Card) => api.get(card.handle, 'FT_DevMDAQMaxBufCount');

  /** Reads the channels, and takes whatever they have recorded since the last time. */
  function collect(card: Card): DaqChannel[] {
    const channels = readChannels(api, card);
    const acquisition = acquisitions.get(card);
    if (!acquisition) return channels;
    for (const curve of acquisition.growing) {
      const channel = channels[curve.channel];
      // Another program has taken the channel over: what it holds now is no part of this curve.
      if (!channel || channel.recorded < curve.pulses.length || SETTINGS.some((key) => channel[key] !== curve[key])) {
        acquisition.growing.delete(curve);
      } else if (channel.recorded > curve.pulses.length) {
        curve.pulses.push(...readNewSamples(api, card, curve, channel.recorded));
        acquisition.revision = ++lastRevision;
      }
    }
    return channels;
  }

  function requireIdle(card: Card): DaqChannel[] {
    const channels = collect(card);
    if (isAcquiring(channels)) throw new Problem('motionDaq.acquiring');
    return channels;
  }

  function checkChange(card: Card, { axis, method, type, count }: Partial<DaqConfig>): void {
    const whole = (max: number) => ({ min: 0, max, integer: true });
    if (axis !== undefined) card.axis(axis);
    if (type !== undefined) requireInRange(type, whole(DAQ_SOURCES.length - 1), message('motionDaq.type'));
    if (count !== undefined) requireInRange(count, whole(maxCount(card)), message('motionDaq.count'));
    if (method === undefined || method <= DaqTrigger.Software) return;
    const last = DaqTrigger.FirstAxis + card.axes.length - 1;
    if (method < DaqTrigger.FirstAxis || method > last) throw new Problem('motionDaq.noSuchMethod', { method, last });
  }

  function sharePeriod(card: Card, channels: readonly DaqChannel[], period: number): void {
    for (const [index, channel] of channels.entries()) {
      if (channel.period !== period) writeChannel(api, card, index, { ...channel, period });
    }
  }

  function emptyBuffers(card: Card, channels: readonly DaqChannel[]): void {
    for (const index of channels.keys()) api.call('DevMDaqReset', card.handle, index);
  }

  return {
    'motionDaq.status': ({ device }) => {
      const card = cards.get(device);
      const channels = collect(card);
      return { channels, maxCount: maxCount(card), revision: acquisitions.get(card)?.revision ?? 0 };
    },
    'motionDaq.curves': ({ device }) => {
      const card = cards.get(device);
      collect(card);
      return structuredClone(acquisitions.get(card)?.curves ?? []);
    },
    'motionDaq.setPeriod': ({ device, period }) => {
      const card = cards.get(device);
      requireInRange(period, DAQ_PERIOD_MS, message('motionDaq.period'));
      sharePeriod(card, requireIdle(card), period);
    },
    'motionDaq.setChannel': ({ device, channel, change }) => {
      const card = cards.get(device);
      const channels = requireIdle(card);
      const config = channels[channel];
      if (!config) throw new Problem('motionDaq.noSuchChannel', { channel, last: channels.length - 1 });
      checkChange(card, change);
      const { axis = config.axis, method = config.method, type = config.type, count = config.count } = change;
      writeChannel(api, card, channel, { period: config.period, axis, method, type, count });
    },
    'motionDaq.start': ({ device }) => {
      const card = cards.get(device);
      const channels = requireIdle(card);
      if (!channels.some(isEnabled)) throw new Problem('motionDaq.noChannel');
      // Another program may have left the channels with periods of their own. The panel shows the first one's.
      const period = channels[0]?.period ?? 0;
      sharePeriod(card, channels, period);
      emptyBuffers(card, channels);
      api.call('DevMDaqStart', card.handle);
      const curves = channels
        .map(({ axis, method, type, count }, channel): DaqCurve => ({
          channel,
          period,
          axis,
          method,
          type,
          count,
          pulses: [],
        }))
        .filter(isEnabled);
      acquisitions.set(card, { curves, growing: new Set(curves), revision: ++lastRevision });
    },
    'motionDaq.stop': ({ device }) => api.call('DevMDaqStop', cards.get(device).handle),
    'motionDaq.clear': ({ device }) => {
      const card = cards.get(device);
      emptyBuffers(card, requireIdle(card));
      acquisitions.delete(card);
    },
  };
}
