import { Interpolation } from '#app/card/constants';
import type { AxisProperty, GroupProperty } from '#app/card/properties';
import { propertyFault } from '#app/card/property-rules';
import { speedsFault, type SpeedLimits } from '#app/card/speeds';
import { isAtRest } from '#app/card/status';
import type { GroupChanges } from '#app/contract/group';
import { message, Problem, throwIfFault, type Message } from '#app/message';
import type { Follower, GroupAxis, GroupSetup } from '#app/path/group';
import { directionOf } from '#app/path/turns';
import type { Api } from '../api';
import { readPulses } from '../axis/counters';
import type { Axis } from '../cards/card';
import type { NumberedGroup } from './groups';

type Setting = keyof GroupChanges;

const PROPERTY = {
  velLow: 'PAR_GpVelLow',
  velHigh: 'PAR_GpVelHigh',
  acc: 'PAR_GpAcc',
  dec: 'PAR_GpDec',
  sCurve: 'PAR_GpJerk',
  plane: 'PAR_GpRefPlane',
  blendTime: 'CFG_GpBldTime',
  speedForward: 'CFG_GpSFEnable',
} as const satisfies Record<Setting, GroupProperty>;

const SETTINGS = Object.keys(PROPERTY) as Setting[];

function readAxis(api: Api, { handle, index }: Axis, position: number): GroupAxis {
  const limit = (enable: AxisProperty, value: AxisProperty) =>
    api.tryGet(handle, enable) === 1 ? api.get(handle, value) : undefined;
  return {
    name: String(index),
    position,
    ppu: api.get(handle, 'CFG_AxPPU'),
    maxVel: api.get(handle, 'CFG_AxMaxVel'),
    softMin: limit('CFG_AxSwMelEnable', 'CFG_AxSwMelValue'),
    softMax: limit('CFG_AxSwPelEnable', 'CFG_AxSwPelValue'),
  };
}

/** The follower's counter tells how far the tool has turned from the start vector: forwards is clockwise. */
function readFollower(api: Api, group: NumberedGroup, atRest: boolean): Follower | undefined {
  const { follower, tangent, followerPulses: pulses } = group;
  if (!follower || !tangent || !pulses) return undefined;
  if (atRest) pulses.rested = readPulses(api, follower);
  const { vector, moduleRange, opposite } = tangent;
  const turned = ((pulses.rested - pulses.engaged) * 360) / moduleRange;
  return {
    name: String(follower.index),
    heading: directionOf(...vector) + (opposite ? turned : -turned),
    moduleRange,
    maxAcc: api.get(follower.handle, 'CFG_AxMaxAcc') * api.get(follower.handle, 'CFG_AxPPU'),
  };
}

/** While a member moves, the positions stay those that the motion began from, so a preview holds still. */
export function readSetup(api: Api, group: NumberedGroup): GroupSetup {
  const { handle, axes, card, founder } = group;
  const atRest = axes.every((axis) => isAtRest(api.read('AxGetState', axis.handle)));
  if (!group.restPositions || atRest) {
    group.restPositions = axes.map((axis) => api.read('AxGetCmdPosition', axis.handle));
  }
  const positions = group.restPositions;
  const optional = (setting: Setting) => api.tryGet(handle, PROPERTY[setting]) ?? 0;
  return {
    axes: axes.map((axis, place) => readAxis(api, axis, positions[place] ?? 0)),
    interpolation: card.info.features.interpolation,
    ppu: api.tryGet(handle, 'CFG_GpPPU') || api.get(founder.handle, 'CFG_AxPPU'),
    velLow: api.get(handle, PROPERTY.velLow),
    velHigh: api.get(handle, PROPERTY.velHigh),
    acc: api.get(handle, PROPERTY.acc),
    dec: api.get(handle, PROPERTY.dec),
    sCurve: optional('sCurve') !== 0,
    plane: optional('plane'),
    blendTime: optional('blendTime'),
    speedForward: optional('speedForward') !== 0,
    follower: readFollower(api, group, atRest),
  };
}

/** Each move is checked against every member's maximum speed. A ramp may fall on any member in full. */
export function readLimits(api: Api, { axes, founder }: NumberedGroup, { ppu }: GroupSetup): SpeedLimits {
  const ofAxis = ({ handle }: Axis, name: AxisProperty) => (api.get(handle, name) * api.get(handle, 'CFG_AxPPU')) / ppu;
  const least = (name: AxisProperty) => Math.min(...axes.map((axis) => ofAxis(axis, name)));
  return { maxVel: ofAxis(founder, 'CFG_AxMaxVel'), maxAcc: least('CFG_AxMaxAcc'), maxDec: least('CFG_AxMaxDec') };
}

function optionsFault({ interpolation, plane, blendTime, speedForward }: GroupSetup): Message | undefined {
  if (blendTime !== 0 && !(interpolation & Interpolation.Blending)) return message('pathFault.cardLacksBlending');
  if (speedForward && !(interpolation & Interpolation.SpeedForward)) return message('pathFault.cardLacksSpeedForward');
  return (
    propertyFault(PROPERTY.plane, plane, {}, message('group.plane')) ??
    propertyFault(PROPERTY.blendTime, blendTime, {}, message('group.blendTime'))
  );
}

/** The setup as it would be after the changes. With none, it checks what the card holds, whoever set it. */
export function wantedSetup(api: Api, group: NumberedGroup, changes: GroupChanges): GroupSetup {
  const given = Object.entries(changes).filter(([, value]) => value !== undefined);
  const held = readSetup(api, group);
  const setup: GroupSetup = { ...held, ...Object.fromEntries(given) };
  // The follower would go on in the plane that it was engaged in.
  if (held.follower && setup.plane !== held.plane) throw new Problem('group.hasFollower', { axis: held.follower.name });
  const speeds = { ...setup, curve: Number(setup.sCurve) };
  throwIfFault(speedsFault(speeds, readLimits(api, group, setup)) ?? optionsFault(setup));
  return setup;
}

/** Writes all that differs, or none of it. */
export function writeSetup(api: Api, group: NumberedGroup, wanted: GroupSetup): void {
  const before = readSetup(api, group);
  const write = (setting: Setting, from: GroupSetup) => api.set(group.handle, PROPERTY[setting], Number(from[setting]));
  // A stricter driver checks each against the other, so VelLow must never pass VelHigh on the way.
  const order = wanted.velLow <= before.velHigh ? SETTINGS : SETTINGS.toReversed();
  const written: Setting[] = [];
  try {
    for (const setting of order.filter((each) => wanted[each] !== before[each])) {
      write(setting, wanted);
      written.unshift(setting);
    }
  } catch (error) {
    for (const setting of written) write(setting, before);
    throw error;
  }
}
