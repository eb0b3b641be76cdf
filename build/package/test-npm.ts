// Installs the project as a user would, from its tarball and from its git URL, and tries the command.
import assert from 'node:assert/strict';
import { execSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdirSync, mkdtempSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { ROOT } from '../setup/run';

const work = mkdtempSync(join(tmpdir(), 'motion-utility-npm-'));
const env = { ...process.env, MOTION_UTILITY_HOME: join(work, 'home') };
const shell = (command: string, cwd: string) =>
  execSync(command, { cwd, env, encoding: 'utf8', stdio: ['ignore', 'pipe', 'inherit'] });

async function tryInstalling(name: string, source: string): Promise<void> {
  const project = join(work, name);
  mkdirSync(project);
  writeFileSync(join(project, 'package.json'), '{}');
  shell(`npm install --no-audit --no-fund --loglevel=error "${source}"`, project);
  const cards = shell('npm exec --no -- motion-utility devices --json --driver simulator', project);
  assert.match(cards, /PCI-1265/);

  const program = join(project, 'node_modules/motion-utility/out/main/cli.cjs');
  const serve = spawn(process.execPath, [program, 'serve', '--json', '--driver', 'simulator'], { env });
  try {
    const [printed]: unknown[] = await Promise.race([once(serve.stdout, 'data'), once(serve, 'exit')]);
    const { address } = JSON.parse(String(printed)) as { address: string };
    const script = /src="(.+?)"/.exec(await (await fetch(address)).text())?.[1];
    assert.equal((await fetch(new URL(script ?? 'missing', address))).status, 200);
  } finally {
    serve.kill();
  }
  console.log(`Installed from the ${name}, the command line and serve work.`);
}

try {
  shell(`npm pack --loglevel=error --pack-destination "${work}"`, ROOT);
  await tryInstalling('tarball', join(work, ...readdirSync(work)));
  await tryInstalling('repository', `git+${pathToFileURL(ROOT).href}`);
} finally {
  rmSync(work, { recursive: true, force: true, maxRetries: 5 });
}
