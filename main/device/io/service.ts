import { OPTIONS } from '#app/card/options';
import { allowedOptions, propertyFault } from '#app/card/property-rules';
import type { CardFeatures } from '#app/card/status';
import type { ioCommands } from '#app/contract/io';
import { message, Problem, throwIfFault, type MessageKey } from '#app/message';
import type { Card } from '../cards/card';
import { now } from '../clock';
import type { Context, Handlers } from '../context';
import { DigitalWatch } from './digital-watch';

const { singleEnded, differential: DIFFERENTIAL } = OPTIONS.aiChannelType.values;
const DIFFERENTIAL_CHANNEL = 1;

export function ioService({ api, cards, events }: Context): Handlers<typeof ioCommands> {
  const watches = new WeakMap<Card, DigitalWatch>();
  events.on('closing', (card) => watches.get(card)?.end());

  function cardWith(device: number, count: (features: CardFeatures) => number, name: MessageKey): Card {
    const card = cards.get(device);
    if (count(card.info.features) === 0) throw new Problem('card.lacks', { card: card.info.name, name: message(name) });
    return card;
  }
  const withOutputs = (device: number) => cardWith(device, (has) => has.digitalOutputs, 'io.outputs').handle;
  const withAnalog = (device: number) => cardWith(device, (has) => has.analogInputs, 'panel.analogInput');
  const offered = ({ handle }: Card) => ({ FT_DaqAiRangeMap: api.get(handle, 'FT_DaqAiRangeMap') });

  return {
    'io.readDigital': ({ device }) => {
      const card = cardWith(device, (has) => has.digitalInputs + has.digitalOutputs, 'panel.digitalIo');
      const watch = watches.get(card) ?? new DigitalWatch(api, card);
      watches.set(card, watch);
      return watch.history();
    },
    'io.setBit': ({ device, bit, on }) => api.call('DaqDoSetBit', withOutputs(device), bit, Number(on)),
    'io.setByte': ({ device, byte }) => api.call('DaqDoSetByte', withOutputs(device), 0, byte),
    'io.readAnalog': ({ device }) => {
      const card = withAnalog(device);
      const { handle } = card;
      const differential = api.get(handle, 'CFG_DaqAiChanType') === DIFFERENTIAL;
      const read = (channel: number) =>
        differential && channel !== DIFFERENTIAL_CHANNEL
          ? null
          : { volts: api.read('DaqAiGetVoltData', handle, channel), raw: api.read('DaqAiGetRawData', handle, channel) };
      return {
        at: now(),
        differential,
        range: api.get(handle, 'CFG_DaqAiRanges'),
        ranges: allowedOptions('CFG_DaqAiRanges', offered(card))?.map(({ value }) => value) ?? [],
        channels: Array.from({ length: card.info.features.analogInputs }, (_, channel) => read(channel)),
      };
    },
    'io.setAnalog': ({ device, differential, range }) => {
      const card = withAnalog(device);
      if (range !== undefined) {
        throwIfFault(propertyFault('CFG_DaqAiRanges', range, offered(card), message('analog.range')));
        api.set(card.handle, 'CFG_DaqAiRanges', range);
      }
      if (differential !== undefined)
        api.set(card.handle, 'CFG_DaqAiChanType', differential ? DIFFERENTIAL : singleEnded);
    },
  };
}
