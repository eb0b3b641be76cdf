/** The latest rows of a table whose first column is a rising time, in fixed memory. */
export class SampleRing {
  private readonly cells: Float64Array;
  private written = 0;

  constructor(
    readonly width: number,
    private readonly capacity: number,
  ) {
    this.cells = new Float64Array(width * capacity);
  }

  get length(): number {
    return Math.min(this.written, this.capacity);
  }

  /** Takes any number of whole rows, one after the other. */
  append(rows: Float64Array): void {
    for (let start = 0; start < rows.length; start += this.width) {
      const row = rows.length === this.width ? rows : rows.subarray(start, start + this.width);
      this.cells.set(row, (this.written++ % this.capacity) * this.width);
    }
  }

  /** Row 0 is the oldest kept. */
  at(row: number, column: number): number {
    return this.cells[this.offset(row) + column] ?? NaN;
  }

  /** The first row later than `time`, or `length`. */
  firstAfter(time: number): number {
    let low = 0;
    let high = this.length;
    while (low < high) {
      const middle = (low + high) >>> 1;
      if (this.at(middle, 0) > time) high = middle;
      else low = middle + 1;
    }
    return low;
  }

  rowsAfter(time: number): Float64Array {
    const first = this.firstAfter(time);
    const rows = new Float64Array((this.length - first) * this.width);
    for (let row = first; row < this.length; row++) {
      const start = this.offset(row);
      rows.set(this.cells.subarray(start, start + this.width), (row - first) * this.width);
    }
    return rows;
  }

  private offset(row: number): number {
    return ((this.written - this.length + row) % this.capacity) * this.width;
  }
}
