import { chmodSync, existsSync, lstatSync, readdirSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { describe, expect, it } from 'vitest';
import { tempFolder } from '#app/testing/temp-folder';
import { translate } from '#locales/translate';
import { dataFolder } from './data-folder';
import { readFileLimited } from './read';
import { writeFileAtomic } from './write';

const refusal = (work) => work.then(String, (problem) => translate('en', problem.detail));

describe('reading a file', () => {
  it('gives plain bytes up to the limit, and refuses one byte more', async () => {
    const file = join(tempFolder(), 'a.cfg');
    writeFileSync(file, 'abc');
    expect(await readFileLimited(file, 3)).toStrictEqual(Uint8Array.of(97, 98, 99));
    expect(await refusal(readFileLimited(file, 2))).toBe(`Cannot read ${file}: it has 3 bytes, and the limit is 2.`);
  });

  it('names the file and the cause', async () => {
    const folder = tempFolder();
    expect(await refusal(readFileLimited(join(folder, 'a'), 9, 'a'))).toBe('Cannot read a: no such file or folder.');
    expect(await refusal(readFileLimited(folder, 9))).toContain('a folder or a device');
  });
});

describe('writing a file', () => {
  it('replaces the old one and leaves nothing else behind', async () => {
    const folder = tempFolder();
    await writeFileAtomic(join(folder, 'a'), 'older and longer');
    await writeFileAtomic(join(folder, 'a'), Uint8Array.of(0, 110, 101, 119, 0).subarray(1, 4));
    expect(readFileSync(join(folder, 'a'), 'utf8')).toBe('new');
    expect(readdirSync(folder)).toEqual(['a']);
  });

  it('makes a missing folder only when asked to', async () => {
    const file = join(tempFolder(), 'missing/a');
    expect(await refusal(writeFileAtomic(file, ''))).toBe(`Cannot write ${file}: no such file or folder.`);
    await writeFileAtomic(file, '', { createFolder: true });
    expect(existsSync(file)).toBe(true);
  });

  it('refuses to replace a folder', async () => {
    expect(await refusal(writeFileAtomic(tempFolder(), ''))).toContain('a folder or a device');
  });

  it.skipIf(process.getuid?.() === 0)('refuses to replace a read-only file', async () => {
    const file = join(tempFolder(), 'a');
    writeFileSync(file, 'old');
    chmodSync(file, 0o444);
    expect(await refusal(writeFileAtomic(file, 'new'))).toContain('read-only');
    expect(readFileSync(file, 'utf8')).toBe('old');
  });

  it.skipIf(process.platform === 'win32')('writes through a symbolic link', async () => {
    const [target, link] = ['target', 'link'].map((name) => join(tempFolder(), name));
    writeFileSync(target, 'old');
    symlinkSync(target, link);
    await writeFileAtomic(link, 'new');
    expect([lstatSync(link).isSymbolicLink(), readFileSync(target, 'utf8')]).toEqual([true, 'new']);
  });
});

it('keeps data in the user’s configuration folder, unless told otherwise', () => {
  const env = { APPDATA: resolve('base'), XDG_CONFIG_HOME: resolve('base') };
  expect(dataFolder(env)).toBe(resolve('base/motion-utility'));
  expect(dataFolder({ ...env, MOTION_UTILITY_HOME: 'other' })).toBe(resolve('other'));
});
