import { execFileSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { CALLS } from '../../calls';
import { findCompiler, HOST_TARGET } from '../../shim/compile';
import { LIBRARY_NAME } from '../library-file';

export const compiler = findCompiler(HOST_TARGET);

/** Compiles a library that exports every call but those in `without`. A call that `source` lacks answers SUCCESS. */
export function buildFakeLibrary(folder, { source = '', without = [] } = {}) {
  const stubs = Object.keys(CALLS)
    .filter((name) => !without.includes(name) && !source.includes(` Acm_${name}(`))
    .map((name) => `unsigned Acm_${name}(void) { return 0; }`);
  const library = join(folder, LIBRARY_NAME);
  writeFileSync(join(folder, 'fake.c'), [source, ...stubs].join('\n'));
  execFileSync(compiler, ['-shared', '-fPIC', '-o', library, join(folder, 'fake.c')]);
  return library;
}
