import { expect, test } from 'vitest';
import { choicesFor, copyableTo, differsFromDefault, SETUP_PROPERTIES } from '#app/card/setup';
import { configOf } from '#app/config/plan';
import { PCI_1245, PCI_1245E, PCI_1265 } from '#bridge/simulator/testing/device-numbers';
import { openRig } from '../testing/rig';

async function openSetup(card) {
  const rig = await openRig(card);
  const { device } = rig;
  const onAxes = (axes) => ({ device, config: { device: {}, axes } });
  const undoing = ({ before, after }) => ({ device, config: before, expected: after });
  return {
    ...rig,
    read: (axis) => rig.run('setup.read', { device, axis }),
    edit: (...axes) => rig.run('setup.edit', onAxes(axes)),
    refusedEdit: (...axes) => rig.refusal('setup.edit', onAxes(axes)),
    undo: (step) => rig.run('setup.edit', undoing(step)),
    refusedUndo: (step) => rig.refusal('setup.edit', undoing(step)),
  };
}

test.each([PCI_1245, PCI_1245E, PCI_1265])('card %i powers up with nothing changed from default', async (card) => {
  const values = await (await openSetup(card)).read(1);
  expect(values).toMatchObject({ CFG_AxPhyID: 1, CFG_AxPulseOutMode: 16, CFG_DevEmgLogic: 0 });
  expect(SETUP_PROPERTIES.filter((name) => differsFromDefault(name, values))).toEqual([]);
  expect(values).not.toHaveProperty('CFG_AxSdEnable');
  expect('CFG_AxCmpEnable' in values).toBe(card !== PCI_1245E);
});

test('every choice on offer is taken and read back', async () => {
  const { read, run, device } = await openSetup();
  const start = await read(0);
  for (const name of SETUP_PROPERTIES.filter((listed) => listed.startsWith('CFG_Ax') && listed in start)) {
    for (const { value } of choicesFor(name, start, 0) ?? []) {
      await run('setup.edit', { device, config: configOf({ device: {}, axes: [{ [name]: value }] }) });
      expect(await read(0)).toHaveProperty(name, value);
    }
  }
}, 60_000);

test('a new PPU changes nothing else, and can be undone after a speed has changed', async () => {
  const { read, edit, undo } = await openSetup();
  const step = await edit({ PlsPerUnit: 100 });
  const values = await read(0);
  expect(values.PAR_AxVelHigh).toBe(80);
  expect(SETUP_PROPERTIES.filter((name) => differsFromDefault(name, values))).toEqual(['CFG_AxPPU']);
  await edit({ VelHigh: 90 });
  await undo(step);
  expect(await read(0)).toMatchObject({ CFG_AxPPU: 1, PAR_AxVelHigh: 9000 });
});

test('a speed is not undone at another scale, even if it reads the same', async () => {
  const { read, edit, refusedUndo } = await openSetup();
  const step = await edit({ VelHigh: 3000 });
  await edit({ PlsPerUnit: 100, VelHigh: 3000 });
  expect((await refusedUndo(step)).key).toBe('setup.changedSince');
  expect((await read(0)).PAR_AxVelHigh).toBe(3000);
});

test('a copy makes the axes alike, and one undo takes all of it back', async () => {
  const { read, edit, undo } = await openSetup();
  await edit({ PlsPerUnit: 10, VelHigh: 8000, PlsOutMde: 1, PAR_AxJerk: 1, SimStartSource: 0x20000 });
  const [source, ...before] = [await read(0), await read(1), await read(2)];
  const copies = [1, 2].map((axis) => copyableTo(axis, SETUP_PROPERTIES, source));
  const step = await edit({}, ...configOf({ device: {}, axes: copies }).axes);
  expect(await read(1)).toEqual({ ...source, CFG_AxPhyID: 1, CFG_AxSimStartSource: 0 });
  expect(await read(2)).toEqual({ ...source, CFG_AxPhyID: 2 });
  await undo(step);
  expect([await read(1), await read(2)]).toEqual(before);
});

test('general outputs switch off what shares their pins, and undo brings it back', async () => {
  const { read, edit, undo } = await openSetup();
  await edit({ GenDoEnable: 0, CmpEnable: 1, ErcEnMde: 1 });
  const step = await edit({ GenDoEnable: 1 });
  expect(await read(0)).toMatchObject({ CFG_AxGenDoEnable: 1, CFG_AxCmpEnable: 0, CFG_AxErcEnableMode: 0 });
  await undo(step);
  expect(await read(0)).toMatchObject({ CFG_AxGenDoEnable: 0, CFG_AxCmpEnable: 1, CFG_AxErcEnableMode: 1 });
});

test('an edit to the value that is held is no step', async () => {
  expect(await (await openSetup()).edit({ VelHigh: 8000 })).toBeNull();
});

test.each([
  [{ CmpEnable: 2 }, 'setup.notSent'],
  [{ SdEnable: 1 }, 'setup.notSent'],
  [{ MaxJerk: 2 }, 'setup.notSent'],
  [{ SimStartSource: 0x100 }, 'setup.waitsForItself'],
  [{ VelLow: 8001 }, 'config.refused'],
  [{ ModuleRange: 10_001 }, 'config.refused'],
])('%o is refused, with all that came with it', async (section, key) => {
  const { read, refusedEdit } = await openSetup();
  const before = await read(0);
  expect((await refusedEdit({ AlmReact: 0, ...section })).key).toBe(key);
  expect(await read(0)).toEqual(before);
});

test('a moving axis cannot be edited, nor can the card, but another axis can', async () => {
  const { api, handle, device, advance, refusal, refusedEdit } = await openSetup();
  api.call('AxMoveVel', handle(0), 0);
  await advance(50);
  expect((await refusedEdit({ PlsOutMde: 1 })).key).toBe('axis.busy');
  expect((await refusal('setup.edit', { device, config: { device: { EmgLogic: 1 }, axes: [] } })).key).toBe(
    'axis.busy',
  );
  expect(await refusedEdit({}, { PlsOutMde: 1 })).toBeUndefined();
});

test("a dialog's edit obeys the rules of Axis Setup", async () => {
  const { run, refusal, read, device } = await openSetup();
  const at = (values) => ({ device, axis: 0, values });
  await run('axis.editProperties', at({ CFG_AxGenDoEnable: 0, CFG_AxCmpEnable: 1 }));
  await run('axis.editProperties', at({ CFG_AxGenDoEnable: 1 }));
  expect(await read(0)).toMatchObject({ CFG_AxGenDoEnable: 1, CFG_AxCmpEnable: 0 });
  expect(await refusal('axis.editProperties', at({ CFG_AxSdEnable: 1 }))).toMatchObject({ key: 'setup.notSent' });
});
