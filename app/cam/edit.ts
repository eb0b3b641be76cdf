import { propertyFault } from '../card/property-rules';
import { camFault, MAX_CAM_POINTS, requireCam, type CamTable } from '../formats/cam/cam-table';
import { Problem, throwIfFault } from '../message';
import { camCurve, camSampleAt, type CamPoint } from '../motion/cam-curve';
import { significant } from '../numbers';

// Each operation gives a new table, or throws a Problem and changes nothing.

const DEFAULT_MODULE_RANGE = 10_000;

/** Drops the noise that binary fractions leave, so that a table reads and saves as it was typed. */
const tidy = (value: number): number => significant(value, 12);

export const isEndPoint = ({ points }: CamTable, index: number): boolean => index === 0 || index === points.length - 1;

/** Only the two fixed points: the slave stands still. */
export function flatCam(moduleRange = DEFAULT_MODULE_RANGE): CamTable {
  const range = moduleRange / 20;
  return { moduleRange, points: [0, moduleRange].map((x) => ({ x, y: 0, range, slope: 0 })) };
}

/** Gives the index that the point takes, too. */
export function addPoint(table: CamTable, point: CamPoint): { table: CamTable; index: number } {
  const { points } = table;
  if (points.length >= MAX_CAM_POINTS) throw new Problem('cam.full', { max: MAX_CAM_POINTS });
  const index = points.findIndex(({ x }) => x >= point.x);
  if (index < 1 || point.x === points.at(-1)?.x) {
    throw new Problem('cam.outside', { x: point.x, first: points[0]?.x ?? 0, last: points.at(-1)?.x ?? 0 });
  }
  if (points[index]?.x === point.x) throw new Problem('cam.taken', { x: point.x, point: index + 1 });
  return { table: requireCam({ ...table, points: points.toSpliced(index, 0, point) }), index };
}

/** A point on the present curve, halfway between the given point and the next, with a range that fits there. */
export function pointAfter({ points }: CamTable, index: number): CamPoint {
  const first = Math.min(index, points.length - 2);
  const [before, after] = points.slice(first, first + 2);
  if (!before || !after) throw new RangeError(`No point ${index}`);
  const x = tidy((before.x + after.x) / 2);
  const { position, slope } = camSampleAt(camCurve(points), x);
  const room = Math.min(x - before.x - before.range, after.x - after.range - x);
  const range = Math.max(0, Math.floor(room / 2));
  return { x, y: Math.round(position) + 0, range, slope: Number(slope.toFixed(3)) + 0 };
}

export function changePoint(table: CamTable, index: number, change: Partial<CamPoint>): CamTable {
  const { points } = table;
  const old = points[index];
  if (!old) throw new RangeError(`No point ${index}`);
  const point = { ...old, ...change };
  if (isEndPoint(table, index) && (point.x !== old.x || point.y !== old.y)) throw new Problem('cam.endsFixed');
  const [previous, next] = [points[index - 1], points[index + 1]];
  if (previous && next && !(point.x > previous.x && point.x < next.x)) {
    throw new Problem('cam.pastNeighbour', { point: index + 1, x: point.x, previous: previous.x, next: next.x });
  }
  return requireCam({ ...table, points: points.with(index, point) });
}

/** For a pointer or an arrow key: the point goes as far as it can, which is a pulse short of its neighbours. */
export function dragPoint(table: CamTable, index: number, to: { x: number; y: number }): CamTable {
  const [previous, point, next] = [index - 1, index, index + 1].map((at) => table.points[at]);
  if (!previous || !point || !next) throw new Problem('cam.endsFixed');
  const [least, most] = [Math.min(previous.x + 1, point.x), Math.max(next.x - 1, point.x)];
  return changePoint(table, index, { x: tidy(Math.min(Math.max(to.x, least), most)), y: tidy(to.y) });
}

export function removePoints(table: CamTable, indexes: readonly number[]): CamTable {
  if (indexes.some((index) => isEndPoint(table, index))) throw new Problem('cam.endsFixed');
  return { ...table, points: table.points.filter((_, index) => !indexes.includes(index)) };
}

/** Stretches X_Pos and Range to a new period. Y_Pos and Slope stay, as in the original utility. */
export function rescale(table: CamTable, moduleRange: number): CamTable {
  throwIfFault(propertyFault('CFG_AxModuleRange', moduleRange) ?? camFault({ ...table, moduleRange }));
  const stretch = (length: number) => tidy((length * moduleRange) / table.moduleRange);
  const points = table.points.map((point) => ({ ...point, x: stretch(point.x), range: stretch(point.range) }));
  return requireCam({ moduleRange, points });
}
