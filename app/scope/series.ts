/** Samples keep their numbers as a recording rolls on. `end` is one past the last. */
export interface Span {
  readonly first: number;
  readonly end: number;
}

/** With no values in it, `min` is above `max`. */
interface Extremes {
  min: number;
  max: number;
}

/** Samples in one of the smallest blocks, and blocks in one of the next size. */
const LEAF = 16;
const FANOUT = 4;
/** Reading so many is quicker than climbing. */
const FEW_BLOCKS = 16;

const partsPerBlock = (depth: number): number => (depth === 0 ? LEAF : FANOUT);

interface Level {
  /** Samples per block. */
  size: number;
  /** A ring of blocks: minimum, maximum, minimum… */
  pairs: Float64Array;
  /** Turns a block's number into its place in the ring, whose length is a power of two. */
  mask: number;
  /** The next block to sum up. */
  next: number;
}

/** Takes the samples from `from` up to `to` into `found`. */
type Scan = (found: Extremes, from: number, to: number) => void;

function scanBy(at: (sample: number) => number): Scan {
  return (found, from, to) => {
    for (let sample = from; sample < to; sample++) {
      const value = at(sample);
      if (value < found.min) found.min = value;
      if (value > found.max) found.max = value;
    }
  };
}

/** A live chart reads every sample in view at each frame, so this spares them a call and two divisions each. */
function scanOf(ring: Float64Array, perUnit: number): Scan {
  return (found, from, to) => {
    let min = Infinity;
    let max = -Infinity;
    for (let left = to - from, cell = from % ring.length; left > 0; left--, cell++) {
      if (cell === ring.length) cell = 0;
      const value = ring[cell] ?? NaN;
      if (value < min) min = value;
      if (value > max) max = value;
    }
    found.min = Math.min(found.min, min / perUnit);
    found.max = Math.max(found.max, max / perUnit);
  };
}

/** Values by sample number, under a min/max pyramid: the exact extremes of any span cost a few dozen reads. */
export class Series {
  private readonly levels: Level[] = [];

  constructor(
    /** Defined within `span()`, where a value never changes. NaN stands for none. */
    readonly at: (sample: number) => number,
    readonly span: () => Span,
    capacity: number,
    private readonly scan = scanBy(at),
  ) {
    for (let size = LEAF; size <= capacity; size *= FANOUT) {
      const slots = 2 ** Math.ceil(Math.log2(capacity / size + 2));
      this.levels.push({ size, mask: slots - 1, pairs: new Float64Array(2 * slots), next: 0 });
    }
  }

  /** Of the values in a ring, each divided by `perUnit`, which is positive. */
  static ofRing(ring: Float64Array, perUnit: number, span: () => Span): Series {
    const at = (sample: number) => (ring[sample % ring.length] ?? NaN) / perUnit;
    return new Series(at, span, ring.length, scanOf(ring, perUnit));
  }

  /** Sums up the blocks completed since the last call. Call it before `extremes` if the span has grown. */
  catchUp(): void {
    const { first, end } = this.span();
    const found = { min: 0, max: 0 };
    for (const [depth, level] of this.levels.entries()) {
      const { size, mask, pairs } = level;
      const parts = partsPerBlock(depth);
      for (level.next = Math.max(level.next, Math.ceil(first / size)); (level.next + 1) * size <= end; level.next++) {
        found.min = Infinity;
        found.max = -Infinity;
        this.widen(found, depth, level.next * parts, (level.next + 1) * parts);
        pairs[2 * (level.next & mask)] = found.min;
        pairs[2 * (level.next & mask) + 1] = found.max;
      }
    }
  }

  /** `first` and `end` must lie within the span. */
  extremes(first: number, end: number): Extremes {
    const found = { min: Infinity, max: -Infinity };
    // A span of whole blocks, as a pixel's is, has nothing to read below them.
    let depth = 0;
    let size = 1;
    while (depth < this.levels.length && ((first | end) & (size * partsPerBlock(depth) - 1)) === 0) {
      size *= partsPerBlock(depth++);
    }
    let from = first / size;
    let to = end / size;
    if (to - from <= FEW_BLOCKS) {
      this.widen(found, depth, from, to);
      return found;
    }
    for (; ; depth++) {
      const parts = partsPerBlock(depth);
      const fromAbove = Math.ceil(from / parts);
      const toAbove = Math.floor(to / parts);
      if (fromAbove >= toAbove || depth === this.levels.length) {
        this.widen(found, depth, from, to);
        return found;
      }
      this.widen(found, depth, from, fromAbove * parts);
      this.widen(found, depth, toAbove * parts, to);
      from = fromAbove;
      to = toAbove;
    }
  }

  /** Takes in samples at depth 0, and above it the blocks of that depth. */
  private widen(found: Extremes, depth: number, from: number, to: number): void {
    if (from === to) return;
    const level = depth === 0 ? undefined : this.levels[depth - 1];
    if (!level) return this.scan(found, from, to);
    const { pairs, mask } = level;
    let { min, max } = found;
    for (let block = from; block < to; block++) {
      const cell = 2 * (block & mask);
      const low = pairs[cell] ?? NaN;
      const high = pairs[cell + 1] ?? NaN;
      if (low < min) min = low;
      if (high > max) max = high;
    }
    found.min = min;
    found.max = max;
  }
}

export function overlap(a: Span, b: Span): Span {
  const first = Math.max(a.first, b.first);
  return { first, end: Math.max(first, Math.min(a.end, b.end)) };
}

/** The first number in the span for which `holds` does, or the span's end. Once it holds, it must go on holding. */
export function firstWhere({ first, end }: Span, holds: (item: number) => boolean): number {
  let low = first;
  let high = end;
  while (low < high) {
    const middle = Math.floor((low + high) / 2);
    if (holds(middle)) high = middle;
    else low = middle + 1;
  }
  return low;
}
