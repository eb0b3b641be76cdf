import Papa from 'papaparse';
import { message, Problem, type Message } from '../message';
import { decimalMarkOf, looksLikeNumber, parseSheetNumber, type DecimalMark } from './table-numbers';
import { excerpt } from './text';

export interface SheetRow {
  /** Counted from 1, as an editor shows it. */
  readonly line: number;
  /** Trimmed, and without the empty cells at the row's end. */
  readonly cells: readonly string[];
}

/** A block of cells, of which nothing is assumed. Empty rows are left out. */
export interface Sheet {
  readonly rows: readonly SheetRow[];
  readonly decimalMark: DecimalMark;
}

export interface TableShape<Column extends string> {
  /** In the order of a file without a header, leaving out any index column. A header may give them in any order. */
  readonly columns: readonly Column[];
  /** Other names for them. Letter case, spaces, punctuation and a unit in brackets never matter. */
  readonly aliases?: Readonly<Record<string, Column>>;
  /** Whether rows without a header start with an index. By default: if they are wider than `columns`. */
  readonly hasIndex?: (rows: readonly SheetRow[]) => boolean;
  readonly maxRows: number;
}

export interface TableRow<Column extends string> {
  readonly line: number;
  /** Empty cells are absent. */
  readonly cells: Readonly<Partial<Record<Column, string>>>;
  readonly decimalMark: DecimalMark;
}

export interface Table<Column extends string> {
  readonly hasHeader: boolean;
  /** Those that the file has. */
  readonly columns: readonly Column[];
  /** Headings that name none of the columns, such as an index or the user's notes. */
  readonly otherHeadings: readonly string[];
  readonly rows: readonly TableRow<Column>[];
}

const DELIMITERS = ['\t', ';', ',', '，', '|', ' '];
const DECLARED_DELIMITER = /^"?sep=(.)"?[,;\t]*(?=\n|$)/i;
// A spreadsheet's #REF!, #N/A and ##### stand for a value that is lost, and must not pass for comments.
const COMMENT = /^#(?![A-Z/0]+[!?]$|N\/A$|#+$)/;
const INDEX_HEADING = /^(|#|no\.?|nr\.?|index|序号|序號|编号|編號)$/i;
/** Most cells of a long table are these, and they say nothing of its decimal mark. */
const WORD_OR_INTEGER = /^-?\w*$/;
const FIGURES = /^[\d.,+-]*$/;
const ROWS_TO_DETECT_BY = 50;

const countNumbers = (cells: readonly string[]) => cells.filter(looksLikeNumber).length;
const split = (text: string, delimiter: string, preview = 0) =>
  Papa.parse<string[]>(text, { delimiter, newline: '\n', preview });

/** The delimiter that sets the most numbers free. Tabs and semicolons go first, as commas beside them are decimal. */
function detectDelimiter(text: string): string {
  const sample = text.trimStart();
  const scores = DELIMITERS.map((delimiter) => {
    const rows = split(sample, delimiter, ROWS_TO_DETECT_BY).data.filter((cells) => cells.length > 1);
    return countNumbers(rows.flat());
  });
  const best = Math.max(...scores);
  if (best === 0) return DELIMITERS.find((delimiter) => sample.includes(delimiter)) ?? ',';
  const favoured = scores.slice(0, 2).findIndex((score) => score > best / 3);
  return DELIMITERS[favoured >= 0 ? favoured : scores.indexOf(best)] ?? ',';
}

/** Splits a CSV file's text, or a block pasted from a spreadsheet, into cells. */
export function readSheet(source: string, knownDelimiter?: string): Sheet {
  const whole = source.replaceAll(/\r\n?/g, '\n');
  const text = whole.replace(DECLARED_DELIMITER, '');
  const delimiter = DECLARED_DELIMITER.exec(whole)?.[1] ?? knownDelimiter ?? detectDelimiter(text);
  const { data, errors } = split(text, delimiter);
  const rows: SheetRow[] = [];
  const telling: string[] = [];
  const mayWrap = text.includes('"');
  let line = 1;
  for (const [index, raw] of data.entries()) {
    if (errors[0]?.row === index) throw new Problem('table.quote', { line });
    const trimmed = raw.map((cell) => cell.trim());
    const cells = delimiter === ' ' ? trimmed.filter(Boolean) : trimmed;
    while (cells.at(-1) === '') cells.pop();
    if (cells.length > 0) rows.push({ line, cells });
    for (const cell of cells) if (!WORD_OR_INTEGER.test(cell)) telling.push(cell);
    line += mayWrap ? raw.join('').split('\n').length : 1;
  }
  // Semicolons come from regions where "1.500" may be fifteen hundred; elsewhere a point is decimal.
  const usual = delimiter === ';' || telling.some((cell) => /^[+-]?\d+,\d+$/.test(cell)) ? undefined : '.';
  return { rows, decimalMark: decimalMarkOf(telling) ?? usual };
}

const headingKey = (heading: string) =>
  heading
    .normalize('NFKC')
    .toLowerCase()
    .replaceAll(/[([][^()[\]]*[^\d()[\]][)\]]|[^\p{L}\p{N}]/gu, '');

function columnFinder<Column extends string>({ columns, aliases = {} }: TableShape<Column>) {
  const names = [...columns.map((column) => [column, column] as const), ...Object.entries(aliases)];
  const byKey = new Map(names.map(([name, column]) => [headingKey(name), column]));
  // Every cell is asked, and a long table repeats a few words.
  const seen = new Map<string, Column | undefined>();
  return (heading: string) => {
    if (heading.length > 100 || FIGURES.test(heading)) return undefined;
    if (!seen.has(heading)) seen.set(heading, byKey.get(headingKey(heading)));
    return seen.get(heading);
  };
}

const widthOf = (rows: readonly SheetRow[]) => rows.reduce((width, row) => Math.max(width, row.cells.length), 0);

/** A table that does not start in column A. */
function withoutMargin(rows: readonly SheetRow[]): SheetRow[] {
  const margin = rows.reduce((least, row) => Math.min(least, row.cells.findIndex(Boolean)), Infinity);
  return rows.map(({ line, cells }) => ({ line, cells: cells.slice(margin) }));
}

/** A second heading row, of units. */
function withoutUnits(rows: readonly SheetRow[]): readonly SheetRow[] {
  const cells = rows[0]?.cells.filter(Boolean) ?? [];
  return cells.length >= 3 && countNumbers(cells) === 0 ? rows.slice(1) : rows;
}

/** A row such as "Total" is all numbers but for its index, and would pass for data. */
function requireIndexed(rows: readonly SheetRow[]): void {
  const labelled = rows.filter(({ cells: [index] }) => index && !looksLikeNumber(index));
  const [stray] = labelled;
  if (stray && labelled.length <= rows.length / 2) {
    throw new Problem('table.notIndexed', { line: stray.line, text: excerpt(stray.cells[0] ?? '') });
  }
}

/** Finds a known table in a sheet: with or without a title, a header, an index column and `#` comments. */
export function readTable<Column extends string>(text: string, shape: TableShape<Column>): Table<Column> {
  const { rows: all, decimalMark } = readSheet(text);
  const columnNamed = columnFinder(shape);
  const headers = new Set(all.filter(({ cells }) => cells.filter(columnNamed).length >= 2));
  const [header] = headers;
  const content = all.filter((row) => !COMMENT.test(row.cells[0] ?? '') && !headers.has(row));
  const firstData = content.find(({ cells }) => countNumbers(cells) >= (header ? 3 : 2));
  if (header && firstData && firstData.line < header.line) {
    throw new Problem('table.aboveHeader', { line: firstData.line, header: header.line });
  }
  const start = (header ?? firstData)?.line;
  if (start === undefined) throw new Problem('table.notFound', { columns: shape.columns.join(', ') });
  const below = withoutUnits(content.filter((row) => row.line >= start));
  if (below.length > shape.maxRows) throw new Problem('table.tooLong', { rows: below.length, limit: shape.maxRows });

  const body = header ? below : withoutMargin(below);
  const indexed = !header && (shape.hasIndex?.(body) ?? widthOf(body) > shape.columns.length);
  const layout = header?.cells.map(columnNamed) ?? [...(indexed ? [undefined] : []), ...shape.columns];
  const twice = layout.find((column, at) => column !== undefined && layout.indexOf(column) !== at);
  if (twice) throw new Problem('table.columnTwice', { line: start, column: twice });
  const otherOrder = [...headers].find(({ cells }) => cells.some((cell, at) => columnNamed(cell) !== layout[at]));
  if (otherOrder) throw new Problem('table.secondHeader', { line: otherOrder.line });

  if (indexed || (header && INDEX_HEADING.test(header.cells[0] ?? ''))) requireIndexed(body);

  const rows = body.map(({ line, cells }) => {
    if (cells.length > layout.length) {
      throw new Problem('table.tooWide', { line, text: excerpt(cells.at(-1) ?? ''), limit: layout.length });
    }
    const named: Partial<Record<Column, string>> = {};
    cells.forEach((cell, at) => {
      const column = layout[at];
      if (column !== undefined && cell !== '') named[column] = cell;
    });
    return { line, cells: named, decimalMark };
  });
  return {
    hasHeader: header !== undefined,
    columns: (header ? layout : layout.slice(0, widthOf(body))).filter((column) => column !== undefined),
    otherHeadings: header?.cells.filter((cell) => cell !== '' && !columnNamed(cell)) ?? [],
    rows,
  };
}

/** Names a cell in a refusal: "Line 4, Slope". */
export function cellField(line: number, column: string): Message {
  return message('file.field', { line, name: column });
}

/** An empty cell gives `fallback`, or is refused if there is none. */
export function cellNumber<Column extends string>(row: TableRow<Column>, column: Column, fallback?: number): number {
  const cell = row.cells[column];
  if (cell === undefined && fallback !== undefined) return fallback;
  return parseSheetNumber(cell ?? '', row.decimalMark, cellField(row.line, column));
}

/** Numbers keep every digit. Text that a spreadsheet would run as a formula is marked as text. */
export function writeCsv(rows: readonly (readonly (string | number)[])[]): Uint8Array {
  const text = Papa.unparse([...rows], { newline: '\r\n', escapeFormulae: /^[=+\-@\t\r]/ });
  // Excel takes a file for UTF-8 only if it is marked.
  const mark = /\P{ASCII}/u.test(text) ? '\ufeff' : '';
  return new TextEncoder().encode(`${mark}${text}\r\n`);
}
