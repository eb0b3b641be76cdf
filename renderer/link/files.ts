import type { ArgsOf, ResultOf } from '#app/contract/command';
import type { OpenedFile, windowCommands } from '#app/contract/host';
import { SUPPORT_PAGE } from '#app/contract/link';
import { message, Problem } from '#app/message';
import { notify } from '../state/notices';
import { inWindow, link } from './link';

type WindowCommands = typeof windowCommands;
type OpenOptions = Omit<ArgsOf<WindowCommands['file.open']>, 'extensions'> & { extensions: readonly string[] };
type SaveOptions = ArgsOf<WindowCommands['file.save']>;

/** How long a browser is given to start a download before its bytes are let go. */
const DOWNLOAD_GRACE_MS = 60_000;

async function askWindow<Name extends keyof WindowCommands>(
  name: Name,
  args: ArgsOf<WindowCommands[Name]>,
): Promise<ResultOf<WindowCommands[Name]>> {
  const reply = await link.request(name, args);
  if (!reply.ok) throw Problem.from(reply.problem);
  return reply.value as ResultOf<WindowCommands[Name]>;
}

/** Null when the user cancels. */
export function openFile({ title, extensions, maxBytes }: OpenOptions): Promise<OpenedFile | null> {
  if (inWindow) return askWindow('file.open', { title, extensions: [...extensions], maxBytes });
  return pickFile(extensions).then((file) => (file ? readPicked(file, maxBytes) : null));
}

/** Tells the user that it is done. Gives the name that the file was saved under, or null when the user cancels. */
export async function saveFile(options: SaveOptions): Promise<string | null> {
  const file = inWindow ? await askWindow('file.save', options) : download(options);
  if (file !== null) notify('done', message('file.saved', { file }));
  return file;
}

function download({ name, bytes }: SaveOptions): string {
  const href = URL.createObjectURL(new Blob([new Uint8Array(bytes)], { type: 'application/octet-stream' }));
  Object.assign(document.createElement('a'), { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), DOWNLOAD_GRACE_MS);
  return name;
}

export async function openSupportPage(): Promise<void> {
  if (inWindow) await askWindow('window.openSupportPage', {});
  else window.open(SUPPORT_PAGE, '_blank', 'noopener,noreferrer');
}

/** For the window only: a page cannot close a browser's tab. */
export function quit(): Promise<void> {
  return askWindow('window.quit', {});
}

function pickFile(extensions: readonly string[]): Promise<File | undefined> {
  const input = document.createElement('input');
  input.type = 'file';
  input.accept = extensions.map((extension) => `.${extension}`).join(',');
  return new Promise((resolve) => {
    input.onchange = () => resolve(input.files?.[0]);
    input.oncancel = () => resolve(undefined);
    input.click();
  });
}

async function readPicked(file: File, maxBytes: number): Promise<OpenedFile> {
  const { name, size } = file;
  if (size > maxBytes) {
    throw new Problem('disk.cannotRead', { file: name, cause: message('disk.tooLarge', { size, limit: maxBytes }) });
  }
  try {
    return { name, bytes: new Uint8Array(await file.arrayBuffer()) };
  } catch (error) {
    throw new Problem('disk.cannotRead', { file: name, cause: error instanceof Error ? error.message : String(error) });
  }
}
