import { arch, release, type } from 'node:os';
import { MotionIo } from '#app/card/constants';
import { hex32 } from '#app/card/error-codes';
import { stateName } from '#app/card/status';
import { completeConfig } from '#app/config/config';
import { configOf } from '#app/config/plan';
import type { SupportFile } from '#app/contract/field-kit';
import { writeConfigFile } from '#app/formats/config/file';
import { describeError, message, Problem, type Message } from '#app/message';
import { translate } from '#locales/translate';
import type { Axis, Card } from '../cards/card';
import { yieldToStops } from '../clock';
import { readCardValues } from '../config/read';
import type { Context, SessionId } from '../context';
import { listInterruptions } from '../firmware/journal';
import { readVersions } from '../firmware/versions';
import { anonymize, ownIdentity } from './anonymize';
import { diagnoseAxis } from './diagnosis';
import type { Log } from './log/log';
import { findRows, rowAsLine } from './log/rows';

const FORMAT_VERSION = 1;
const LOG_ROWS = 5000;

const isMessage = (value: unknown): value is Message => typeof value === 'object' && value !== null && 'key' in value;
const hide = (text: string) => anonymize(text, ownIdentity());
const encode = (text: string) => new TextEncoder().encode(text);

/** Messages are put into English, and only values are anonymized: a user may be called as one of our keys. */
function json(content: object): Uint8Array {
  const shown = (_: string, value: unknown) => {
    const plain = isMessage(value) ? translate('en', value) : value;
    return typeof plain === 'string' ? hide(plain) : plain;
  };
  return encode(`${JSON.stringify({ version: FORMAT_VERSION, ...content }, shown, 2)}\n`);
}

async function versions(context: Context): Promise<Uint8Array> {
  const interruptions = await listInterruptions(context.dataDir);
  const { node, electron } = process.versions;
  return json({
    ...readVersions(context, undefined),
    system: { os: `${type()} ${release()} ${arch()}`, node, electron },
    cards: context.cards.all.map(({ info }) => readVersions(context, info.number).card),
    interruptedDownloads: interruptions.map(({ id, record }) => record ?? { id }),
  });
}

function axisReport(context: Context, card: Card, { index, status, settings, coupling }: Axis) {
  let findings;
  try {
    findings = diagnoseAxis(context, card.info.number, index);
  } catch (error) {
    findings = describeError(error);
  }
  const signals = Object.entries(MotionIo).flatMap(([name, bit]) => (status.io & bit ? [name] : []));
  const follows = coupling?.kind === 'tangent' ? { kind: coupling.kind, axes: coupling.group.members } : coupling;
  return { axis: index, ...status, stateName: stateName(status.state), signals, settings, follows, findings };
}

function statuses(context: Context): Uint8Array {
  const cards = context.cards.all.map((card) => ({
    ...card.info,
    readAt: new Date(card.readAt).toISOString(),
    unavailable: card.unavailable,
    groups: [...card.groups].map(({ members }) => members),
    axes: card.axes.map((axis) => axisReport(context, card, axis)),
  }));
  return json({ cards });
}

function config({ api, cards, scheduler }: Context, card: Card, session: SessionId): Promise<Uint8Array> {
  if (card.unavailable) throw Problem.from(card.unavailable);
  const device = card.info.number;
  return scheduler.run({ name: 'support.gather', kind: 'read', session, device }, async () => {
    const values = await readCardValues(api, cards.get(device));
    return writeConfigFile('cfg', { config: completeConfig(configOf(values)) }).bytes;
  });
}

async function recentLog(log: Log): Promise<Uint8Array> {
  const query = { search: '', filter: 'all', language: 'en', skip: 0, count: LOG_ROWS } as const;
  const { rows } = await findRows(await log.all(), query);
  await yieldToStops();
  return encode(
    hide(
      rows
        .toReversed()
        .map((row) => `${rowAsLine(row)}\n`)
        .join(''),
    ),
  );
}

/** A part that fails is named with its cause: the ZIP is wanted most when something is broken. */
async function part(name: string, about: Message, make: () => Uint8Array | Promise<Uint8Array>): Promise<SupportFile> {
  try {
    await yieldToStops();
    return { name, about, bytes: await make() };
  } catch (error) {
    return { name, about: message('support.missing', { cause: hide(translate('en', describeError(error))) }) };
  }
}

export async function gatherSupportFiles(context: Context, log: Log, session: SessionId): Promise<SupportFile[]> {
  const files = [await part('versions.json', message('support.versions'), () => versions(context))];
  const cards = context.cards.all;
  if (cards.length > 0) files.push(await part('status.json', message('support.status'), () => statuses(context)));
  for (const card of cards) {
    const about = message('support.config', { card: card.info.name });
    files.push(await part(`config-${hex32(card.info.number)}.cfg`, about, () => config(context, card, session)));
  }
  return [...files, await part('log.txt', message('support.log', { count: LOG_ROWS }), () => recentLog(log))];
}
