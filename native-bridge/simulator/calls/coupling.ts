import { Interpolation } from '#app/card/constants';
import { Code } from '#app/card/error-codes';
import type { CamPoint } from '#app/motion/cam-curve';
import type { Driver, Handle } from '../../driver';
import { fitsCounter, type Axis } from '../axis/axis';
import { Follower, type Coupling } from '../axis/follower';
import { CamTable } from '../cam-table';
import type { Card } from '../card';
import type { Host } from '../host';

const FEWEST_POINTS = 2;
const MOST_POINTS = 128;
const FILE_HEAD_BYTES = 8;
const FILE_POINT_BYTES = 32;

const has = (card: Card, feature: number) => (card.description.interpolations & feature) !== 0;
const isPointCount = (count: number) => count >= FEWEST_POINTS && count <= MOST_POINTS;

/** The card has two tables, but the vendor's driver takes any ID. */
function tableOf(card: Card, id: number): CamTable {
  const table = card.camTables.get(id) ?? new CamTable();
  card.camTables.set(id, table);
  return table;
}

function changeTable(card: Card, id: number, change: (table: CamTable) => number): number {
  if (!has(card, Interpolation.Cam)) return Code.FunctionNotSupport;
  const table = tableOf(card, id);
  const inUse = card.axes.some(({ motion }) => motion instanceof Follower && motion.table === table);
  return inUse ? Code.Dsp_CamTableIsInUse : change(table);
}

function download(card: Card, id: number, count: number, pointAt: (index: number) => CamPoint): number {
  return changeTable(card, id, (table) => {
    if (!isPointCount(count)) return Code.InvalidInputParam;
    const points = Array.from({ length: count }, (_, index) => pointAt(index));
    if (!points.every(({ x, y, range, slope }) => [x, y, range, slope].every(fitsCounter)))
      return Code.InvalidInputParam;
    table.load(points);
    return Code.SUCCESS;
  });
}

function engage(slave: Axis, coupling: Coupling): number {
  if (coupling.source > 1 || coupling.source < 0) return Code.InvalidInputParam;
  const refusal = slave.refusal();
  if (!refusal) slave.begin(new Follower(slave, coupling));
  return refusal;
}

/** Gear, gantry and cam. */
export function couplingCalls(host: Host) {
  const onPair = <Args extends unknown[]>(
    feature: number,
    call: (slave: Axis, master: Axis, ...args: Args) => number,
  ) =>
    host.onAxis((slave, masterHandle: Handle, ...args: Args) => {
      if (!has(slave.card, feature)) return Code.FunctionNotSupport;
      const master = host.handles.axis(masterHandle);
      if (master?.card !== slave.card) return Code.InvalidHandle;
      return master === slave ? Code.MasAxIDSameSlvAxID : call(slave, master, ...args);
    });

  return {
    AxGearInAx: onPair(Interpolation.Gear, (slave, master, numerator, denominator, source, absolute) => {
      const slaveAt = (travel: number) => (travel * numerator) / denominator;
      const catchUp = absolute ? slaveAt(master.counter(source)) - slave.command : 0;
      return engage(slave, { kind: 'gear', master, source, slaveAt, catchUp });
    }),

    AxGantryInAx: onPair(Interpolation.Gantry, (slave, master, source, opposite) => {
      if (opposite !== 0 && opposite !== 1) return Code.InvalidInputParam;
      if (slave.card.groups.has(slave)) return Code.AxIsInOtherGp;
      return engage(slave, { kind: 'gantry', master, source, slaveAt: (travel) => (opposite ? -travel : travel) });
    }),

    AxCamInAx: onPair(
      Interpolation.Cam,
      (slave, master, masterOffset, slaveOffset, masterScale, slaveScale, id, source) => {
        const masterShift = master.toPulses(masterOffset);
        const slaveShift = slave.toPulses(slaveOffset);
        const valid =
          masterScale > 0 && slaveScale > 0 && [masterScale, slaveScale, masterShift, slaveShift].every(fitsCounter);
        if (!valid) return Code.InvalidInputParam;
        const table = tableOf(slave.card, id);
        const law = table.law(master.settings.CFG_AxModuleRange);
        const start = (table.masterAbsolute ? master.counter(source) : 0) - masterShift;
        const slaveAt = (travel: number) => slaveScale * law((start + travel) / masterScale);
        const catchUp = slaveShift + (table.slaveAbsolute ? slaveAt(0) - slave.command : 0);
        return engage(slave, { kind: 'cam', master, source, slaveAt, catchUp, table });
      },
    ),

    DevDownloadCAMTable: host.onCard((card, id, masters, slaves, ranges, slopes, count) =>
      download(card, id, count, (index) => ({
        x: masters[index] ?? NaN,
        y: slaves[index] ?? NaN,
        range: ranges[index] ?? NaN,
        slope: slopes[index] ?? NaN,
      })),
    ),

    DevConfigCAMTable: host.onCard((card, id, periodic, masterAbsolute, slaveAbsolute) =>
      changeTable(card, id, (table) => {
        table.periodic = periodic !== 0;
        table.masterAbsolute = masterAbsolute !== 0;
        table.slaveAbsolute = slaveAbsolute !== 0;
        return Code.SUCCESS;
      }),
    ),

    // The driver checks the count and nothing else, so the utility's stricter reader does not serve here.
    DevLoadCAMTableFile: host.onCardSlow(async (card, path, id, range, pointsCount) => {
      if (!has(card, Interpolation.Cam)) return Code.FunctionNotSupport;
      const file = await host.readFile(path);
      if (!file) return Code.OpenFileFailed;
      const bytes = Buffer.concat([file], FILE_HEAD_BYTES + MOST_POINTS * FILE_POINT_BYTES);
      const count = bytes.readUInt32LE(0);
      if (!isPointCount(count)) return Code.InvalidPathCnt;
      pointsCount[0] = count;
      range[0] = bytes.readUInt32LE(4);
      return download(card, id, count, (index) => {
        const column = (n: number) => bytes.readDoubleLE(FILE_HEAD_BYTES + index * FILE_POINT_BYTES + n * 8);
        return { x: column(0), y: column(1), range: column(2), slope: column(3) };
      });
    }),
  } satisfies Partial<Driver>;
}
