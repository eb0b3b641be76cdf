import { END_PATH, MAX_SEGMENTS, PATH_COMMANDS, type PathSegment } from '#app/path/commands';
import type { Frame } from '#app/path/move';
import type { Pace } from '#app/path/plan';

/** A row with the settings that held when it was added. */
export interface Entry {
  readonly segment: PathSegment;
  readonly pace: Pace;
  readonly frame: Frame;
  /** An EndPath follows it. */
  last: boolean;
}

/** A group's rows. Those that have run give up their room, but can be selected until a new path is begun. */
export class PathBuffer {
  readonly entries: Entry[] = [];
  /** How many rows the path has started. A selection uses none up. */
  consumed = 0;
  /** The row under way, counted from 1. */
  private current = 0;
  private selectionEnd: number | undefined;
  private absolute: boolean | undefined;

  get waiting(): number {
    return this.entries.length - this.consumed;
  }

  get status(): { index: number; cmd: number; remain: number; free: number } {
    const remain = this.selectionEnd === undefined ? this.waiting : this.selectionEnd - this.current;
    const cmd = this.entries[Math.max(0, this.current - 1)]?.segment.cmd ?? END_PATH;
    return { index: this.current, cmd, remain, free: MAX_SEGMENTS - remain };
  }

  /** Absolute and relative rows do not mix. */
  accepts(cmd: number): boolean {
    const absolute = PATH_COMMANDS[cmd]?.absolute;
    return absolute === undefined || absolute === (this.absolute ?? absolute);
  }

  add(entry: Entry): void {
    this.entries.push(entry);
    this.absolute ??= PATH_COMMANDS[entry.segment.cmd]?.absolute;
    this.selectionEnd = undefined;
  }

  close(): void {
    const entry = this.entries.at(-1);
    if (entry) entry.last = true;
  }

  /** The waiting rows, as far as the next EndPath. */
  nextStretch(): Entry[] {
    const waiting = this.entries.slice(this.consumed);
    return waiting.slice(0, waiting.findIndex(({ last }) => last) + 1 || undefined);
  }

  /** Notes the row under way: of the path itself, or of a selection that stops before `selectionEnd`. */
  reach(index: number, selectionEnd?: number): void {
    this.current = index + 1;
    this.selectionEnd = selectionEnd;
    if (selectionEnd === undefined) this.consumed = index + 1;
  }
}
