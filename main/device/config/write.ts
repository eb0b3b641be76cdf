import type { PropertyName } from '#app/card/properties';
import { keyOf, nearlyEqual, settingField } from '#app/config/config';
import { writableOf, type CardValues, type Target } from '#app/config/plan';
import { writeOrder } from '#app/config/write-order';
import { describeError, message, Problem, type Message } from '#app/message';
import type { Api } from '../api';
import type { Card } from '../cards/card';
import { yieldToStops } from '../clock';

/** Writes what differs, then reads everything back. It gives each failure, and goes on only if asked for the next. */
function* writeTarget(api: Api, card: Card, { axis, values }: Target): Generator<Message, undefined> {
  const handle = axis === null ? card.handle : card.axis(axis).handle;
  const read = (name: PropertyName) => api.tryGet(handle, name) ?? NaN;
  for (const [name, value] of writeOrder(values, read)) {
    try {
      if (!nearlyEqual(read(name), value)) api.set(handle, name, value);
    } catch (error) {
      yield message('config.writeRefused', {
        field: settingField(axis, keyOf(name)),
        value,
        cause: describeError(error),
      });
    }
  }
  for (const [name, value] of Object.entries(values) as [PropertyName, number][]) {
    const actual = read(name);
    if (!nearlyEqual(actual, value)) {
      yield message('config.readBackDiffers', { field: settingField(axis, keyOf(name)), value, actual });
    }
  }
}

/** Puts back all that it can, and gives the first thing that it could not. */
async function restore(api: Api, card: Card, before: CardValues, touched: readonly Target[]) {
  const failures: Message[] = [];
  for (const { axis } of touched) {
    const values = writableOf((axis === null ? before.device : before.axes[axis]) ?? {});
    failures.push(...writeTarget(api, card, { axis, values }));
    await yieldToStops();
  }
  return failures[0];
}

/** All or nothing. A stop does not cut it short: nothing moves, and half a config is worse than either whole. */
export async function writeOrRestore(api: Api, card: Card, before: CardValues, targets: Target[]): Promise<void> {
  for (const [index, target] of targets.entries()) {
    const cause = writeTarget(api, card, target).next().value;
    if (cause) {
      const failure = await restore(api, card, before, targets.slice(0, index + 1));
      throw failure ? new Problem('config.notRestored', { cause, failure }) : new Problem('config.restored', { cause });
    }
    await yieldToStops();
  }
}
