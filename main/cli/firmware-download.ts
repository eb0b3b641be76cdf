import { basename } from 'node:path';
import { createInterface } from 'node:readline';
import { Readable } from 'node:stream';
import { hex32 } from '#app/card/error-codes';
import type { DeviceListing } from '#app/card/status';
import {
  cardType,
  IMAGE_BYTES,
  outcomeLines,
  targetDoubt,
  targetName,
  TARGETS,
  versionText,
  type Download,
  type ImageFacts,
  type Outcome,
  type Target,
  type Version,
} from '#app/firmware/download';
import { hashFault } from '#app/firmware/hash';
import { message, Problem, throwIfFault } from '#app/message';
import { sleep } from '../device/clock';
import { inspectImage } from '../device/firmware/image';
import { ignoreSuspendKey, keepAwake } from '../host/keep-awake';
import type { DeviceService } from '../device/service';
import { readFileLimited } from '../files/read';
import { onEndSignal } from '../host/signals';
import { withCard } from './card';
import { EXIT, type CliContext } from './context';
import { ProgressBar } from './progress-bar';
import { tableLines } from './table';

export interface DownloadOptions {
  target: Target;
  sha256?: string;
  yes?: boolean;
  acceptUnverified?: boolean;
}

type Ended = Download & { outcome: Outcome };

const REDRAW_MS = 100;

/** Shows what would go where, and refuses if anything is in the way. */
async function review(
  context: CliContext,
  service: DeviceService,
  card: DeviceListing,
  file: ImageFacts,
  { target, sha256, acceptUnverified }: DownloadOptions,
): Promise<void> {
  const device = card.number;
  const versions = (await service.execute('firmware.versions', { device })).card?.versions;
  const rows = [
    [context.text('firmware.type'), cardType(card)],
    [context.text('firmware.name'), `${card.name}, ${hex32(device)}`],
    ...TARGETS.map((chip) => [targetName(chip), context.words(versionText(versions?.[chip] ?? ''))]),
    [context.text('firmware.target'), targetName(target)],
    [context.text('firmware.file'), file.name],
    [context.text('firmware.size'), context.text('firmware.bytes', { size: file.size })],
    ['SHA-256', file.sha256],
  ];
  for (const line of tableLines(rows)) context.warn(line);
  if (sha256 !== undefined) context.warn(message('firmware.hashMatches'));
  const doubt = targetDoubt(file.name, target);
  if (doubt) context.warn(doubt);
  context.warn(message(card.simulated ? 'firmware.simulated' : 'firmware.danger'));
  if (!card.simulated) context.warn(message('firmware.unverified'));

  const obstacles = await service.execute('firmware.obstacles', { device, target });
  if (!card.simulated && !acceptUnverified) obstacles.push(message('firmware.cli.needsAccept'));
  for (const obstacle of obstacles) context.warn(obstacle);
  if (obstacles.length > 0) throw new Problem('firmware.cli.notStarted');
}

async function askForName(context: CliContext, card: DeviceListing): Promise<string> {
  const { terminal } = context;
  if ('stdin' in terminal && terminal.stdin instanceof Readable) {
    context.warn(message('firmware.confirm', { name: cardType(card) }));
    const lines = createInterface({ input: terminal.stdin, terminal: false });
    const releaseSignals = onEndSignal(() => lines.close());
    try {
      for await (const line of lines) return line;
    } finally {
      releaseSignals();
      lines.close();
      terminal.stdin.destroy();
    }
  }
  throw new Problem('firmware.cli.needsYes');
}

async function follow(context: CliContext, service: DeviceService, started: Download): Promise<Ended> {
  const bar = new ProgressBar(context);
  const releaseSignals = onEndSignal(() => bar.interject(message('firmware.cli.cannotInterrupt')));
  const allowSleep = started.card.simulated ? undefined : keepAwake(() => bar.interject(message('firmware.maySleep')));
  const allowSuspend = ignoreSuspendKey();
  try {
    for (;;) {
      const [current = started] = await service.execute('firmware.downloads', {});
      bar.show(current);
      const { outcome } = current;
      if (outcome) return { ...current, outcome };
      await sleep(REDRAW_MS);
    }
  } finally {
    bar.end();
    allowSleep?.();
    allowSuspend();
    releaseSignals();
  }
}

function report(context: CliContext, ended: Ended): void {
  const { card, target, file, backup, outcome } = ended;
  const lines = outcomeLines(ended, outcome);
  if (outcome.kind !== 'done') {
    for (const line of lines) context.warn(line);
    context.exitStatus = EXIT.failed;
    return;
  }
  const known = (version: Version) => (typeof version === 'string' ? version : null);
  const versions = { before: known(outcome.before), after: known(outcome.after) };
  context.output({ card, target, file, backup, ...versions, restartNeeded: target !== 'dsp' }, () => lines);
}

export async function download(context: CliContext, path: string, options: DownloadOptions): Promise<void> {
  const { target, sha256, yes, acceptUnverified = false } = options;
  const bytes = await readFileLimited(path, IMAGE_BYTES.max);
  const { fault, ...file } = inspectImage(basename(path), bytes);
  throwIfFault(fault ?? (sha256 === undefined ? undefined : hashFault(file.sha256, sha256)));

  let ended: Promise<Ended> | undefined;
  try {
    await withCard(context, async (service, card) => {
      await review(context, service, card, file, options);
      const confirmation = yes ? card.name : await askForName(context, card);
      const request = { device: card.number, target, name: file.name, bytes, confirmation, acceptUnverified };
      ended = follow(context, service, await service.execute('firmware.start', request));
      await ended;
    });
  } catch (error) {
    // A signal does not end a download that has begun, so its result is still to be told.
    if (!ended) throw error;
  }
  if (ended) report(context, await ended);
}
