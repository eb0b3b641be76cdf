import { expect, test } from 'vitest';
import { stretchesOn } from '#app/card/digital-history';
import { PCI_1245, PCI_1265 } from '#bridge/simulator/testing/device-numbers';
import { openRig } from '../testing/rig';

const device = PCI_1265;

test('outputs are set by byte and by bit, and read back', async () => {
  const rig = await openRig(device);
  await rig.run('io.setByte', { device, byte: 0xa5 });
  await rig.run('io.setBit', { device, bit: 1, on: true });
  await rig.run('io.setBit', { device, bit: 7, on: false });
  expect((await rig.run('io.readDigital', { device })).states.at(-1).outputs).toBe(0x27);
  expect(rig.machine.state().do).toBe(0x27);
});

test('a pulse of 20 ms between two requests is in the history, until it is 30 s old', async () => {
  const rig = await openRig(device);
  await rig.run('io.readDigital', { device });
  await rig.advance(1000);
  rig.machine.apply({ di: 0b1000 });
  await rig.advance(10);
  rig.machine.apply({ di: 0b1001 });
  await rig.advance(10);
  rig.machine.apply({ di: 0b0001 });
  await rig.advance(1000);
  const { states, now } = await rig.run('io.readDigital', { device });
  expect(stretchesOn(states, now, 'inputs', 3).map(([from, to]) => Math.round(to - from))).toEqual([20]);
  await rig.advance(30_000);
  rig.machine.apply({ di: 0 });
  expect((await rig.run('io.readDigital', { device })).states.map(({ inputs }) => inputs)).toEqual([1, 0]);
});

test('analog inputs read singly or as a difference, in volts and counts', async () => {
  const rig = await openRig(device);
  rig.machine.apply({ ai: [5, -2.5] });
  // 12 bits over ±10 V.
  expect((await rig.run('io.readAnalog', { device })).channels).toEqual([
    { volts: 5, raw: 3072 },
    { volts: -2.5, raw: 1536 },
  ]);
  await rig.run('io.setAnalog', { device, differential: true });
  expect(await rig.run('io.readAnalog', { device })).toMatchObject({
    differential: true,
    ranges: [0],
    channels: [null, { volts: 7.5 }],
  });
  expect((await rig.refusal('io.setAnalog', { device, range: 1 })).key).toBe('property.notAnOption');
});

test('a card without I/O says so', async () => {
  const rig = await openRig(PCI_1245);
  expect((await rig.refusal('io.setByte', { device: PCI_1245, byte: 1 })).key).toBe('card.lacks');
});
