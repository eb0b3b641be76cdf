import { z } from 'zod';
import type { Places } from '../cam/coupling';
import type { CamTable } from '../formats/cam/cam-table';
import { axis, command, device } from './command';

// Everything here is in pulses, whatever the axes' PPU. The handlers judge the numbers, and so can name the field.

const source = z.enum(['command', 'feedback']);

const law = z.discriminatedUnion('kind', [
  z.strictObject({
    kind: z.literal('cam'),
    source,
    tableId: z.number(),
    periodic: z.boolean(),
    masterAbsolute: z.boolean(),
    slaveAbsolute: z.boolean(),
    masterOffset: z.number(),
    slaveOffset: z.number(),
    masterScaling: z.number(),
    slaveScaling: z.number(),
  }),
  z.strictObject({
    kind: z.literal('gear'),
    source,
    numerator: z.number(),
    denominator: z.number(),
    absolute: z.boolean(),
  }),
  z.strictObject({ kind: z.literal('gantry'), source, opposite: z.boolean() }),
]);

export type CouplingLaw = z.infer<typeof law>;
export type CamLaw = Extract<CouplingLaw, { kind: 'cam' }>;

const table = z.strictObject({
  moduleRange: z.number(),
  points: z.array(z.strictObject({ x: z.number(), y: z.number(), range: z.number(), slope: z.number() })),
});

/** A coupling that the utility made, and that still holds. */
export interface Link {
  master: number;
  slave: number;
  law: CouplingLaw;
  /** The counters when it was made. */
  start: Record<CouplingLaw['source'], Places>;
}

export interface HeldTable {
  /** The file that it came from, or nothing for the editor's. */
  name?: string;
  table: CamTable;
}

export interface SyncState {
  /** By ID: what has been downloaded since the card was opened. The driver cannot read a table back. */
  tables: (HeldTable | undefined)[];
  links: Link[];
  /** Each axis's CFG_AxModuleRange. */
  moduleRanges: (number | undefined)[];
}

export const syncCommands = {
  'sync.state': command('read', { device }).returns<SyncState>(),
  'sync.download': command('write', { device, tableId: z.number(), table, name: z.string().max(1024).optional() }),
  /** If the slave would move at once, it is refused with `sync.wouldMove`, unless `confirmed` is that `distance`. */
  'sync.engage': command('move', { device, master: axis, slave: axis, law, confirmed: z.int().default(0) }),
  /** Stops the slave and ends its coupling. A gantry is first brought to rest as a whole. */
  'sync.release': command('stop', { device, slave: axis }),
  /** Of both axes, or of neither. */
  'sync.resetCounters': command('write', { device, master: axis, slave: axis }),
};
