import { mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { DEFAULT_SETTINGS } from '#app/settings/defaults';
import { SETTINGS_VERSION } from '#app/settings/schema';
import { tempFolder } from '#app/testing/temp-folder';
import { translate } from '#locales/translate';
import { SettingsStore } from './settings-store';

function storeOver(content) {
  const folder = tempFolder();
  const file = join(folder, 'settings.json');
  writeFileSync(file, content);
  return { folder, file, store: new SettingsStore(folder) };
}

const warningsOf = async (store) => (await store.takeWarnings()).map((warning) => translate('en', warning));

describe('the settings store', () => {
  it('starts from the defaults, and saves changes in order with a version', async () => {
    const folder = join(tempFolder(), 'new');
    const store = new SettingsStore(folder);
    expect(store.current).toEqual(DEFAULT_SETTINGS);
    await Promise.all([
      store.change({ theme: 'dark', jogTravel: 1 }),
      store.change({ jogTravel: 2, theme: undefined }),
    ]);
    expect(new SettingsStore(folder).current).toEqual({ ...DEFAULT_SETTINGS, theme: 'dark', jogTravel: 2 });
    expect(JSON.parse(readFileSync(join(folder, 'settings.json'), 'utf8')).version).toBe(SETTINGS_VERSION);
    expect(await warningsOf(store)).toEqual([]);
  });

  it.each(['utf8', 'utf16le'])('reads a file that Notepad saved as %s', async (encoding) => {
    const { store } = storeOver(Buffer.from('\uFEFF{\r\n"theme": "dark"\r\n}', encoding));
    expect([store.current.theme, await warningsOf(store)]).toEqual(['dark', []]);
  });

  it.each(['', '{"theme": "da', '[]', 'null', '\0\0\0'])('keeps %j aside and warns once', async (content) => {
    const { folder, store } = storeOver(content);
    const warnings = await warningsOf(store);
    const copy = join(
      folder,
      readdirSync(folder).find((name) => name.includes('damaged'))!,
    );
    expect(store.current).toEqual(DEFAULT_SETTINGS);
    expect(warnings).toEqual([expect.stringContaining(copy)]);
    expect(readFileSync(copy, 'utf8')).toBe(content);
    expect([await warningsOf(store), await warningsOf(new SettingsStore(folder))]).toEqual([[], []]);
  });

  it('keeps every valid field and entry, and names the others', async () => {
    const { folder, store } = storeOver(
      JSON.stringify({ theme: 'dark', jogTravel: -1, window: { width: 'wide' }, channelNames: { a: 'Clamp', b: 7 } }),
    );
    const kept = { ...DEFAULT_SETTINGS, theme: 'dark', channelNames: { a: 'Clamp' } };
    expect(store.current).toEqual(kept);
    expect(await warningsOf(store)).toEqual([expect.stringContaining('window, jogTravel, channelNames.b')]);
    expect(new SettingsStore(folder).current).toEqual(kept);
  });

  it('uses a later version’s file but never writes over it', async () => {
    const content = JSON.stringify({ version: SETTINGS_VERSION + 1, theme: 'dark', novelty: 1 });
    const { file, store } = storeOver(content);
    expect(await store.change({ jogTravel: 5 })).toMatchObject({ theme: 'dark', jogTravel: 5 });
    expect(await warningsOf(store)).toEqual([expect.stringContaining('later version')]);
    expect(readFileSync(file, 'utf8')).toBe(content);
  });

  it('does not undo what another host saved meanwhile', async () => {
    const { folder, store } = storeOver('{}');
    await new SettingsStore(folder).change({ driver: 'simulator' });
    await store.change({ theme: 'dark' });
    expect(new SettingsStore(folder).current).toMatchObject({ driver: 'simulator', theme: 'dark' });
  });

  it('says so when the file cannot be read or written', async () => {
    const folder = tempFolder();
    mkdirSync(join(folder, 'settings.json'));
    expect(await warningsOf(new SettingsStore(folder))).toEqual([expect.stringContaining('will not be saved')]);

    const underAFile = new SettingsStore(join(storeOver('{}').file, 'below'));
    await expect(underAFile.change({ theme: 'dark' })).rejects.toThrow('settingsFile.notSaved');
  });
});
