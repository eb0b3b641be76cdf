import { MAX_CONFIG_BYTES, readConfigFile, type ConfigFile } from '#app/formats/config/file';
import { describeError, Problem, type MessageKey } from '#app/message';
import { openFile } from '../../link/files';
import { currentText } from '../../state/text';

export interface ChosenConfig extends ConfigFile {
  name: string;
}

/** Undefined when the user cancels. A file that cannot be read is refused by name. */
export async function chooseConfigFile(title: MessageKey): Promise<ChosenConfig | undefined> {
  const extensions = ['cfg', 'bin', 'ini'];
  const file = await openFile({ title: currentText(title), extensions, maxBytes: MAX_CONFIG_BYTES });
  if (!file) return undefined;
  try {
    return { name: file.name, ...readConfigFile(file.name, file.bytes) };
  } catch (error) {
    throw new Problem('file.about', { file: file.name, cause: describeError(error) });
  }
}
