import type { PropertyName } from '#app/card/properties';
import { pulsesPerUnit, SCALE_PROPERTIES, scalesWithPpu, type PropertyValues } from '#app/card/property-rules';
import { nearlyEqual } from '#app/config/config';
import { configOf, type CardValues } from '#app/config/plan';
import type { SetupStep } from '#app/contract/axis-setup';

/** Compared in pulses: a speed that only reads differently at a new scale has not changed. */
function changedNames(before: PropertyValues = {}, after: PropertyValues = {}): PropertyName[] {
  const held = (values: PropertyValues, name: PropertyName) =>
    (values[name] ?? 0) * (scalesWithPpu(name) ? pulsesPerUnit(values) : 1);
  const names = Object.keys(before) as PropertyName[];
  const changed = names.filter((name) => !nearlyEqual(held(before, name), held(after, name)));
  // A speed means nothing without the scale that it was read at.
  return changed.some(scalesWithPpu) ? [...changed, ...SCALE_PROPERTIES] : changed;
}

function pick(values: PropertyValues, names: readonly string[] = []): PropertyValues {
  return Object.fromEntries(Object.entries(values).filter(([name]) => names.includes(name)));
}

export function stepBetween(before: CardValues, after: CardValues): SetupStep | null {
  const device = changedNames(before.device, after.device);
  const axes = before.axes.map((values, axis) => changedNames(values, after.axes[axis]));
  if (device.length + axes.flat().length === 0) return null;
  const changedPart = (card: CardValues) =>
    configOf({ device: pick(card.device, device), axes: card.axes.map((values, axis) => pick(values, axes[axis])) });
  return { before: changedPart(before), after: changedPart(after) };
}
