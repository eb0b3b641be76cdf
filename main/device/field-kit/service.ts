import type { fieldKitCommands } from '#app/contract/field-kit';
import type { Context, Handlers } from '../context';
import { diagnoseAxis } from './diagnosis';
import { Log } from './log/log';
import { record } from './log/record';
import { findRows } from './log/rows';
import { writeProgram } from './program/program';
import { chooseStretch } from './program/stretch';
import { gatherSupportFiles } from './support';

export function fieldKitService(context: Context): Handlers<typeof fieldKitCommands> {
  const log = new Log(context.dataDir, (fault) => context.events.emit('notice', fault));
  record(context, log);
  return {
    'log.read': async (query) => ({ ...(await findRows(await log.all(), query)), diskFault: log.files.fault }),
    'log.export': async ({ language, ...choice }) =>
      writeProgram(chooseStretch(await log.all(), log.run, choice), language),
    'diagnosis.read': ({ device, axis }, { session }) => diagnoseAxis(context, device, axis, session),
    'support.gather': (_, { session }) => gatherSupportFiles(context, log, session),
  };
}
