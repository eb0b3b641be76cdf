import { MAX_PATH_BYTES, readPathFile, writePathFile } from '#app/formats/path/file';
import { message } from '#app/message';
import { openFile, saveFile } from '../../../link/files';
import { notify } from '../../../state/notices';
import { currentText } from '../../../state/text';
import { guardUnsaved } from '../../../state/unsaved';
import { ask } from '../../../widgets/ask';
import { endColumns } from './sheet';
import { committedRows, isUnsaved, startOver, useEditor } from './store';

guardUnsaved(() => (isUnsaved(useEditor.getState()) ? message('editor.unsaved') : undefined));

async function mayReplace(): Promise<boolean> {
  if (!isUnsaved(useEditor.getState())) return true;
  return ask({ title: message('unsaved.title'), text: message('editor.replace'), confirm: message('edit.discard') });
}

export async function newPath(): Promise<void> {
  if (await mayReplace()) startOver([]);
}

/** Tells whether a file was opened. One that cannot be read leaves the editor as it was. */
export async function openPath(): Promise<boolean> {
  if (!(await mayReplace())) return false;
  const extensions = ['csv', 'bin', 'txt', 'tsv'];
  const file = await openFile({ title: currentText('editor.open'), extensions, maxBytes: MAX_PATH_BYTES });
  if (!file) return false;
  const { segments, notes } = readPathFile(file.name, file.bytes);
  startOver(segments, file.name);
  for (const note of notes) notify('warning', note);
  return true;
}

/** The driver reads a .bin file only if it has a column for each of the card's axes, and no more. */
export async function savePath(extension: 'csv' | 'bin', cardAxes: number): Promise<void> {
  const rows = committedRows();
  const stem = (useEditor.getState().name ?? '')
    .replace(/\.[^.]*$/, '')
    .replaceAll(/[\\/:]/g, '-')
    .slice(0, 200);
  const offered = `${stem || 'path'}.${extension}`;
  const bytes = writePathFile(offered, rows, extension === 'bin' ? cardAxes : endColumns(rows, cardAxes));
  const name = await saveFile({ title: currentText('editor.save'), name: offered, bytes });
  if (name !== null) useEditor.setState({ saved: rows, name });
}
