import { downloadFault, isClosed } from '#app/cam/checks';
import { CAM_TABLE_IDS, COUPLING_FEATURE } from '#app/cam/coupling';
import type { CamLaw, CouplingLaw, HeldTable } from '#app/contract/sync';
import type { CamTable } from '#app/formats/cam/cam-table';
import { message, Problem, throwIfFault } from '#app/message';
import type { CamPoint } from '#app/motion/cam-curve';
import { requireInRange } from '#app/numbers';
import type { Api } from '../api';
import type { Axis, Card } from '../cards/card';
import { linksOf, recordsOf } from './records';

export function requireSupport({ info }: Card, kind: CouplingLaw['kind']): void {
  if (info.features.interpolation & COUPLING_FEATURE[kind]) return;
  throw new Problem('sync.unsupported', { card: info.name, mode: message(`sync.mode.${kind}`) });
}

function requireTableId(tableId: number): void {
  requireInRange(tableId, { min: 0, max: CAM_TABLE_IDS.length - 1, integer: true }, message('sync.tableId'));
}

function camsOf(card: Card) {
  return linksOf(card).flatMap(({ law, ...link }) => (law.kind === 'cam' ? [{ ...link, law }] : []));
}

export function download(api: Api, card: Card, tableId: number, held: HeldTable): void {
  requireSupport(card, 'cam');
  requireTableId(tableId);
  throwIfFault(downloadFault(held.table));
  const user = camsOf(card).find(({ law }) => law.tableId === tableId);
  if (user) throw new Problem('sync.tableInUse', { table: tableId, slave: user.slave });
  const { points } = held.table;
  const column = (name: keyof CamPoint) => Float64Array.from(points, (point) => point[name]);
  const { tables } = recordsOf(card);
  // A download that fails may have left half a table behind.
  tables[tableId] = undefined;
  const columns = [column('x'), column('y'), column('range'), column('slope')] as const;
  api.call('DevDownloadCAMTable', card.handle, tableId, ...columns, points.length);
  tables[tableId] = held;
}

const tableMode = ({ periodic, masterAbsolute, slaveAbsolute }: CamLaw) =>
  [Number(periodic), Number(masterAbsolute), Number(slaveAbsolute)] as const;

/** The table that a cam would follow, provided that following it upsets no other coupling. */
export function usableTable(api: Api, card: Card, master: Axis, law: CamLaw): CamTable {
  const { tableId } = law;
  requireTableId(tableId);
  const table = recordsOf(card).tables[tableId]?.table;
  if (!table) throw new Problem('sync.notDownloaded', { table: tableId });
  if (law.periodic && !isClosed(table)) throw new Problem('sync.cannotRepeat', { moduleRange: table.moduleRange });

  const cams = camsOf(card);
  const rival = cams.find((cam) => cam.law.tableId === tableId && tableMode(cam.law).join() !== tableMode(law).join());
  if (rival) throw new Problem('sync.tableModeInUse', { table: tableId, slave: rival.slave });
  const held = api.get(master.handle, 'CFG_AxModuleRange');
  const reliedOn = master.coupling?.kind === 'tangent' || cams.some((cam) => cam.master === master.index);
  if (reliedOn && held !== table.moduleRange) {
    throw new Problem('sync.moduleRangeInUse', { master: master.index, held, wanted: table.moduleRange });
  }
  return table;
}

/** Gives the master the table's period, and puts its own back if the cam is refused. */
export function camIn(api: Api, card: Card, axes: { master: Axis; slave: Axis }, law: CamLaw, table: CamTable): void {
  const { master, slave } = axes;
  const { tableId, masterScaling, slaveScaling } = law;
  const inUnits = (pulses: number, axis: Axis) => pulses / api.get(axis.handle, 'CFG_AxPPU');
  const offsets = [inUnits(law.masterOffset, master), inUnits(law.slaveOffset, slave)] as const;
  const before = api.get(master.handle, 'CFG_AxModuleRange');
  const changesPeriod = before !== table.moduleRange;
  // The driver refuses to configure a table in use, even to what it already is.
  const inUse = camsOf(card).some((cam) => cam.law.tableId === tableId);
  if (!inUse) api.call('DevConfigCAMTable', card.handle, tableId, ...tableMode(law));
  if (changesPeriod) api.set(master.handle, 'CFG_AxModuleRange', table.moduleRange);
  try {
    const source = Number(law.source === 'feedback');
    api.call('AxCamInAx', slave.handle, master.handle, ...offsets, masterScaling, slaveScaling, tableId, source);
  } catch (error) {
    if (changesPeriod) api.set(master.handle, 'CFG_AxModuleRange', before);
    throw error;
  }
}
