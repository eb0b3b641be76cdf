import { expect, test } from 'vitest';
import { PCI_1245 as device } from '#bridge/simulator/testing/device-numbers';
import { openRig } from '../testing/rig';

const set = (rig, values) => Object.entries(values).forEach(([name, value]) => rig.api.set(rig.handle(0), name, value));
const run = (rig, name, args) => rig.run(name, { device, ...args });
const group = async (rig) => {
  for (const axis of [0, 1]) await run(rig, 'group.setMember', { group: 0, axis, member: true });
};

// prettier-ignore
const CASES = [
  ['nothing', () => {}, []],
  ['the servo off', (rig) => run(rig, 'axis.setServo', { axis: 0, on: false }), ['check servoOff']],
  ['an emergency stop', (rig) => rig.machine.apply({ emergencyStop: true }), ['blocks emergency', 'blocks errorStop']],
  ['an alarm wired the other way', (rig) => {
    set(rig, { CFG_AxAlmEnable: 1 });
    rig.machine.apply({ axis: 0, wiring: { alarm: 'inverted' } });
  }, ['blocks alarm', 'blocks errorStop']],
  ['an alarm that is not enabled', (rig) => rig.machine.apply({ axis: 0, alarm: true }), ['check alarmIgnored']],
  ['a limit', (rig) => rig.machine.apply({ axis: 0, position: 200_001 }), ['restricts limit']],
  ['both limits', (rig) => rig.machine.apply({ axis: 0, wiring: { limitPositive: 'inverted', limitNegative: 'inverted' } }), ['blocks bothLimits']],
  ['a soft limit', (rig) => set(rig, { CFG_AxSwMelValue: 10, CFG_AxSwMelEnable: 1 }), ['restricts softLimit']],
  ['crossed soft limits', (rig) => set(rig, { CFG_AxSwMelValue: 10, CFG_AxSwPelValue: -10, CFG_AxSwMelEnable: 1, CFG_AxSwPelEnable: 1 }), ['blocks softLimitsCrossed']],
  ['VelLow above VelHigh', (rig) => set(rig, { PAR_AxVelLow: 9000 }), ['blocks speeds']],
  ['a crawl', (rig) => set(rig, { PAR_AxVelLow: 0, PAR_AxVelHigh: 2 }), ['restricts noHomingSpeed', 'check crawl']],
  ['a move under way', (rig) => run(rig, 'axis.moveOn', { axis: 0, direction: 1 }), ['blocks busy']],
  ['the handwheel', (rig) => run(rig, 'axis.startExternalDrive', { axis: 0, mode: 'mpg' }), ['blocks externalDrive']],
  ['a missing INP signal', (rig) => {
    set(rig, { CFG_AxInpEnable: 1 });
    rig.machine.apply({ axis: 0, wiring: { inPosition: 'broken' } });
    return run(rig, 'axis.moveBy', { axis: 0, distance: 100 });
  }, ['blocks awaitsInPosition']],
  ['a stalled motor', (rig) => {
    rig.machine.apply({ axis: 0, stalled: true });
    return run(rig, 'axis.moveBy', { axis: 0, distance: 500 });
  }, ['check feedback']],
  ['a gantry', (rig) => run(rig, 'sync.engage', { master: 1, slave: 0, law: { kind: 'gantry', source: 'command', opposite: false } }), ['blocks slave']],
  ['another program’s gear', (rig) => rig.api.driver.AxGearInAx(rig.handle(0), rig.handle(1), 1, 1, 0, 0), ['blocks foreignSync']],
  ['a group', group, ['check groupMember']],
  ['a moving group', async (rig) => {
    await group(rig);
    await run(rig, 'group.move', { group: 0, move: { kind: 'line', absolute: false, center: [], end: [90_000, 10] } });
  }, ['blocks groupMoving']],
  ['an armed start', (rig) => rig.api.call('AxSimStartSuspendRel', rig.handle(0), 100), ['blocks armed']],
  ['a stop input', (rig) => set(rig, { CFG_AxIN1StopEnable: 1 }), ['check stopInputs']],
  ['a tangent', async (rig) => {
    for (const axis of [1, 2]) await run(rig, 'group.setMember', { group: 0, axis, member: true });
    await run(rig, 'group.tangentIn', { group: 0, tangent: { axis: 0, vector: [0, 1], opposite: false, moduleRange: 3600 } });
  }, ['blocks tangent']],
  ['another member’s error', async (rig) => {
    await group(rig);
    rig.machine.apply({ axis: 1, position: 199_990 });
    await run(rig, 'group.move', { group: 0, move: { kind: 'line', absolute: false, center: [], end: [10, 500] } });
  }, ['restricts groupError']],
  ['a lost card', (rig) => rig.machine.apply({ answering: false }), ['blocks lost']],
];

test.each(CASES)('finds %s', async (_, arrange, expected) => {
  const rig = await openRig();
  await run(rig, 'axis.setServo', { axis: 0, on: true });
  await arrange(rig);
  await rig.advance(1000);
  const findings = await run(rig, 'diagnosis.read', { axis: 0 });
  expect(findings.map(({ severity, cause }) => `${severity} ${cause.key.replace('why.', '')}`)).toEqual(expected);
});

test('tells a second page that the first commands the card', async () => {
  const rig = await openRig();
  await run(rig, 'axis.setServo', { axis: 0, on: true });
  expect(await rig.run('diagnosis.read', { device, axis: 0 }, 2)).toMatchObject([{ cause: { key: 'why.otherPage' } }]);
});
