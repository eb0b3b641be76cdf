import { outputOf, run, succeeds } from './run';

export const WINDOW_PACKAGES = ['libgtk-3-0', 'libnss3', 'libasound2', 'libgbm1', 'fonts-noto-cjk'];
export const TEST_PACKAGES = [...WINDOW_PACKAGES, 'xvfb', 'xauth', 'gcc', 'libc6-dev', 'python3'];

/** On Debian and its relatives, installs what is missing if that needs no password. Else prints the command. */
export function installSystemPackages(wanted: readonly string[]): void {
  if (process.platform !== 'linux') return;
  if (!succeeds('apt-get', ['--version'])) {
    console.log(`This needs your distribution's equivalents of Debian's ${wanted.join(', ')}.`);
    return;
  }
  const installed = installedPackages();
  const missing = wanted.filter((name) => !installed.has(name));
  if (missing.length === 0) return;
  const isRoot = process.getuid?.() === 0;
  if ((isRoot || succeeds('sudo', ['-n', 'true'])) && install(missing, isRoot)) return;
  console.log(
    `Some system packages are missing. Install them with:\n  sudo apt-get install ${names(missing).join(' ')}`,
  );
}

function installedPackages(): Set<string> {
  const list = outputOf('dpkg-query', ['--show', '--showformat', '${db:Status-Status} ${Package} ${Provides}\n']);
  return new Set(list.split('\n').flatMap((line) => (line.startsWith('installed ') ? line.split(/[ ,]+/) : [])));
}

/** Debian 13 and Ubuntu 24.04 renamed many libraries. */
function names(packages: readonly string[]): string[] {
  return packages.map((name) => (succeeds('apt-cache', ['show', `${name}t64`]) ? `${name}t64` : name));
}

function install(packages: readonly string[], isRoot: boolean): boolean {
  console.log(`Installing system packages: ${packages.join(' ')}`);
  const aptGet = (...args: string[]) =>
    run(isRoot ? 'env' : 'sudo', [
      'DEBIAN_FRONTEND=noninteractive',
      'apt-get',
      '-qq',
      '-o',
      'DPkg::Lock::Timeout=300',
      ...args,
    ]);
  try {
    aptGet('update');
    aptGet('install', '--yes', '--no-install-recommends', ...names(packages));
    return true;
  } catch (error) {
    console.error(String(error));
    return false;
  }
}
