import type { DeviceListing } from '../card/status';
import { message, type Message } from '../message';

export const TARGETS = ['dsp', 'u2', 'u7'] as const;
export type Target = (typeof TARGETS)[number];

/** Only the DSP has the last. */
export const STEPS = ['prepare', 'write', 'finish'] as const;
export type Step = (typeof STEPS)[number];

/** Far outside what any DSP or FPGA of these cards' class could need. The vendor's true sizes are unknown. */
export const IMAGE_BYTES = { min: 256, max: 32 * 2 ** 20 } as const;

/** A version such as 1.0.0.3, or why it could not be read. */
export type Version = string | Message;

export interface ImageFacts {
  name: string;
  size: number;
  sha256: string;
}

/** What the journal keeps of a download. */
export interface DownloadRecord {
  id: string;
  /** In ISO 8601, UTC. */
  startedAt: string;
  card: DeviceListing;
  target: Target;
  file: ImageFacts;
  /** The config's backup. */
  backup: string;
  /** The last that was begun. */
  step: Step;
}

export type Outcome =
  | { kind: 'done'; before: Version; after: Version }
  /** `untouched`: the card's firmware is known to be as it was. */
  | { kind: 'failed' | 'untouched'; cause: Message };

export interface Download extends DownloadRecord {
  /** From 0 to 1. Undefined while the driver's reports cannot be read as a share. */
  share?: number | undefined;
  /** The driver's latest report, as it gave it. */
  reading?: number | undefined;
  seconds: number;
  /** Undefined while it runs. */
  outcome?: Outcome;
}

export const targetName = (target: Target): string => (target === 'dsp' ? 'DSP' : `FPGA ${target.toUpperCase()}`);

/** Warns of a file whose name speaks only of another chip. A name proves nothing, so it does not refuse. */
export function targetDoubt(file: string, target: Target): Message | undefined {
  const words = file.toLowerCase().match(/dsp|fpga|cpld|(?<![a-z])u[27](?!\d)/g) ?? [];
  const exact = TARGETS.filter((chip) => words.some((word) => word === chip));
  const fits = exact.length > 0 ? exact.includes(target) : words.length === 0 || target !== 'dsp';
  return fits ? undefined : message('firmware.otherChip', { target: targetName(target) });
}

/** The listed name without what follows it in brackets. */
export const cardType = ({ name }: Pick<DeviceListing, 'name'>): string => name.replace(/(?<=\S)\s*\(.*$/, '');

export function namesCard(typed: string, card: Pick<DeviceListing, 'name'>): boolean {
  return [card.name, cardType(card)].some((name) => name.toLowerCase() === typed.trim().toLowerCase());
}

export const versionText = (version: Version): Message | string =>
  typeof version === 'string' ? version : message('firmware.unavailable');

/** What to tell the user of a download that has ended: the result first, then what to do. */
export function outcomeLines({ card, target, backup, step }: DownloadRecord, outcome: Outcome): Message[] {
  const named = { card: card.name, target: targetName(target) };
  if (outcome.kind === 'untouched') return [message('firmware.untouched', { ...named, cause: outcome.cause })];
  if (outcome.kind !== 'done') {
    const failed = message('firmware.failed', { ...named, step: stepName(step), cause: outcome.cause });
    return [failed, message('firmware.remedy'), message('firmware.backup', { backup })];
  }
  const { before, after } = outcome;
  const lines = [message('firmware.done', { ...named, before: versionText(before), after: versionText(after) })];
  if (target !== 'dsp') lines.push(message('firmware.restart'));
  else if (typeof after !== 'string') lines.push(message('firmware.notReadBack', { cause: after }));
  else if (after === before) lines.push(message('firmware.sameVersion'));
  return [...lines, message('firmware.backup', { backup })];
}

/** How far a download has come, if that is known. Until the scale is, the driver's own figure shows that it goes on. */
export function progressText({ share, reading }: Download): Message | string {
  if (share !== undefined) return `${Math.floor(share * 100)}%`;
  return reading === undefined ? '' : message('firmware.reading', { reading: reading.toFixed(2) });
}

export const stepName = (step: Step): Message => message(`firmware.step.${step}`);

/** A journal that no running download owns. Without a record it could not be read. */
export interface Interruption {
  id: string;
  record?: DownloadRecord;
}

export function interruptionLines({ id, record }: Interruption): Message[] {
  if (!record) return [message('firmware.interruptedUnknown', { id }), message('firmware.remedy')];
  const { card, target, file, startedAt, step, backup } = record;
  const time = `${startedAt.slice(0, 16).replace('T', ' ')} UTC`;
  const what = { card: card.name, target: targetName(target), file: file.name, time, step: stepName(step) };
  return [
    message('firmware.interrupted', what),
    message(card.simulated ? 'firmware.remedySimulated' : 'firmware.remedy'),
    message('firmware.backup', { backup }),
  ];
}
