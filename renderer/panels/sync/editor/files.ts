import type { HeldTable } from '#app/contract/sync';
import { MAX_CAM_BYTES, readCamFile, writeCamFile, type CamFormat } from '#app/formats/cam/file';
import { message } from '#app/message';
import { openFile, saveFile } from '../../../link/files';
import { notify } from '../../../state/notices';
import { currentText } from '../../../state/text';
import { ask } from '../../../widgets/ask';
import { commit, currentTable, isUnsaved, useEditor } from './store';

/** Undefined when the user cancels. */
export async function openCamFile(): Promise<HeldTable | undefined> {
  const extensions = ['csv', 'bin', 'tsv', 'txt'];
  const file = await openFile({ title: currentText('cam.load'), extensions, maxBytes: MAX_CAM_BYTES });
  if (!file) return undefined;
  const { table, warnings } = readCamFile(file.name, file.bytes);
  for (const warning of warnings) notify('warning', warning);
  return { name: file.name, table };
}

/** Undo brings back the table that it replaces. */
export async function loadIntoEditor(): Promise<void> {
  const question = {
    title: message('unsaved.title'),
    text: message('cam.replace'),
    confirm: message('edit.discard'),
  };
  if (isUnsaved(useEditor.getState()) && !(await ask(question))) return;
  const opened = await openCamFile();
  if (!opened) return;
  commit(opened.table, []);
  useEditor.setState({ saved: opened.table, fileName: opened.name, tool: 'select' });
}

export async function saveFromEditor(format: CamFormat): Promise<void> {
  const table = currentTable();
  const stem = useEditor.getState().fileName?.replace(/\.[^.]*$/, '') ?? 'cam';
  const bytes = writeCamFile(format, table);
  const file = await saveFile({ title: currentText('cam.save'), name: `${stem}.${format}`, bytes });
  if (file) useEditor.setState({ saved: table, fileName: file });
}
