import { DriverError } from '#app/card/driver-error';
import { Code } from '#app/card/error-codes';
import type { Download, Outcome } from '#app/firmware/download';
import { ProgressScale } from '#app/firmware/progress';
import { describeError, message } from '#app/message';
import { withPlainPath } from '#bridge/ffi/plain-path';
import type { Card } from '../cards/card';
import { now } from '../clock';
import type { Context } from '../context';
import { dismissRepaired, type Journal } from './journal';
import { readProgress, sequenceFor } from './sequence';
import { readCardVersions } from './versions';

const PROGRESS_PERIOD_MS = 100;

interface Job {
  card: Card;
  download: Download;
  /** It already holds the first step. */
  journal: Journal;
  /** Of the private copy. */
  path: string;
}

/** Keeps the download's time and share current, until the returned function is called. */
function followProgress({ api }: Context, { card, download }: Job): () => void {
  const scale = new ProgressScale();
  const started = now();
  const timer = setInterval(() => {
    download.seconds = Math.floor((now() - started) / 1000);
    if (download.step !== 'write') return;
    const reading = readProgress(api, card.handle, download.target);
    download.share = scale.share(reading, now());
    download.reading = reading >= 0 && reading <= 100 ? reading : undefined;
  }, PROGRESS_PERIOD_MS);
  return () => clearInterval(timer);
}

async function takeSteps({ api, events }: Context, { card, download, journal }: Job, path: string): Promise<void> {
  for (const next of sequenceFor(download.target)) {
    const { step } = next;
    if (step !== download.step) {
      // The chip may be erased by now, so a full disk is no reason to stop.
      await journal.write({ ...download, step }).catch((error: unknown) => events.emit('notice', describeError(error)));
      download.step = step;
    }
    await next.run(api, card.handle, path);
  }
}

async function attempt(context: Context, job: Job): Promise<Outcome> {
  const { card, download } = job;
  const version = () => readCardVersions(context.api, card)[download.target];
  let outcome: Outcome = { kind: 'untouched', cause: message('firmware.noPlainPath') };
  // A path that the driver can read is found now: the write would look for one only after the erase.
  await withPlainPath(job.path, async (path) => {
    try {
      const before = version();
      await takeSteps(context, job, path);
      download.share = 1;
      outcome = { kind: 'done', before, after: version() };
    } catch (error) {
      // Any other failure of the first step may have come after an erase.
      const declined =
        download.step === 'prepare' && error instanceof DriverError && error.code === Code.FunctionNotSupport;
      outcome = { kind: declined ? 'untouched' : 'failed', cause: describeError(error) };
    }
    return Code.SUCCESS;
  });
  return outcome;
}

/** Never rejects, and nothing cancels it. */
export async function runDownload(context: Context, job: Job): Promise<Outcome> {
  const stopFollowing = followProgress(context, job);
  const outcome = await attempt(context, job).finally(stopFollowing);
  if (outcome.kind === 'failed') job.journal.disown();
  else await job.journal.discard();
  if (outcome.kind === 'done') await dismissRepaired(context.dataDir, job.download).catch(() => {});
  return outcome;
}
