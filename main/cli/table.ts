const WIDE = /[\u2E80-\u9FFF\uFF01-\uFF60]/g;

/** A Chinese character takes two of a terminal's columns. */
const columnsOf = (text: string): number => text.length + (text.match(WIDE)?.length ?? 0);

/** Lines up rows of cells for a terminal. */
export function tableLines(rows: readonly (readonly string[])[]): string[] {
  const widths: number[] = [];
  for (const row of rows) {
    for (const [column, cell] of row.entries()) widths[column] = Math.max(widths[column] ?? 0, columnsOf(cell));
  }
  const padded = (cell: string, column: number) => cell + ' '.repeat((widths[column] ?? 0) - columnsOf(cell));
  return rows.map((row) => row.map(padded).join('  ').trimEnd());
}
