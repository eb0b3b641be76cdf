import type { Preview } from '#app/path/preview';

export type View = 'xy' | 'xz' | 'yz' | '3d';

/** In radians: how far the 3D view is turned about Z, and how far above the XY plane the eye is. */
export interface Turn {
  yaw: number;
  pitch: number;
}

export type Vector = readonly [x: number, y: number, z: number];

/** From a group's first three axes to pixels, at one scale for all. */
export interface Projection {
  /** Pixels per unit. */
  scale: number;
  width: number;
  height: number;
  x: (point: ArrayLike<number>, at?: number) => number;
  y: (point: ArrayLike<number>, at?: number) => number;
}

/** The places in the group of the axes that a flat view has across and up. */
export const FLAT_AXES = { xy: [0, 1], xz: [0, 2], yz: [1, 2] } as const;

/** A group's axes are lettered by their place in it, whichever of the card's they are. */
export const placeLetter = (place: number): string => 'XYZUVWAB'[place] ?? '';

export const MARGIN = 26;

export const unitVector = (place: number): Vector => [Number(place === 0), Number(place === 1), Number(place === 2)];

const dot = (a: Vector, b: Vector) => a[0] * b[0] + a[1] * b[1] + a[2] * b[2];

function screenAxes(view: View, { yaw, pitch }: Turn): [right: Vector, up: Vector] {
  if (view !== '3d') return [unitVector(FLAT_AXES[view][0]), unitVector(FLAT_AXES[view][1])];
  const [sin, cos, tilt] = [Math.sin(yaw), Math.cos(yaw), Math.sin(pitch)];
  return [
    [cos, -sin, 0],
    [sin * tilt, cos * tilt, Math.cos(pitch)],
  ];
}

/** Fits the extents into the box. In 3D it fits the sphere round them, so that turning does not change the scale. */
export function project(
  extents: Preview['extents'],
  view: View,
  turn: Turn,
  width: number,
  height: number,
): Projection {
  const each = (value: (extent: { min: number; max: number }) => number): Vector => {
    const [x = 0, y = 0, z = 0] = extents.map(value);
    return [x, y, z];
  };
  const [middle, span] = [each(({ min, max }) => (min + max) / 2), each(({ min, max }) => max - min)];
  const [right, up] = screenAxes(view, turn);
  const reach = (direction: Vector) => (view === '3d' ? Math.hypot(...span) : dot(direction, span));
  const room = (pixels: number) => Math.max(1, pixels - 2 * MARGIN);
  const fitted = Math.min(room(width) / reach(right), room(height) / reach(up));
  const scale = Number.isFinite(fitted) ? fitted : 1;
  const hasZ = extents.length > 2;
  const along = (direction: Vector, centre: number, factor: number) => {
    const offset = centre - factor * dot(direction, middle);
    const [a, b, c] = [direction[0] * factor, direction[1] * factor, direction[2] * factor];
    return (point: ArrayLike<number>, at = 0) =>
      offset + a * (point[at] ?? 0) + b * (point[at + 1] ?? 0) + (hasZ ? c * (point[at + 2] ?? 0) : 0);
  };
  return { scale, width, height, x: along(right, width / 2, scale), y: along(up, height / 2, -scale) };
}

/** The smallest step of 1, 2 or 5 times a power of ten that is at least `least`. */
export function roundStep(least: number): number {
  const power = 10 ** Math.floor(Math.log10(least));
  return ([1, 2, 5].find((factor) => factor * power >= least) ?? 10) * power;
}
