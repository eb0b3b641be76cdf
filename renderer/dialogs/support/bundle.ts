import { Zip, ZipDeflate } from 'fflate';
import type { SupportFile } from '#app/contract/field-kit';
import { message, type Message } from '#app/message';
import { translate } from '#locales/translate';
import { send } from '../../state/commands';
import { lastCaptureFile } from '../../state/last-capture';

/** Packing this much takes a few milliseconds. In between, the page must hear Esc. */
const SLICE_BYTES = 128 * 1024;

export interface Bundle {
  files: SupportFile[];
  /** What it does not hold, and why. */
  notes: Message[];
}

export async function gatherBundle(): Promise<Bundle> {
  const gathered = await send('support.gather', {});
  const capture = lastCaptureFile();
  const notes = [
    ...(gathered.some(({ name }) => name === 'status.json') ? [] : [message('support.noCard')]),
    ...(capture ? [] : [message('support.noCapture')]),
    message('support.privacy'),
  ];
  const readme: SupportFile = { name: 'README.txt', about: message('support.readme') };
  const files = [readme, ...gathered, ...(capture ? [{ ...capture, about: message('support.capture') }] : [])];
  const lines = [
    `Motion Utility support ZIP, version 1, ${new Date().toISOString()}`,
    '',
    ...files.map(({ name, about }) => `${name}: ${translate('en', about)}`),
    '',
    ...notes.map((note) => translate('en', note)),
  ];
  readme.bytes = new TextEncoder().encode(`${lines.join('\n')}\n`);
  return { files, notes };
}

export async function zipBundle({ files }: Bundle): Promise<Uint8Array<ArrayBuffer>> {
  const chunks: Uint8Array<ArrayBuffer>[] = [];
  const zip = new Zip((error, chunk) => {
    if (error) throw error;
    chunks.push(new Uint8Array(chunk));
  });
  for (const { name, bytes } of files) {
    if (!bytes) continue;
    const member = new ZipDeflate(name);
    zip.add(member);
    for (let start = 0; start < bytes.length; start += SLICE_BYTES) {
      member.push(bytes.subarray(start, start + SLICE_BYTES));
      await new Promise((resolve) => setTimeout(resolve));
    }
    member.push(new Uint8Array(0), true);
  }
  zip.end();
  return new Uint8Array(await new Blob(chunks).arrayBuffer());
}
