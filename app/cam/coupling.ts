import { Interpolation, MAX_PULSES } from '../card/constants';
import type { CouplingLaw } from '../contract/sync';
import type { CamTable } from '../formats/cam/cam-table';
import { message, type Message } from '../message';
import { camCurve, camPositionAt } from '../motion/cam-curve';
import { rangeFault, type NumberRange } from '../numbers';

export const CAM_TABLE_IDS = [0, 1] as const;

export const COUPLING_FEATURE = { cam: Interpolation.Cam, gear: Interpolation.Gear, gantry: Interpolation.Gantry };

const WHOLE = { min: -MAX_PULSES, max: MAX_PULSES, integer: true };
const SCALING = { min: 0.0001, max: 10_000 };

export const LAW_RANGES = {
  masterOffset: WHOLE,
  slaveOffset: WHOLE,
  masterScaling: SCALING,
  slaveScaling: SCALING,
  numerator: WHOLE,
  denominator: { ...WHOLE, min: 1 },
} satisfies Record<string, NumberRange>;

export type LawNumber = keyof typeof LAW_RANGES;

/** The driver takes any of these faults. A denominator of 0 throws the slave to the end of its counter. */
export function lawFault(law: CouplingLaw): Message | undefined {
  const numbers: Partial<Record<LawNumber, number>> = law.kind === 'gantry' ? {} : law;
  for (const name of Object.keys(LAW_RANGES) as LawNumber[]) {
    const value = numbers[name];
    const fault = value === undefined ? undefined : rangeFault(value, LAW_RANGES[name], message(`sync.number.${name}`));
    if (fault) return fault;
  }
  return undefined;
}

/** Both axes' counters, in pulses. */
export interface Places {
  master: number;
  slave: number;
}

/** Where the slave belongs for each place of the master, if they are coupled at `start`. All in pulses. */
export function slavePlace(law: CouplingLaw, start: Places, table?: CamTable): (master: number) => number {
  if (law.kind === 'gantry') return (master) => start.slave + (law.opposite ? -1 : 1) * (master - start.master);
  if (law.kind === 'gear') {
    const origin = law.absolute ? { master: 0, slave: 0 } : start;
    return (master) => origin.slave + ((master - origin.master) * law.numerator) / law.denominator;
  }
  const curve = camCurve(table?.points ?? []);
  const period = table?.moduleRange ?? 1;
  const masterOrigin = (law.masterAbsolute ? 0 : start.master) + law.masterOffset;
  const lift = (master: number) => {
    const phase = (master - masterOrigin) / law.masterScaling;
    return law.slaveScaling * camPositionAt(curve, law.periodic ? phase - Math.floor(phase / period) * period : phase);
  };
  const slaveOrigin = (law.slaveAbsolute ? 0 : start.slave - lift(start.master)) + law.slaveOffset;
  return (master) => slaveOrigin + lift(master);
}

/** The pulses that the slave would travel as soon as it is coupled, with the master standing still. */
export function engagingDistance(law: CouplingLaw, start: Places, table?: CamTable): number {
  return Math.round(slavePlace(law, start, table)(start.master) - start.slave) + 0;
}
