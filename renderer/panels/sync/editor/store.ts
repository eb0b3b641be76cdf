import { create } from 'zustand';
import { addPoint, flatCam } from '#app/cam/edit';
import { MAX_CAM_SLOPE, type CamTable } from '#app/formats/cam/cam-table';
import { message } from '#app/message';
import type { CamPoint } from '#app/motion/cam-curve';
import { record, redo, startHistory, undo, type History } from '../../../state/history';
import { guardUnsaved } from '../../../state/unsaved';
import { readNumber } from '../../../widgets/NumberField';

export const COLUMNS = { x: 'X_Pos', y: 'Y_Pos', range: 'Range', slope: 'Slope' } as const;
export const COLUMN_KEYS = ['x', 'y', 'range', 'slope'] as const;
export const SLOPE_RANGE = { min: -MAX_CAM_SLOPE, max: MAX_CAM_SLOPE };

interface Editor {
  history: History<CamTable>;
  /** The table in mid-drag. A whole drag is one step of the history. */
  dragged?: CamTable;
  /** The table as its file holds it. */
  saved: CamTable;
  fileName?: string;
  /** The last one is what the keys act on. */
  selected: readonly number[];
  tool: 'add' | 'select';
  /** The fields for a new point. One added by pointer takes its Range and Slope from here too. */
  newPoint: Record<keyof CamPoint, string>;
}

const FIRST_TABLE = flatCam();

/** One cam for all cards: it belongs to none until it is downloaded. */
export const useEditor = create<Editor>(() => ({
  history: startHistory(FIRST_TABLE),
  saved: FIRST_TABLE,
  selected: [],
  tool: 'add',
  newPoint: { x: '5000', y: '2000', range: '500', slope: '0' },
}));

const isSame = (a: CamTable, b: CamTable) => a === b || JSON.stringify(a) === JSON.stringify(b);

export const isUnsaved = ({ history, saved }: Editor): boolean => !isSame(history.present, saved);
export const shownTable = ({ history, dragged }: Editor): CamTable => dragged ?? history.present;
export const currentTable = (): CamTable => useEditor.getState().history.present;

guardUnsaved(() => (isUnsaved(useEditor.getState()) ? message('cam.unsavedWork') : undefined));

export function commit(table: CamTable, selected = useEditor.getState().selected): void {
  useEditor.setState(({ history }) => ({
    history: isSame(table, history.present) ? history : record(history, table),
    dragged: undefined,
    selected,
  }));
}

export function select(...selected: number[]): void {
  useEditor.setState({ selected });
}

export function insert(point: CamPoint): void {
  const { table, index } = addPoint(currentTable(), point);
  commit(table, [index]);
}

/** Adds the point in the fields, or one with their Range and Slope at the given place. */
export function insertTyped(place?: { x: number; y: number }): void {
  const read = (key: keyof CamPoint) => readNumber(useEditor.getState().newPoint[key], COLUMNS[key]);
  insert({ x: place?.x ?? read('x'), y: place?.y ?? read('y'), range: read('range'), slope: read('slope') });
}

export function travel(way: 'undo' | 'redo'): void {
  useEditor.setState(({ history, selected }) => {
    const next = way === 'undo' ? undo(history) : redo(history);
    // With a point more or fewer, the same indexes would be other points.
    const sameRows = next.present.points.length === history.present.points.length;
    return { history: next, dragged: undefined, selected: sameRows ? selected : [] };
  });
}
