import { execFileSync, spawnSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import * as fs from 'node:fs';
import { join } from 'node:path';
import { generateSources } from './generate';

const HANDWRITTEN = join(import.meta.dirname, 'c');
const OUT = join(import.meta.dirname, '../../out/shim');

const WINDOWS = { link: 'link-windows.c', flags: ['-static-libgcc'] };

const TARGETS = {
  linux: {
    library: 'libadvmot.so',
    compilers: ['cc', 'gcc', 'clang'],
    apt: 'gcc libc6-dev',
    link: 'link-posix.c',
    flags: ['-fPIC', '-fvisibility=hidden', '-pthread', '-Wl,-soname,libadvmot.so', '-ldl'],
  },
  windows: {
    ...WINDOWS,
    library: 'ADVMOT.dll',
    compilers: ['x86_64-w64-mingw32-gcc'],
    apt: 'gcc-mingw-w64-x86-64',
  },
  'windows-x86': {
    ...WINDOWS,
    library: 'x86/ADVMOT.dll',
    compilers: ['i686-w64-mingw32-gcc'],
    apt: 'gcc-mingw-w64-i686',
    // Exports each stdcall name both plain and with its @size, for loaders and linkers alike.
    flags: [...WINDOWS.flags, '-Wl,--add-stdcall-alias'],
  },
};

export type Target = keyof typeof TARGETS;

export const HOST_TARGET: Target = process.platform === 'win32' ? 'windows' : 'linux';

export function canRun(program: string): boolean {
  return spawnSync(program, ['--version'], { stdio: 'ignore' }).status === 0;
}

export function findCompiler(target: Target): string | undefined {
  return TARGETS[target].compilers.find(canRun);
}

function readSources(): Record<string, string> {
  const names = fs.readdirSync(HANDWRITTEN);
  const handwritten = names.map((name) => [name, fs.readFileSync(join(HANDWRITTEN, name), 'utf8')] as const);
  return { ...Object.fromEntries(handwritten), ...generateSources() };
}

function compile(target: Target, folder: string): void {
  const { compilers, apt, link, flags } = TARGETS[target];
  const compiler = findCompiler(target);
  if (!compiler) throw new Error(`The shim needs ${compilers.join(' or ')}. On Debian: apt-get install ${apt}`);
  const files = ['entry-points.c', 'forward.c', link];
  const options = ['-std=gnu11', '-O2', '-Wall', '-Wextra', '-shared', '-o', 'library.out'];
  execFileSync(compiler, [...options, ...files, ...flags], { cwd: folder, stdio: ['ignore', 'inherit', 'inherit'] });
}

/**
 * Builds the shim unless it is up to date, and gives the library's path. Several processes may do so at once:
 * each compiles in a folder of its own and renames the results into place.
 */
export function buildShim(target: Target = HOST_TARGET): string {
  const library = join(OUT, TARGETS[target].library);
  const stamp = join(OUT, `.${target}.sha256`);
  const sources = readSources();
  const digest = createHash('sha256')
    .update(JSON.stringify([sources, TARGETS[target]]))
    .digest('hex');
  const built = [library, stamp, join(OUT, 'advmot.h')].every((path) => fs.existsSync(path));
  if (built && fs.readFileSync(stamp, 'utf8') === digest) return library;

  fs.mkdirSync(join(library, '..'), { recursive: true });
  const folder = fs.mkdtempSync(join(OUT, '.build-'));
  try {
    for (const [name, text] of Object.entries({ ...sources, digest })) fs.writeFileSync(join(folder, name), text);
    compile(target, folder);
    fs.renameSync(join(folder, 'library.out'), library);
    fs.renameSync(join(folder, 'advmot.h'), join(OUT, 'advmot.h'));
    fs.renameSync(join(folder, 'digest'), stamp);
  } finally {
    fs.rmSync(folder, { recursive: true, force: true });
  }
  return library;
}
