import { DeviceFunction } from '#app/card/constants';
import { Code } from '#app/card/error-codes';
import { OPTIONS } from '#app/card/options';
import type { Driver } from '../../driver';
import type { Card } from '../card';
import { always, answer, type Host } from '../host';
import { DAQ_SAMPLES, DaqMethod, DaqType, type DaqChannel } from '../motion-daq';

const { DaqDi, DaqDo, DaqAi, MotionDaq } = DeviceFunction;
const PORT_BITS = 8;
const LONGEST_PERIOD_MS = 255;
const AI_STEPS = 4096;
const AI_SPAN_VOLTS = 20;

/** Offset binary over ±10 V. A differential reading, input 0 less input 1, comes on channel 1 only. */
function rawReading(card: Card, channel: number): number | undefined {
  const { ai } = card.setup;
  const differential = card.settings.get('CFG_DaqAiChanType') === OPTIONS.aiChannelType.values.differential;
  if (differential && channel !== 1) return undefined;
  const volts = differential ? (ai[0] ?? 0) - (ai[1] ?? 0) : ai[channel];
  if (volts === undefined) return undefined;
  return Math.min(Math.max(Math.round((volts / AI_SPAN_VOLTS + 0.5) * AI_STEPS), 0), AI_STEPS - 1);
}

const readByte = (bits: number, port: number, byte: Uint8Array) =>
  port === 0 ? answer(byte, bits) : Code.InvalidInputParam;
const readBit = (bits: number, channel: number, bit: Uint8Array) =>
  channel < PORT_BITS ? answer(bit, (bits >> channel) & 1) : Code.InvalidInputParam;

/** The card's own DI, DO and AI, and Motion DAQ. */
export function cardIoCalls({ onCard }: Host) {
  const onChannel = <Args extends unknown[]>(call: (channel: DaqChannel, ...args: Args) => number) =>
    onCard((card, id: number, ...args: Args) => {
      const channel = card.daq[id];
      return channel ? call(channel, ...args) : Code.Dsp_InvalidParameter;
    }, MotionDaq);

  const onEveryChannel = (act: (channel: DaqChannel) => void) =>
    onCard(
      always((card) => card.daq.forEach(act)),
      MotionDaq,
    );

  return {
    DaqDiGetByte: onCard((card, port, byte) => readByte(card.setup.di, port, byte), DaqDi),
    DaqDiGetBit: onCard((card, channel, bit) => readBit(card.setup.di, channel, bit), DaqDi),
    DaqDoGetByte: onCard((card, port, byte) => readByte(card.outputs, port, byte), DaqDo),
    DaqDoGetBit: onCard((card, channel, bit) => readBit(card.outputs, channel, bit), DaqDo),
    DaqDoSetByte: onCard((card, port, byte) => {
      if (port !== 0) return Code.InvalidInputParam;
      card.outputs = byte;
      return Code.SUCCESS;
    }, DaqDo),
    DaqDoSetBit: onCard((card, channel, on) => {
      if (channel >= PORT_BITS) return Code.InvalidInputParam;
      card.outputs = on ? card.outputs | (1 << channel) : card.outputs & ~(1 << channel);
      return Code.SUCCESS;
    }, DaqDo),
    DaqAiGetRawData: onCard((card, channel, data) => {
      const raw = rawReading(card, channel);
      return raw === undefined ? Code.InvalidInputParam : answer(data, raw);
    }, DaqAi),
    DaqAiGetVoltData: onCard((card, channel, volts) => {
      const raw = rawReading(card, channel);
      return raw === undefined ? Code.InvalidInputParam : answer(volts, (raw / AI_STEPS - 0.5) * AI_SPAN_VOLTS);
    }, DaqAi),

    DevMDaqConfig: onCard(({ daq, axes }, id, period, axis, method, type, count) => {
      if (period < 1 || period > LONGEST_PERIOD_MS) return Code.InvalidInputParam;
      if (axis >= axes.length) return Code.InvalidPhysicalAxis;
      const channel = daq[id];
      const triggerable = method !== DaqMethod.Di && method < DaqMethod.FirstAxis + axes.length;
      if (!channel || !triggerable || type > DaqType.Velocity || count > DAQ_SAMPLES) return Code.Dsp_InvalidParameter;
      channel.reset();
      channel.config = { period, axis, method, type, count };
      return Code.SUCCESS;
    }, MotionDaq),
    DevMDaqGetConfig: onChannel(({ config }, period, axis, method, type, count) => {
      period[0] = config.period;
      axis[0] = config.axis;
      method[0] = config.method;
      type[0] = config.type;
      return answer(count, config.count);
    }),
    DevMDaqStart: onEveryChannel((channel) => channel.start()),
    DevMDaqStop: onEveryChannel((channel) => channel.stop()),
    DevMDaqReset: onChannel(always((channel) => channel.reset())),
    DevMDaqGetStatus: onChannel((channel, count, status) => {
      count[0] = channel.recorded;
      return answer(status, channel.status);
    }),
    DevMDaqGetData: onChannel((channel, start, count, data) => {
      if (start + count > DAQ_SAMPLES) return Code.Dsp_DataIndexExceedBufSize;
      data.set(channel.samples.subarray(start, start + Math.min(count, data.length)));
      return Code.SUCCESS;
    }),
  } satisfies Partial<Driver>;
}
