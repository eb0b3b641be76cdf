import { Interpolation } from '../card/constants';
import { PATH_COMMANDS, type PathCommand } from './commands';

export interface GroupAxis {
  /** What messages call it. */
  readonly name: string;
  readonly ppu: number;
  /** Where the motion starts, in the axis's units. */
  readonly position: number;
  /** CFG_AxMaxVel, in the axis's units a second. */
  readonly maxVel: number;
  /** In pulses, as the card keeps them. Left out where the limit is off. */
  readonly softMin?: number;
  readonly softMax?: number;
}

/** An axis that turns a tool with the group's tangent. */
export interface Follower {
  readonly name: string;
  /** The way that the tool points where the motion starts, in degrees anticlockwise in the reference plane. */
  readonly heading: number;
  /** These two in pulses. */
  readonly moduleRange: number;
  readonly maxAcc: number;
}

/** All that decides how a group moves, with the values that the driver's properties give. */
export interface GroupSetup {
  /** In order of axis number. */
  readonly axes: readonly GroupAxis[];
  /** FT_DevIpoTypeMap. */
  readonly interpolation: number;
  /** CFG_GpPPU: the pulses in a unit of the group's speeds. */
  readonly ppu: number;
  readonly velLow: number;
  readonly velHigh: number;
  readonly acc: number;
  readonly dec: number;
  readonly sCurve: boolean;
  /** PAR_GpRefPlane. */
  readonly plane: number;
  /** CFG_GpBldTime, in ms. */
  readonly blendTime: number;
  readonly speedForward: boolean;
  readonly follower?: Follower;
}

// FT_DevIpoTypeMap offers longer lines, but the driver refuses them.
export const MAX_LINE_AXES = 3;

export function maxGroupAxes(interpolation: number): number {
  return 33 - Math.clz32(interpolation & 0xff);
}

export function cardSupports(interpolation: number, { kind, axes }: Pick<PathCommand, 'kind' | 'axes'>): boolean {
  switch (kind) {
    case 'line':
      return axes <= Math.min(MAX_LINE_AXES, maxGroupAxes(interpolation));
    case 'direct':
      return axes <= maxGroupAxes(interpolation);
    case 'arc':
      return (interpolation & Interpolation.Arc) !== 0;
    case 'helix':
      return (interpolation & Interpolation.Helix) !== 0;
    case 'spaceArc':
      return false;
    default:
      return true;
  }
}

/** The commands that a row may hold on this card, in a group of this size. */
export function supportedCommands(interpolation: number, groupAxes: number): PathCommand[] {
  return PATH_COMMANDS.filter(
    (command) => command.kind !== 'end' && command.axes <= groupAxes && cardSupports(interpolation, command),
  );
}

/** The axes of a plane, across and then up, and the one square to it. */
export type PlaneAxes = readonly [across: number, up: number, normal: number];

const XY: PlaneAxes = [0, 1, 2];
const PLANES: readonly PlaneAxes[] = [XY, [1, 2, 0], [0, 2, 1]];

/** A group of two has only one plane, whatever PAR_GpRefPlane says. */
export function planeAxes(plane: number, groupAxes: number): PlaneAxes {
  return groupAxes < 3 ? XY : (PLANES[plane] ?? XY);
}

/** The columns that a command reads. It ignores the others. */
export function usedColumns(
  { kind, axes }: Pick<PathCommand, 'kind' | 'axes'>,
  plane: PlaneAxes,
): { center: number[]; end: number[] } {
  const inPlane = [plane[0], plane[1]];
  if (kind === 'arc') return { center: inPlane, end: inPlane };
  const end: number[] = [];
  for (let axis = 0; axis < axes; axis++) end.push(axis);
  return { center: kind === 'helix' ? inPlane : kind === 'spaceArc' ? end : [], end };
}
