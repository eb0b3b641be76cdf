#!/usr/bin/env node
// Stands in for fpm, which electron-builder would download from GitHub: takes the arguments that it gives for a
// deb, and builds the package with Debian's own dpkg-deb.
import { execFileSync } from 'node:child_process';
import { chmodSync, copyFileSync, cpSync, mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

const options = new Map();
const contents = [];
const args = process.argv.slice(2).filter((argument) => argument !== '--force');
while (args.length > 0) {
  const argument = args.shift();
  if (argument.startsWith('-')) options.set(argument, [...(options.get(argument) ?? []), args.shift()]);
  else contents.push(/^(.*)=(\/.*)$/.exec(argument).slice(1));
}
const option = (name) => options.get(name)?.join(', ');

const root = mkdtempSync(join(tmpdir(), 'motion-utility-deb-'));
try {
  for (const [from, to] of contents) cpSync(from, join(root, to), { recursive: true });
  const control = {
    Package: option('--name'),
    Version: option('--version'),
    Architecture: option('--architecture'),
    Maintainer: option('--maintainer'),
    'Installed-Size': Number.parseInt(execFileSync('du', ['-sk', root], { encoding: 'utf8' })),
    Depends: option('-d'),
    Recommends: option('--deb-recommends'),
    Section: option('--category'),
    Priority: option('--deb-priority'),
    Description: option('--description'),
  };
  mkdirSync(join(root, 'DEBIAN'));
  const lines = Object.entries(control).map(([field, value]) => (value ? `${field}: ${value}\n` : ''));
  writeFileSync(join(root, 'DEBIAN/control'), lines.join(''));
  for (const [script, name] of Object.entries({ postinst: '--after-install', postrm: '--after-remove' })) {
    copyFileSync(option(name), join(root, 'DEBIAN', script));
    chmodSync(join(root, 'DEBIAN', script), 0o755);
  }
  execFileSync('chmod', ['-R', 'u=rwX,go=rX', root]);
  execFileSync('dpkg-deb', ['--root-owner-group', '-Zxz', '-z3', '--build', root, option('--package')]);
} finally {
  rmSync(root, { recursive: true, force: true });
}
