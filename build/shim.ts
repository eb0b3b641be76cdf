import { parseArgs } from 'node:util';
import { errorText } from '#app/message';
import { buildShim, HOST_TARGET } from '#bridge/shim/compile';

try {
  const { values } = parseArgs({ options: { windows: { type: 'boolean' }, x86: { type: 'boolean' } } });
  const target = values.x86 ? 'windows-x86' : values.windows ? 'windows' : HOST_TARGET;
  console.log(buildShim(target));
} catch (error) {
  console.error(errorText(error));
  process.exitCode = 2;
}
