import { explainCode } from '#app/card/driver-error';
import { hex32, isFailure } from '#app/card/error-codes';
import type { ArgsOf } from '#app/contract/command';
import type { fieldKitCommands, LogRow } from '#app/contract/field-kit';
import type { Language } from '#app/languages';
import { message, type Message } from '#app/message';
import { translate } from '#locales/translate';
import { yieldToStops } from '../../clock';
import { summarize } from './arguments';
import { axisNumber, idOf, isGroup, type EntryOf, type LogEntry } from './entry';

type Query = ArgsOf<(typeof fieldKitCommands)['log.read']>;
type Shown = Exclude<LogEntry, { kind: 'state' }>;

const ROWS_AT_A_TIME = 500;

function hasFailed(entry: Shown): boolean {
  if (entry.kind === 'command') return entry.problem !== undefined;
  if (entry.kind === 'call') return isFailure(entry.code);
  return entry.kind === 'notice' || entry.fault !== 0;
}

function restDetail({ mover, positions }: EntryOf<'rest'>): string {
  if (mover && !isGroup(mover)) return `${mover}: ${positions[axisNumber(mover)]}`;
  return `${mover ? `${mover}; ` : ''}${positions.map((position, axis) => `axis${axis}: ${position}`).join(', ')}`;
}

function inWords(entry: Shown, say: (text: Message) => string): Pick<LogRow, 'name' | 'detail' | 'result'> {
  const outcome = (failure: Message | undefined) => say(failure ?? message('log.ok'));
  const ofCode = (code: number) => outcome(code ? explainCode(code) : undefined);
  switch (entry.kind) {
    case 'command':
      return { name: entry.name, detail: entry.args, result: outcome(entry.problem) };
    case 'call': {
      const name = `Acm_${entry.name}${entry.times ? ` × ${entry.times}` : ''}`;
      const detail = entry.args.map((arg) => (typeof arg === 'string' ? arg : summarize(arg))).join(', ');
      return { name, detail: entry.times ? `${detail}; …` : detail, result: ofCode(entry.code) };
    }
    case 'rest':
      return { name: say(message('log.rest')), detail: restDetail(entry), result: ofCode(entry.fault) };
    case 'notice':
      return { name: say(message('log.notice')), detail: '', result: say(entry.text) };
  }
}

function rowOf(entry: Shown, language: Language): LogRow {
  const { at, kind, device } = entry;
  const words = inWords(entry, (text) => translate(language, text));
  return { id: idOf(entry), at, kind, device, ...words, failed: hasFailed(entry) };
}

const cardOf = ({ device }: LogRow) => (device === undefined ? '' : hex32(device));

export const rowAsLine = (row: LogRow): string =>
  [new Date(row.at).toISOString(), cardOf(row), row.name, row.detail, row.result]
    .map((cell) => cell.replaceAll(/\p{Cc}/gu, ' '))
    .join('\t');

/** The page repeats its search, and putting every entry into words each time would keep the worker busy. */
const searchTexts = new WeakMap<Shown, { language: Language; text: string }>();

function searchText(entry: Shown, language: Language): string {
  const known = searchTexts.get(entry);
  if (known?.language === language) return known.text;
  const row = rowOf(entry, language);
  const text = [cardOf(row), row.name, row.detail, row.result].join(' ').toLowerCase();
  searchTexts.set(entry, { language, text });
  return text;
}

function passes(entry: Shown, { filter, device }: Query): boolean {
  if (device !== undefined && (entry.device ?? device) !== device) return false;
  return filter === 'all' || (filter === 'commands' ? entry.kind === 'command' : hasFailed(entry));
}

export async function findRows(
  entries: readonly LogEntry[],
  query: Query,
): Promise<{ rows: LogRow[]; matches: number }> {
  const { search, language, skip, count } = query;
  const words = search.toLowerCase().split(/\s+/).filter(Boolean);
  const rows: LogRow[] = [];
  let matches = 0;
  for (const [index, entry] of entries.toReversed().entries()) {
    if (index % ROWS_AT_A_TIME === ROWS_AT_A_TIME - 1) await yieldToStops();
    if (entry.kind === 'state' || !passes(entry, query)) continue;
    if (!words.every((word) => searchText(entry, language).includes(word))) continue;
    if (matches++ >= skip && rows.length < count) rows.push(rowOf(entry, language));
  }
  return { rows, matches };
}
