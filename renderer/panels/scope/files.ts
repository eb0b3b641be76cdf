import { captureCsv } from '#app/formats/capture/csv';
import { CAPTURE_EXTENSION, MAX_CAPTURE_BYTES, readCapture, writeCapture } from '#app/formats/capture/file';
import { describeError, Problem } from '#app/message';
import type { Recording } from '#app/scope/recording';
import { openFile, saveFile } from '../../link/files';
import { currentText as t } from '../../state/text';
import { curveHeading, type Curve } from './curves';
import { markSaved } from './unsaved';

/** The longest that writing a CSV keeps a key press, such as Esc, waiting. */
const SLICE_MS = 8;

/** By the local clock, in a form that reads the same in every language. */
export function startTime({ info }: Recording): string {
  return new Date(info.startedAt).toLocaleString('sv-SE');
}

export function captureName(recording: Recording, extension = CAPTURE_EXTENSION): string {
  return `capture-${startTime(recording).replaceAll(/[-:]/g, '').replace(' ', '-')}.${extension}`;
}

/** Undefined when the user cancels. */
export async function openCapture(): Promise<{ recording: Recording; file: string } | undefined> {
  const title = t('action.openCapture');
  const opened = await openFile({ title, extensions: [CAPTURE_EXTENSION], maxBytes: MAX_CAPTURE_BYTES });
  if (!opened) return undefined;
  try {
    const recording = readCapture(opened.bytes);
    markSaved(recording);
    return { recording, file: opened.name };
  } catch (error) {
    throw new Problem('file.about', { file: opened.name, cause: describeError(error) });
  }
}

async function save(recording: Recording, name: string, bytes: Uint8Array): Promise<void> {
  const file = await saveFile({ title: t('scope.save'), name, bytes });
  if (file) markSaved(recording);
}

export const saveCapture = (recording: Recording): Promise<void> =>
  save(recording, captureName(recording), writeCapture(recording));

export async function saveCsv(recording: Recording, curves: readonly Curve[]): Promise<void> {
  const headings = {
    time: t(recording.info.card.simulated ? 'scope.csvTimeSimulated' : 'scope.csvTime'),
    gap: t('scope.csvGap'),
  };
  const columns = curves
    .filter(({ isBefore }) => !isBefore)
    .map((curve) => ({ heading: curveHeading(t, curve), series: curve.series }));
  const parts: Blob[] = [];
  let sliceStart = performance.now();
  for (const part of captureCsv(recording, headings, columns)) {
    parts.push(new Blob([new Uint8Array(part)]));
    if (performance.now() - sliceStart < SLICE_MS) continue;
    await new Promise((resolve) => setTimeout(resolve));
    sliceStart = performance.now();
  }
  await save(recording, captureName(recording, 'csv'), new Uint8Array(await new Blob(parts).arrayBuffer()));
}
