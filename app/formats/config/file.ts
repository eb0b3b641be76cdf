import { settingField, type Config } from '../../config/config';
import { message, Problem, type Message } from '../../message';
import { extensionOf, someOf } from '../text';
import { lostInBin, missingKeys, readConfigBin, writeConfigBin, type BinLayout } from './bin';
import { readCfg, writeCfg, type ConfigFile, type ExtraEntry } from './cfg';

export { BIN_LAYOUTS, type BinLayout } from './bin';
export { MAX_CONFIG_BYTES, type ConfigFile } from './cfg';

export type ConfigFormat = 'cfg' | 'bin';

export interface WrittenConfig {
  bytes: Uint8Array;
  /** What the user should know before relying on the file, such as each setting that it cannot hold. */
  warnings: Message[];
}

/** By extension, in any letter case. */
export function configFormatOf(fileName: string): ConfigFormat {
  const extension = extensionOf(fileName);
  if (extension === 'cfg' || extension === 'ini') return 'cfg';
  if (extension === 'bin') return 'bin';
  throw new Problem('file.extension', { file: fileName, extensions: '.cfg, .ini, .bin' });
}

export function readConfigFile(fileName: string, bytes: Uint8Array): ConfigFile {
  if (configFormatOf(fileName) === 'cfg') return readCfg(bytes);
  return { config: readConfigBin(bytes), extras: [], warnings: [] };
}

export const DEFAULT_LAYOUT: BinLayout = '2012';

export function writeConfigFile(
  format: ConfigFormat,
  { config, extras = [] }: { config: Config; extras?: readonly ExtraEntry[] },
  layout: BinLayout = DEFAULT_LAYOUT,
): WrittenConfig {
  // The 2014 layout has a field for each key that the 2014 driver reads from a .cfg.
  const missing = missingKeys(config, format === 'cfg' ? '2014' : layout);
  const missingText = format === 'cfg' ? 'config.missingInCfg' : 'config.missingInBin';
  const gaps = missing.length > 0 ? [message(missingText, { keys: someOf(missing) })] : [];
  if (format === 'cfg') return { bytes: writeCfg(config, extras), warnings: gaps };
  const lost = [
    ...lostInBin(config, layout).map(({ axis, key, value }) => ({ field: settingField(axis, key), value })),
    ...extras.map(({ section, key, text }) => ({ field: `[${section}] ${key}`, value: text })),
  ];
  return {
    bytes: writeConfigBin(config, layout),
    warnings: [
      message('config.binSuitsDriver', { layout }),
      ...lost.map((setting) => message('config.lostInBin', { ...setting, layout })),
      ...gaps,
    ],
  };
}
