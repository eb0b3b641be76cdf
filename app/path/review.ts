import { message, type Message } from '../message';
import { checkMove, checkPath, type Fault, type RowFault } from './check';
import { PATH_COMMANDS, type PathCommand, type PathSegment } from './commands';
import { planeAxes, usedColumns, type GroupSetup } from './group';
import { tracksOf, type GroupMove } from './move';
import { previewMove, previewPath, type Preview } from './preview';

/** All that is known of a motion before it starts. The page shows it, and the device worker refuses by it. */
export interface Review<Kind extends Fault = RowFault> {
  readonly faults: readonly Kind[];
  readonly preview: Preview;
}

const PULSE_NOISE = 1e-4;

/** A setup names each axis by its number, which is put into words here. */
function withAxisName(text: Message): Message {
  const axis = text.params?.axis;
  if (typeof axis !== 'string') return text;
  return message(text.key, { ...text.params, axis: message('axis.name', { axis }) });
}

const named = <Kind extends Fault>(fault: Kind): Kind => ({ ...fault, message: withAxisName(fault.message) });

/** The driver would round without a word, and over many relative rows the error adds up. */
function pulseFault(
  points: Pick<PathSegment, 'center' | 'end'>,
  command: Pick<PathCommand, 'kind' | 'axes'>,
  setup: GroupSetup,
): Fault | undefined {
  const used = usedColumns(command, planeAxes(setup.plane, setup.axes.length));
  for (const field of ['end', 'center'] as const) {
    for (const place of used[field]) {
      const [axis, value = 0] = [setup.axes[place], points[field][place]];
      if (!axis) continue;
      const pulses = Math.round(value * axis.ppu);
      if (!(Math.abs(value * axis.ppu - pulses) > PULSE_NOISE)) continue;
      const params = { axis: axis.name, value, step: 1 / axis.ppu, nearest: pulses / axis.ppu };
      return { field, message: message('group.betweenPulses', params) };
    }
  }
  return undefined;
}

const limitFaults = ({ violations }: Preview): RowFault[] =>
  violations.map(({ row, message: text }) => ({ row, field: 'end', message: text }));

export function reviewPath(segments: readonly PathSegment[], setup: GroupSetup): Review {
  const tracks = tracksOf(segments, setup);
  const preview = previewPath(segments, setup, tracks);
  const faults = checkPath(segments, setup, tracks);
  for (const [row, segment] of segments.entries()) {
    const command = PATH_COMMANDS[segment.cmd];
    const fault = command && pulseFault(segment, command, setup);
    if (fault) faults.push({ row, ...fault });
  }
  const all = [...faults, ...limitFaults(preview)].sort((a, b) => a.row - b.row);
  return { faults: all.map(named), preview };
}

export function reviewMove(move: GroupMove, setup: GroupSetup): Review<Fault> {
  const preview = previewMove(move, setup);
  const offPulse = pulseFault(move, { kind: move.kind, axes: setup.axes.length }, setup);
  return {
    faults: [...checkMove(move, setup), ...(offPulse ? [offPulse] : []), ...limitFaults(preview)].map(named),
    preview,
  };
}

/** The same group, standing somewhere else. */
export function standingAt(setup: GroupSetup, positions: readonly number[]): GroupSetup {
  return { ...setup, axes: setup.axes.map((axis, place) => ({ ...axis, position: positions[place] ?? 0 })) };
}
