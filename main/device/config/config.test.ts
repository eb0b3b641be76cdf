import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { Code } from '#app/card/error-codes';
import { PROPERTIES } from '#app/card/properties';
import { SETTINGS } from '#app/config/config';
import { diffConfigs } from '#app/config/diff';
import { EXAMPLE_TEXT } from '#app/config/testing/example';
import { readConfigFile, writeConfigFile } from '#app/formats/config/file';
import { hasShared, sharedPath } from '#app/testing/shared';
import { PCI_1245, PCI_1245E, PCI_1265 } from '#bridge/simulator/testing/device-numbers';
import { translate } from '#locales/translate';
import { openRig } from '../testing/rig';
import { editConfig } from './apply';

const CARDS = [PCI_1245, PCI_1245E, PCI_1265];
const EXAMPLE = readConfigFile('a.cfg', Buffer.from(EXAMPLE_TEXT)).config;
const idOf = (key) => PROPERTIES[SETTINGS.axis.get(key)].id;
const axes = (...sections) => ({ device: {}, axes: sections });
const u32 = (value) => new Uint8Array(Uint32Array.of(value).buffer);

/** `quirks.set` may answer a SetProperty in the simulator's place. */
async function openCard(device = PCI_1245) {
  const quirks = {};
  const rig = await openRig(device, {
    wrapDriver: (driver) => ({
      ...driver,
      SetProperty: (...args) => quirks.set?.(driver, ...args) ?? driver.SetProperty(...args),
      GetProperty: (...args) => quirks.get?.(...args) ?? driver.GetProperty(...args),
    }),
  });
  return {
    ...rig,
    quirks,
    get: (axis, key) => rig.api.get(rig.handle(axis), SETTINGS.axis.get(key)),
    set: (axis, key, value) => rig.api.set(rig.handle(axis), SETTINGS.axis.get(key), value),
    writes: () => rig.calls.filter(({ name }) => name === 'SetProperty').map(({ args }) => args[1]),
    read: () => rig.run('config.read', { device }),
    plan: (config, axisMap) => rig.run('config.plan', { device, config, axisMap }),
    apply: (config, axisMap) => rig.run('config.apply', { device, config, axisMap }),
    refusalOf: async (config, axisMap) =>
      translate('en', await rig.refusal('config.apply', { device, config, axisMap })),
  };
}

test('a config read from a card has every key, with placeholders for what the card lacks', async () => {
  const card = await openCard(PCI_1245E);
  const config = await card.read();
  expect(config.axes.map(Object.keys)).toEqual(EXAMPLE.axes.map(Object.keys));
  expect(config.axes[3]).toMatchObject({ VelHigh: 8000, CmpEnable: 2, CmpMethod: 4, LatchBufAxisID: 65_535 });
  expect(writeConfigFile('cfg', { config }).warnings).toEqual([]);
  expect(card.writes()).toEqual([]);
});

test('a read that fails is not saved as a placeholder', async () => {
  const card = await openCard();
  card.quirks.get = (_, id) => (id === idOf('CmpEnable') ? Code.IoctlError : undefined);
  await expect(card.read()).rejects.toThrow('IoctlError');
});

test('a plan flags risks and gives each skipped key’s reason, and writes nothing', async () => {
  const card = await openCard(PCI_1245E);
  const section = {
    PlsOutMde: 4,
    AlmEnable: 1,
    ElEnable: 0,
    Acc: 5,
    Dec: 10_000,
    SdEnable: 2,
    CmpSrc: 1,
    MaxJerk: 0,
    Mine: 1,
  };
  const plan = await card.plan(axes(section, {}, {}, {}, { Acc: 1 }));
  expect(plan.changes.map(({ key, from, to, risks }) => [key, from, to, ...risks])).toEqual([
    ['Acc', 10_000, 5],
    ['PlsOutMde', 16, 4, 'direction'],
    ['AlmEnable', 0, 1, 'alarms'],
    ['ElEnable', 1, 0, 'limits'],
  ]);
  expect(plan.skipped.map(({ reason }) => reason)).toEqual(['placeholder', 'unsupported', 'readOnly', 'unknown']);
  expect(plan).toMatchObject({ extraAxes: [4], missingAxes: [1, 2, 3], faults: [] });
  expect(card.writes()).toEqual([]);
});

test('axes can be mapped', async () => {
  const card = await openCard();
  await card.apply(axes({ Acc: 1 }, { Acc: 2 }), [1, null, 1, 0]);
  expect([0, 1, 2, 3].map((axis) => card.get(axis, 'Acc'))).toEqual([2, 10_000, 2, 1]);
  expect(await card.refusalOf(axes({ Acc: 1 }), [5])).toContain('The config has no axis 5');
  expect(await card.refusalOf(axes({ Acc: 1 }), [0, 0, 0, 0, 0])).toContain('The card has no axis 4');
});

test('a missing key keeps its pulses under a new PPU, which is written before maxima and speeds', async () => {
  const card = await openCard();
  const { plan } = await card.apply(axes({ VelHigh: 90, MaxVel: 100, PlsPerUnit: 100 }));
  expect(card.writes()).toEqual(['PlsPerUnit', 'MaxVel', 'VelHigh'].map(idOf));
  expect([card.get(0, 'VelHigh'), card.get(0, 'VelLow')]).toEqual([90, 20]);
  expect(plan.changes).toContainEqual({ axis: 0, key: 'VelLow', from: 2000, to: 20, rescaled: true, risks: [] });
});

test.each([
  [{ VelLow: 9000 }, 'Axis 1, VelLow is 9000; it must not exceed VelHigh, which is 8000.'],
  [{ VelHigh: 1000 }, 'Axis 1, VelLow is 2000; it must not exceed VelHigh, which is 1000.'],
  [{ MaxVel: 5000 }, 'Axis 1, VelHigh is 8000; it must not exceed MaxVel'],
  [{ Acc: 0 }, 'Axis 1, Acc is 0; it must be above 0'],
  [{ PlsPerUnit: 0 }, 'Axis 1, PlsPerUnit is 0'],
  [{ PlsPerUnit: 100, MaxVel: 5_000_000 }, 'from 0.01 to 50000'],
  [{ PlsOutMde: 64 }, 'one of 1, 2, 4, 8, 16, 32'],
  [{ PAR_AxJerk: 2 }, 'one of 0, 1'],
  [{ SwMelEnable: 1, SwPelEnable: 1, SwMelValue: 20_000_000 }, 'must be below SwPelValue'],
])('%j is refused before anything is written', async (section, cause) => {
  const card = await openCard();
  expect(await card.refusalOf(axes({ Acc: 5 }, section))).toContain(cause);
  expect(card.writes()).toEqual([]);
});

test('a load is refused while any axis moves; an edit, only while its own does', async () => {
  const card = await openCard();
  card.api.call('AxMoveVel', card.handle(3), 0);
  const edit = (config) => card.finish(editConfig(card.api, card.card(), config));
  expect((await card.plan(axes({ Acc: 5 }))).faults).toMatchObject([{ key: 'axis.busy' }]);
  await expect(card.apply(axes({ Acc: 5 }))).rejects.toThrow('axis.busy');
  await expect(edit(axes({}, {}, {}, { Acc: 5 }))).rejects.toThrow('axis.busy');
  await expect(edit({ device: { EmgLogic: 1 }, axes: [] })).rejects.toThrow('axis.busy');
  await edit(axes({ Acc: 5 }));
  expect(card.writes()).toEqual([idOf('Acc')]);
  expect((await card.run('config.listBackups')).backups).toEqual([]);
});

test('what GenDoEnable switches off is put back, even where the config does not name it', async () => {
  const card = await openCard();
  await card.apply(axes({ GenDoEnable: 0, CmpEnable: 1 }));
  card.quirks.set = (driver, handle, id) => {
    if (id === idOf('GenDoEnable')) driver.SetProperty(handle, idOf('CmpEnable'), u32(0), 4);
  };
  await card.apply(axes({ GenDoEnable: 1 }));
  expect([card.get(0, 'GenDoEnable'), card.get(0, 'CmpEnable')]).toEqual([1, 1]);
});

describe('when the driver fails a write', () => {
  const scaled = { PlsPerUnit: 10, MaxVel: 500, VelHigh: 50, VelLow: 5, AlmEnable: 1 };
  const config = { device: { EmgLogic: 1 }, axes: [scaled, { ...scaled, BacklashPulses: 7 }] };

  test.each([
    [Code.Dsp_InvalidAxPptValue, /^Axis 1, BacklashPulses = 7 was refused.*Dsp_InvalidAxPptValue.*back as it was/],
    [Code.SUCCESS, /^Axis 1, BacklashPulses should be 7, but reads back as 10.*back as it was/],
  ])('with code %d, everything is restored, even a speed above its maximum', async (code, text) => {
    const card = await openCard();
    card.set(0, 'MaxVel', 1000);
    const before = await card.read();
    card.quirks.set = (_, __, id) => (id === idOf('BacklashPulses') ? code : undefined);
    expect(await card.refusalOf(config)).toMatch(text);
    expect(await card.read()).toEqual(before);
  });

  test('and the restoring too, the user is told so', async () => {
    const card = await openCard();
    card.quirks.set = () => (card.writes().length >= 3 ? Code.IoctlError : undefined);
    expect(await card.refusalOf(config)).toContain('could not be put back');
  });
});

describe('backups', () => {
  test('are listed newest first and can be restored', async () => {
    const card = await openCard(PCI_1265);
    const before = await card.read();
    const { backup } = await card.apply({ ...EXAMPLE, device: { AiChanType: 1 } });
    expect(await card.read()).toMatchObject({ device: { AiChanType: 1 } });
    await card.run('config.restoreBackup', { device: PCI_1265, id: backup.id });
    expect(await card.read()).toEqual(before);
    const { backups } = await card.run('config.listBackups');
    expect(backups).toMatchObject([{ reason: 'restore' }, { id: backup.id, card: { number: PCI_1265 } }]);
    expect((await card.run('config.readBackup', { id: backups[0].id })).config.axes[0].VelHigh).toBe(20_000);
  });

  test('that are damaged or of a later version are named, and hide no others', async () => {
    const card = await openCard();
    await card.apply(EXAMPLE);
    writeFileSync(join(card.dataDir, 'backups/a.json'), '{"version":1');
    writeFileSync(join(card.dataDir, 'backups/b.json'), '{"version":2}');
    const { backups, unreadable } = await card.run('config.listBackups');
    expect(backups).toHaveLength(1);
    expect(unreadable.map(({ key }) => key)).toEqual(['config.backupNewer', 'config.backupDamaged']);
    expect((await card.refusal('config.readBackup', { id: '../settings' })).key).toBe('command.invalid');
  });

  test('must be written before the card is', async () => {
    const card = await openCard();
    writeFileSync(join(card.dataDir, 'backups'), 'a file in the folder’s place');
    expect(await card.refusalOf(EXAMPLE)).toContain('could not be backed up');
    expect(card.writes()).toEqual([]);
  });
});

test('any state leads to any other, even if the driver insists that VelLow never passes VelHigh', async () => {
  const rising = (count, max) =>
    fc
      .array(fc.integer({ min: 1, max }), { minLength: count, maxLength: count })
      .map((all) => all.sort((a, b) => a - b));
  const bit = fc.nat(1);
  const switches = fc.record({ GenDoEnable: bit, CmpEnable: bit, ErcEnMde: bit, ElEnable: bit, SwPelValue: fc.nat() });
  const state = fc
    .tuple(fc.integer({ min: 1, max: 10_000 }), rising(3, 5_000_000), rising(2, 500_000_000), switches)
    .map(([ppu, [VelLow, VelHigh, MaxVel], [Acc, MaxAcc], rest]) => {
      const pulses = Object.entries({ VelLow, VelHigh, MaxVel, Acc, MaxAcc, Dec: Acc, MaxDec: MaxAcc });
      return { PlsPerUnit: ppu, ...Object.fromEntries(pulses.map(([key, value]) => [key, value / ppu])), ...rest };
    });
  const card = await openCard();
  card.quirks.set = (driver, ...args) =>
    driver.SetProperty(...args) ||
    (card.get(0, 'VelLow') > card.get(0, 'VelHigh') * (1 + 1e-9) ? Code.InvalidAxParVelLow : 0);
  for (const section of fc.sample(state, { seed: 4, numRuns: 150 })) {
    await card.finish(editConfig(card.api, card.card(), axes(section)));
    const actual = Object.fromEntries(Object.keys(section).map((key) => [key, card.get(0, key)]));
    expect(diffConfigs(axes(section), axes(actual))).toEqual([]);
  }
});

test.each(CARDS)('card %d loads its own .cfg and .bin files back', async (device) => {
  const card = await openCard(device);
  await card.apply(EXAMPLE);
  await card.apply(axes({ PlsPerUnit: 3 }));
  const config = await card.read();
  for (const [format, layout] of [['cfg'], ['bin', '2012'], ['bin', '2014']]) {
    await card.apply(axes({ PlsPerUnit: 7, VelLow: 1 }, { Acc: 5 }));
    await card.apply(readConfigFile(`a.${format}`, writeConfigFile(format, { config }, layout).bytes).config);
    expect(diffConfigs(config, await card.read())).toEqual([]);
  }
});

test('an S-curve survives a .cfg, and a .bin names it as lost', async () => {
  const card = await openCard();
  card.set(1, 'PAR_AxJerk', 1);
  const config = await card.read();
  const named = writeConfigFile('bin', { config }, '2014').warnings.map((warning) => translate('en', warning));
  expect(named).toContain('The 2014 layout cannot hold Axis 1, PAR_AxJerk = 1.');
  card.set(1, 'PAR_AxJerk', 0);
  const file = readConfigFile('a.cfg', writeConfigFile('cfg', { config }).bytes);
  expect(file.warnings).toEqual([]);
  await card.apply(file.config);
  expect(card.get(1, 'PAR_AxJerk')).toBe(1);
});

test('a card keeps its first backup, its latest 100 and those for firmware', async () => {
  const card = await openCard();
  const folder = join(card.dataDir, 'backups');
  const { backup } = await card.apply(axes({ Acc: 5 }));
  const text = readFileSync(join(folder, `${backup.id}.json`), 'utf8');
  const old = Array.from({ length: 104 }, (_, at) => `20010101T000000${100 + at}Z-27000000.json`);
  const ofAnother = '20010101T000000102Z-28002000.json';
  for (const name of [...old, ofAnother]) writeFileSync(join(folder, name), text);
  writeFileSync(join(folder, old[2]), text.replace('"load"', '"firmware"'));
  await card.apply(axes({ Acc: 6 }));
  const kept = readdirSync(folder);
  expect([...old, ofAnother].filter((name) => !kept.includes(name))).toEqual([old[1], old[3], old[4], old[5]]);
});

describe.skipIf(!hasShared)('real files', () => {
  test.each(CARDS)('all load on card %d, but the one for a faster card', async (device) => {
    const card = await openCard(device);
    const names = readdirSync(sharedPath('samples')).filter((name) => name.endsWith('.cfg'));
    const refused = [];
    for (const name of names) {
      const { config } = readConfigFile(name, readFileSync(sharedPath('samples', name)));
      const { faults, skipped } = await card.plan(config);
      if (faults.length > 0) {
        refused.push(`${name}: ${translate('en', faults[0])}`);
        continue;
      }
      await card.apply(config);
      const sent = Object.entries(config.axes[0]).filter(([key]) => !skipped.some((skip) => skip.key === key));
      expect(sent.map(([key]) => [key, card.get(0, key)])).toEqual(sent);
    }
    expect(refused).toEqual([expect.stringMatching(/^pci1203.*Axis 0, MaxAcc is 2000000000/)]);
  });
});
