import type { firmwareCommands } from '#app/contract/firmware';
import type { Context, Handlers } from '../context';
import { readVersions } from './versions';

export function firmwareService(context: Context): Handlers<typeof firmwareCommands> {
  return {
    'firmware.versions': ({ device }) => readVersions(context, device),
  };
}
