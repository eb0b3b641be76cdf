import { completeConfig } from '#app/config/config';
import { configOf } from '#app/config/plan';
import type { configCommands } from '#app/contract/config';
import type { Context, Handlers } from '../context';
import { loadConfig, previewConfig } from './apply';
import { listBackups, readBackup } from './backups';
import { readCardValues } from './read';

export function configService(context: Context): Handlers<typeof configCommands> {
  const { api, cards, dataDir } = context;
  return {
    'config.read': async ({ device }) => completeConfig(configOf(await readCardValues(api, cards.get(device)))),
    'config.plan': ({ device, ...load }) => previewConfig(api, cards.get(device), load),
    'config.apply': ({ device, ...load }, { signal }) =>
      loadConfig(context, cards.get(device), { ...load, reason: 'load' }, signal),
    'config.listBackups': () => listBackups(dataDir),
    'config.readBackup': ({ id }) => readBackup(dataDir, id),
    'config.restoreBackup': async ({ device, id, axisMap }, { signal }) => {
      const { config } = await readBackup(dataDir, id);
      return loadConfig(context, cards.get(device), { config, axisMap, reason: 'restore' }, signal);
    },
  };
}
