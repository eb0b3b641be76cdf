import { MAX_PULSES } from '../../card/constants';
import { PROPERTIES } from '../../card/properties';
import { propertyFault } from '../../card/property-rules';
import { message, throwIfFault, type Message } from '../../message';
import type { CamPoint } from '../../motion/cam-curve';
import { rangeFault } from '../../numbers';

export interface CamTable {
  /** Master pulses in one period. */
  moduleRange: number;
  points: CamPoint[];
}

const MIN_CAM_POINTS = 2;
export const MAX_CAM_POINTS = 128;
export const MAX_CAM_SLOPE = 10;

export type CamColumn = 'X_Pos' | 'Y_Pos' | 'Range' | 'Slope';

/** Names a value in a refusal, by its point's index. */
type CamField = (index: number, column: CamColumn) => Message;

const pointField: CamField = (index, name) => message('camFile.field', { point: index + 1, name });

export function pointCountFault(count: number): Message | undefined {
  if (count >= MIN_CAM_POINTS && count <= MAX_CAM_POINTS) return undefined;
  return message('camFile.count', { count, min: MIN_CAM_POINTS, max: MAX_CAM_POINTS });
}

/** The first thing that makes the table no cam at all. */
export function camFault({ moduleRange, points }: CamTable, field: CamField = pointField): Message | undefined {
  const pointFaults = points.map(({ x, y, range, slope }, index) => {
    const previous = points[index - 1]?.x ?? -Infinity;
    return (
      rangeFault(x, { min: 0, max: MAX_PULSES }, field(index, 'X_Pos')) ??
      (x > previous ? undefined : message('camFile.notRising', { field: field(index, 'X_Pos'), value: x, previous })) ??
      rangeFault(y, { min: -MAX_PULSES, max: MAX_PULSES }, field(index, 'Y_Pos')) ??
      rangeFault(range, { min: 0, max: MAX_PULSES }, field(index, 'Range')) ??
      rangeFault(slope, { min: -MAX_CAM_SLOPE, max: MAX_CAM_SLOPE }, field(index, 'Slope'))
    );
  });
  const period = { min: 1, max: PROPERTIES.CFG_AxModuleRange.max ?? MAX_PULSES, integer: true };
  return pointCountFault(points.length) ?? pointFaults.find(Boolean) ?? rangeFault(moduleRange, period, 'ModuleRange');
}

export function requireCam(table: CamTable): CamTable {
  throwIfFault(camFault(table));
  return table;
}

/** What the driver takes, but an editor or a periodic cam would not. */
export function camWarnings({ moduleRange, points }: CamTable): Message[] {
  const [first, last] = [points[0], points.at(-1)];
  const closed = first?.x === 0 && first.y === 0 && last?.x === moduleRange && last.y === 0;
  return [
    closed ? undefined : message('camFile.openEnds', { moduleRange }),
    propertyFault('CFG_AxModuleRange', moduleRange),
  ].filter((warning) => warning !== undefined);
}
