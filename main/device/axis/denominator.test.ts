import { expect, test } from 'vitest';
import { Code } from '#app/card/error-codes';
import { PCI_1245 } from '#bridge/simulator/testing/device-numbers';
import { translate } from '#locales/translate';
import { openGroup } from '../group/testing/group-rig';

const at = { device: PCI_1245, axis: 1 };
/** CFG_AxPPUDenominator, in the vendor's headers. */
const DENOMINATOR_ID = 657;

/** A later driver, which has the property that the simulator's lacks. Only axis 1 is given the denominator. */
async function openWithDenominator(denominator) {
  const denominators = new Map();
  const rig = await openGroup([0, 1], PCI_1245, {
    wrapDriver: (driver) => ({
      ...driver,
      GetProperty: (handle, id, bytes, length) => {
        if (id !== DENOMINATOR_ID) return driver.GetProperty(handle, id, bytes, length);
        new DataView(bytes.buffer, bytes.byteOffset).setUint32(0, denominators.get(handle) ?? 1, true);
        return Code.SUCCESS;
      },
    }),
  });
  denominators.set(rig.handle(1), denominator);
  return rig;
}

const GEAR = { kind: 'gear', source: 'command', numerator: 1, denominator: 1, absolute: true };

test.each([
  ['axis.moveBy', { ...at, distance: 100 }],
  ['jog.start', { ...at, direction: 1, travel: 1000 }],
  ['group.move', { device: PCI_1245, group: 0, move: { kind: 'line', absolute: false, center: [], end: [9, 9] } }],
  ['sync.engage', { device: PCI_1245, master: 1, slave: 2, law: GEAR, confirmed: 0 }],
])('%s is refused where a unit is not PPU pulses', async (name, args) => {
  const rig = await openWithDenominator(4);
  expect(translate('en', await rig.refusal(name, args))).toMatch(/Axis 1 has a PPU Denominator of 4.*Set it to 1/);
  await rig.advance(1000);
  expect(rig.positions()).toEqual([0, 0]);
});

test('a denominator of 1 changes nothing', async () => {
  const rig = await openWithDenominator(1);
  await rig.run('axis.moveBy', { ...at, distance: 100 });
  await rig.untilAtRest(1);
  expect(rig.positions()).toEqual([0, 100]);
});

test('positions are shown by PPU over its denominator', async () => {
  const rig = await openWithDenominator(4);
  await rig.advance(2000);
  const [card] = (await rig.run('status.next', { since: 0 })).cards;
  expect(card.settings.map(({ ppu }) => ppu)).toEqual([1, 0.25, 1, 1]);
});
