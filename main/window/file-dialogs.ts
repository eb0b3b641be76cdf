import { existsSync } from 'node:fs';
import { basename, dirname, extname, join } from 'node:path';
import { dialog, type FileFilter } from 'electron';
import type { ArgsOf } from '#app/contract/command';
import type { OpenedFile, windowCommands } from '#app/contract/host';
import { Problem } from '#app/message';
import { readFileLimited } from '../files/read';
import { writeFileAtomic } from '../files/write';

type Args<Name extends keyof typeof windowCommands> = ArgsOf<(typeof windowCommands)[Name]>;

const filterFor = (extensions: string[]): FileFilter => ({
  name: extensions.map((extension) => `*.${extension}`).join(', '),
  extensions,
});

/** The dialogs have no parent window: as its children they would disable it, and Stop All with it. */
export class FileDialogs {
  private lastFolder = '';
  private showing = false;

  async open({ title, extensions, maxBytes }: Args<'file.open'>): Promise<OpenedFile | null> {
    const filters = extensions.length > 0 ? [filterFor(extensions), filterFor(['*'])] : [];
    const { filePaths } = await this.alone(() =>
      dialog.showOpenDialog({ title, filters, defaultPath: this.lastFolder || undefined, properties: ['openFile'] }),
    );
    const [path] = filePaths;
    if (!path) return null;
    this.lastFolder = dirname(path);
    const name = basename(path);
    return { name, bytes: await readFileLimited(path, maxBytes, name) };
  }

  async save({ title, name, bytes }: Args<'file.save'>): Promise<string | null> {
    const path = await this.alone(() => chooseTarget(title, join(this.lastFolder, name)));
    if (!path) return null;
    this.lastFolder = dirname(path);
    await writeFileAtomic(path, bytes, { shownName: basename(path) });
    return basename(path);
  }

  private async alone<Result>(show: () => Promise<Result>): Promise<Result> {
    if (this.showing) throw new Problem('host.dialogOpen');
    this.showing = true;
    try {
      return await show();
    } finally {
      this.showing = false;
    }
  }
}

async function chooseTarget(title: string, defaultPath: string): Promise<string | undefined> {
  const extension = extname(defaultPath);
  const { canceled, filePath } = await dialog.showSaveDialog({
    title,
    defaultPath,
    filters: [filterFor([extension.slice(1)])],
    properties: ['showOverwriteConfirmation', 'createDirectory'],
  });
  if (canceled || !filePath) return undefined;
  if (extname(filePath).toLowerCase() === extension) return filePath;
  // The dialog asked about replacing only the name that was typed.
  const completed = filePath + extension;
  return existsSync(completed) ? chooseTarget(title, completed) : completed;
}
