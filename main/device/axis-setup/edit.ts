import { waitsForItself } from '#app/card/setup';
import { axesIn, nearlyEqual, sectionsOf, settingField, type Config, type ConfigSection } from '#app/config/config';
import { configOf, planConfig, type CardValues } from '#app/config/plan';
import type { SetupStep } from '#app/contract/axis-setup';
import { message, Problem } from '#app/message';
import type { Api } from '../api';
import type { Card } from '../cards/card';
import { editConfig } from '../config/apply';
import { readCardValues } from '../config/read';
import { stepBetween } from './step';

/** These share their pins with the general outputs. */
const SHARING_OUTPUTS = ['CmpEnable', 'CamDoEnable', 'ErcEnMde'];

function requireHeld(card: Config, expected: Config): void {
  for (const [axis, section] of sectionsOf(expected)) {
    const held = axis === null ? card.device : card.axes[axis];
    for (const [key, value] of Object.entries(section)) {
      if (nearlyEqual(held?.[key] ?? NaN, value)) continue;
      throw new Problem('setup.changedSince', { field: settingField(axis, key) });
    }
  }
}

/** A load passes over what it cannot send. An edit must not, or it would seem to have been made. */
function requireSendable(card: CardValues, config: Config): void {
  const [skipped] = planConfig(card, config).plan.skipped;
  if (skipped) {
    const { axis, key, value, reason } = skipped;
    const field = settingField(axis, key);
    throw new Problem('setup.notSent', { field, value, reason: message(`config.skip.${reason}`) });
  }
}

function requireAnotherStarter({ axes }: Config): void {
  const axis = axes.findIndex(({ SimStartSource = 0 }, index) =>
    waitsForItself('CFG_AxSimStartSource', SimStartSource, index),
  );
  if (axis >= 0) throw new Problem('setup.waitsForItself', { axis });
}

/** The card switches the sharing functions off as general outputs go on; `editConfig` alone would put them back. */
function withOutputsFreed(section: ConfigSection, held: ConfigSection = {}): ConfigSection {
  if (section.GenDoEnable !== 1 || held.GenDoEnable === 1) return section;
  return { ...Object.fromEntries(SHARING_OUTPUTS.filter((key) => key in held).map((key) => [key, 0])), ...section };
}

/** Every edit of a setting, from Axis Setup or from a dialog. It is refused unless the card holds `expected`. */
export async function editSettings(
  api: Api,
  card: Card,
  { config, expected }: { config: Config; expected?: Config },
  signal: AbortSignal,
): Promise<SetupStep | null> {
  const edited = axesIn(config).map((index) => card.axis(index));
  const before = await readCardValues(api, card, edited);
  const held = configOf(before);
  if (expected) requireHeld(held, expected);
  requireSendable(before, config);
  requireAnotherStarter(config);
  signal.throwIfAborted();
  const axes = config.axes.map((section, axis) => withOutputsFreed(section, held.axes[axis]));
  await editConfig(api, card, { device: config.device, axes });
  return stepBetween(before, await readCardValues(api, card, edited));
}
