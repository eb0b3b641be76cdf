import { z } from 'zod';
import type { SpeedLimits } from '../card/speeds';
import { MAX_SEGMENTS } from '../path/commands';
import type { GroupSetup } from '../path/group';
import { PACKED_WIDTH } from '../path/packed';
import { axis, command, device } from './command';

/** The utility's own number for a group, from 0. */
const group = z.int().min(0).max(31);
const target = { device, group };

/** What is left out stays as the card has it. */
const changes = z
  .strictObject({
    velLow: z.number(),
    velHigh: z.number(),
    acc: z.number(),
    dec: z.number(),
    sCurve: z.boolean(),
    plane: z.number(),
    blendTime: z.number(),
    speedForward: z.boolean(),
  })
  .partial();

export type GroupChanges = z.output<typeof changes>;

/** One value for each member, in order of axis number. */
const point = z.array(z.number()).max(8);

const move = z.strictObject({
  kind: z.enum(['line', 'direct', 'arc', 'helix']),
  absolute: z.boolean(),
  clockwise: z.boolean().optional(),
  threePoint: z.boolean().optional(),
  center: point,
  end: point,
});

/** From `packPath`. */
const rows = z
  .instanceof<new () => Float64Array>(Float64Array)
  .refine(({ length }) => length % PACKED_WIDTH === 0 && length <= MAX_SEGMENTS * PACKED_WIDTH);

const selection = z.strictObject({ first: z.number(), last: z.number(), times: z.number() });

const tangent = z.strictObject({
  axis,
  /** Across and up, in the group's reference plane. */
  vector: z.tuple([z.number(), z.number()]),
  opposite: z.boolean(),
  moduleRange: z.number(),
});

export type Tangent = z.output<typeof tangent>;

export interface LoadedPath {
  /** `fingerprintOf` its rows. */
  fingerprint: string;
  count: number;
  /** The rows that the card was given, counted from 1. */
  first: number;
  last: number;
}

export interface PathStatus {
  /** The row under way, counted from 1 in the whole path; 0 before the first. */
  row: number;
  cmd: number;
  remain: number;
  free: number;
  running: boolean;
}

export interface GroupReport {
  group: number;
  members: number[];
  state: number;
  /** Its positions are those at which the members last all rested. */
  setup: GroupSetup;
  limits: SpeedLimits;
  path?: PathStatus;
  loaded?: LoadedPath;
  tangent?: Tangent;
}

export interface AxisError {
  axis: number;
  code: number;
}

export interface GroupsReport {
  /** Those that have an axis. */
  groups: GroupReport[];
  /** What last put each axis in an error stop, the newest first. */
  errors: AxisError[];
}

export const groupCommands = {
  'group.list': command('read', { device }).returns<GroupsReport>(),
  'group.setMember': command('write', { ...target, axis, member: z.boolean() }),
  'group.change': command('write', { ...target, changes }),
  'group.setServo': command('write', { ...target, on: z.boolean() }),
  'group.resetError': command('write', target),
  /** Without a group, of every axis of the card. */
  'group.resetCounters': command('write', { device, group: group.optional() }),
  'group.move': command('move', { ...target, move, changes: changes.default({}) }),
  /** Checks the rows and fills the card's buffer with them. Nothing moves. */
  'group.loadPath': command('write', { ...target, rows, changes: changes.default({}) }),
  /** Loads and runs. A run uses up the card's buffer, so each one brings its rows. */
  'group.movePath': command('move', {
    ...target,
    rows,
    selection: selection.optional(),
    changes: changes.default({}),
  }),
  'group.stop': command('stop', { ...target, emergency: z.boolean().default(false) }),
  /** The pulses in one turn of an axis that may follow a group's tangent. */
  'group.moduleRange': command('read', { device, axis }).returns<number>(),
  'group.tangentIn': command('move', { ...target, tangent }),
  'group.tangentStop': command('stop', target),
};
