import { PROPERTIES, type PropertyName } from '../card/properties';
import { CEILING, SCALE_PROPERTIES, type PropertyValues } from '../card/property-rules';

export type Write = readonly [name: PropertyName, value: number];

const MAXIMA: PropertyName[] = ['CFG_AxMaxVel', 'CFG_AxMaxAcc', 'CFG_AxMaxDec'];

const isSwitch = (name: PropertyName) => PROPERTIES[name].options === 'enable' || name === 'CFG_AxErcEnableMode';

function topCeiling(name: PropertyName): PropertyName {
  const ceiling = CEILING[name];
  return ceiling ? topCeiling(ceiling) : name;
}

/**
 * The writes that take any state to `target`: the scale, the maxima, then the speeds.
 * It is lazy, as the order of two speeds depends on what `read` gives at the new scale.
 */
export function* writeOrder(target: PropertyValues, read: (name: PropertyName) => number): Generator<Write> {
  const writes = Object.entries(target) as [PropertyName, number][];
  const named = (names: readonly PropertyName[]) => writes.filter(([name]) => names.includes(name));
  const speeds = writes.filter(([name]) => CEILING[name]);

  yield* named(SCALE_PROPERTIES);
  // A state being put back may have a speed above its maximum: the driver allows that if the maximum fell last.
  for (const [maximum, value] of named(MAXIMA)) {
    const below = speeds.filter(([name]) => topCeiling(name) === maximum).map(([, speed]) => speed);
    yield [maximum, Math.max(value, ...below)];
  }
  // A start speed falls before its running speed does, and rises after it.
  const startSpeeds = speeds.filter(([name]) => name.endsWith('VelLow'));
  yield* startSpeeds.filter(([name, value]) => value < read(name));
  yield* speeds.filter((write) => !startSpeeds.includes(write));
  yield* startSpeeds;
  yield* named(MAXIMA);

  // Enabling general outputs switches off compare, cam DO and ERC, so it goes before them.
  yield* named(['CFG_AxGenDoEnable']);
  const rest = writes.filter(
    ([name]) => !CEILING[name] && ![...SCALE_PROPERTIES, ...MAXIMA, 'CFG_AxGenDoEnable'].includes(name),
  );
  // No function is on while only some of its settings are new, unless it is on both before and after.
  yield* rest.filter(([name, value]) => isSwitch(name) && value === 0);
  yield* rest.filter(([name]) => !isSwitch(name));
  yield* rest.filter(([name, value]) => isSwitch(name) && value !== 0);
}
