import { expect, test } from 'vitest';
import { AxisState } from '#app/card/constants';
import { AxisInput } from '#app/card/machine';
import { PCI_1245, PCI_1245E, PCI_1265 } from '#bridge/simulator/testing/device-numbers';
import { openRig } from '../testing/rig';

test.each([PCI_1245, PCI_1245E, PCI_1265])('card %i is not armed for JOG while a button is on', async (device) => {
  const rig = await openRig(device);
  const arm = () => rig.refusal('axis.startExternalDrive', { device, axis: 1, mode: 'jog' });
  rig.machine.apply({ axis: 0, di: AxisInput.JogNegative });
  await rig.advance(10);
  expect(await arm()).toEqual({ key: 'external.inputOn', params: { input: 'JOG−', axis: 0 } });
  await rig.advance(500);
  expect(rig.position(1)).toBe(0);

  rig.machine.apply({ axis: 0, di: 0 });
  await rig.advance(10);
  expect(await arm()).toBeUndefined();
  expect(rig.state(1)).toBe(AxisState.ExtJog);
});
