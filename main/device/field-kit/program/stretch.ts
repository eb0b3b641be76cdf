import { isFailure } from '#app/card/error-codes';
import { Problem } from '#app/message';
import { applyEntry, isStart, subjectOf } from '../log/card-state';
import { idOf, type CardState, type LogEntry } from '../log/entry';

export interface Stretch {
  device: number;
  /** Just before the first entry. */
  state: CardState;
  entries: LogEntry[];
}

interface Choice {
  device: number;
  from?: string | undefined;
  to?: string | undefined;
}

function find(all: readonly LogEntry[], id: string | undefined): LogEntry | undefined {
  const entry = id === undefined ? undefined : all.find((each) => idOf(each) === id);
  if (id !== undefined && !entry) throw new Problem('export.tooOld');
  return entry;
}

function stateBefore(entries: LogEntry[], first: number): CardState {
  const before = entries.filter(({ seq }) => seq < first);
  const index = before.findLastIndex(({ kind }) => kind === 'state');
  const last = before[index];
  if (last?.kind !== 'state') throw new Problem('export.tooOld');
  const state = structuredClone(last.state);
  for (const entry of before.slice(index)) applyEntry(state, entry);
  return state;
}

/** What later steered or ended the motions that the stretch leaves running. */
function endings(state: CardState, chosen: LogEntry[], later: LogEntry[]): LogEntry[] {
  const after = structuredClone(state);
  for (const entry of chosen) applyEntry(after, entry);
  const kept: LogEntry[] = [];
  for (const entry of later) {
    if (after.moving.length === 0) break;
    const mover = entry.kind === 'rest' ? entry.mover : entry.kind === 'call' && !isStart(entry) && subjectOf(entry);
    if (!mover || !after.moving.includes(mover)) continue;
    kept.push(entry);
    applyEntry(after, entry);
  }
  const [mover] = after.moving;
  if (mover) throw new Problem('export.stillMoving', { mover });
  return kept;
}

/** One card's entries between two of the log's, in either order, widened to whole commands and whole motions. */
export function chooseStretch(all: readonly LogEntry[], presentRun: string, { device, from, to }: Choice): Stretch {
  const [one, other] = [find(all, from), find(all, to)];
  if (one && other && one.run !== other.run) throw new Problem('export.spansRuns');
  const run = (one ?? other)?.run ?? presentRun;
  const entries = all.filter((entry) => entry.run === run && entry.device === device).sort((a, b) => a.seq - b.seq);
  const oldest = entries.find(({ kind }) => kind === 'state')?.seq ?? 0;
  const ends = [one?.seq ?? Math.min(oldest, other?.seq ?? oldest), other?.seq ?? Infinity];
  const [low, high] = [Math.min(...ends), Math.max(...ends)];

  // A command that names no card, such as Stop All, may be an end too.
  const inside = [...entries.filter(({ seq }) => seq >= low && seq <= high), one, other];
  const turns = new Set(inside.map((entry) => entry?.turn));
  turns.delete(undefined);
  const isChosen = ({ seq, turn, kind }: LogEntry) =>
    kind === 'call' && (turns.has(turn) || (seq >= low && seq <= high));
  const first = entries.find(isChosen)?.seq;
  if (first === undefined) throw new Problem('export.nothing');
  const last = Math.max(high, entries.findLast(({ turn }) => turns.has(turn))?.seq ?? high);
  const chosen = entries.filter(({ seq }) => seq >= first && seq <= last);

  const state = stateBefore(entries, first);
  const [mover] = state.moving;
  if (mover) throw new Problem('export.beginsMoving', { mover });
  if (chosen.some((entry) => entry.kind === 'call' && !isFailure(entry.code) && entry.times && !entry.more)) {
    throw new Problem('export.rowsGone');
  }
  const later = entries.filter(({ seq }) => seq > last);
  return { device, state, entries: [...chosen, ...endings(state, chosen, later)] };
}
