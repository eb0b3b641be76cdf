import { execFile, spawn } from 'node:child_process';
import { once } from 'node:events';
import { writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { promisify } from 'node:util';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { AxisState } from '#app/card/constants';
import { packPath } from '#app/path/packed';
import { canRun, findCompiler, HOST_TARGET } from '#bridge/shim/compile';
import { canBuildShim, startShim } from '#bridge/shim/testing/start-shim';
import { PCI_1245 as device } from '#bridge/simulator/testing/device-numbers';
import { DeviceService } from '../../service';
import { openRig } from '../../testing/rig';
import { commentText, quotedBytes } from './literals';

const exec = promisify(execFile);
const LANGUAGES = ['c', 'python'];
const FAST = { velLow: 2000, velHigh: 40_000, acc: 400_000, dec: 400_000, curve: 0 };
const GEAR = { kind: 'gear', source: 'command', numerator: 1, denominator: 2, absolute: false };
const line = (x, y) => ({ cmd: 2, mode: 1, velHigh: 8000, velLow: 2000, center: [0, 0], end: [x, y] });

async function byHand() {
  const rig = await openRig();
  const run = (name, args = {}) => rig.run(name, { device, ...args });
  return {
    ...rig,
    run,
    async move(name, args, axis = args.axis) {
      await run(name, args);
      await rig.untilAtRest(axis);
      await rig.advance(300);
    },
    async jog(axis, direction, ms) {
      await run('jog.start', { axis, direction, travel: 100_000 });
      for (let held = 0; held < ms; held += 50) {
        await rig.advance(50);
        await rig.run('jog.beat');
      }
      await rig.run('jog.release');
      await rig.untilAtRest(axis);
      await rig.advance(100);
    },
    newest: async (search) => (await run('log.read', { search })).rows[0].id,
    positions: () => [0, 1, 2, 3].map(rig.position),
    carriages: () => rig.machine.state().axes.map(({ position }) => position),
  };
}

/** Builds the program, and serves it cards that have just powered up. */
async function prepare(rig, language, stretch = {}, speed = 10) {
  const text = await rig.run('log.export', { language, ...stretch });
  vi.clearAllTimers();
  vi.useRealTimers();
  const shim = await startShim({ speed });
  onTestFinished(shim.stop);
  const source = join(rig.dataDir, language === 'c' ? 'program.c' : 'program.py');
  writeFileSync(source, text);
  let command = ['python3', source, shim.library];
  if (language === 'c') {
    const folder = dirname(shim.library);
    command = [join(rig.dataDir, 'program')];
    const flags = ['-std=c99', '-Wall', '-Wextra', '-Werror', '-I', dirname(shim.builtLibrary), '-L', folder];
    await exec(findCompiler(HOST_TARGET), [source, ...flags, '-ladvmot', `-Wl,-rpath,${folder}`, '-o', command[0]]);
  }
  const [program, ...args] = command;
  async function look() {
    const service = new DeviceService({ driver: shim.library, dataDir: rig.dataDir });
    await service.execute('card.open', { device });
    const statuses = service.context.cards.get(device).axes.map(({ status }) => status);
    await service.shutdown();
    return statuses;
  }
  return {
    text,
    shim,
    look,
    run: (...more) => exec(program, [...args, ...more]),
    start: () => spawn(program, args),
    positions: async () => (await look()).map(({ command: position }) => position),
    carriages: async () => (await shim.machine(device).state()).axes.map(({ position }) => position),
  };
}

const canRunBoth = process.platform !== 'win32' && canBuildShim() && canRun('python3');

describe.skipIf(!canRunBoth).each(LANGUAGES)('a %s program through the shim', (language) => {
  test('reaches the same positions after homing, moves, a jog, a gear and a path', async () => {
    const rig = await byHand();
    await rig.run('axis.setServo', { axis: 0, on: true });
    await rig.move('axis.home', { axis: 0, mode: 6, direction: 1 });
    await rig.move('axis.moveTo', { axis: 0, position: -3000, speeds: FAST });
    await rig.jog(1, -1, 400);
    await rig.run('axis.moveOn', { axis: 3, direction: 1 });
    await rig.advance(700);
    await rig.move('axis.stop', { axis: 3 });
    await rig.run('sync.engage', { master: 0, slave: 2, law: GEAR });
    await rig.move('axis.moveBy', { axis: 0, distance: 8000 });
    await rig.run('sync.release', { slave: 2 });
    for (const axis of [0, 1]) await rig.run('group.setMember', { group: 0, axis, member: true });
    const rows = packPath([line(1000, 0), line(0, 2500), line(-300, 40)]);
    await rig.move('group.movePath', { group: 0, rows }, 0);
    const [positions, carriages] = [rig.positions(), rig.carriages()];
    expect([positions[0], positions[2]]).toEqual([-3000 + 8000 + 700, 4000]);

    const program = await prepare(rig, language);
    const { stdout } = await program.run();
    expect(await program.positions()).toEqual(positions);
    expect(await program.carriages()).toEqual(carriages);
    expect(stdout).toContain('axis 2 is at 4000 (by hand: 4000)');
    expect(program.text).toContain('so this moves to where it ended');
    expect(await program.shim.openHandles()).toBe(0);
  });

  test('brings about the scale, places, group and gear that a later stretch relied on', async () => {
    const rig = await byHand();
    for (const axis of [0, 1]) rig.api.set(rig.handle(axis), 'CFG_AxPPU', 10);
    await rig.move('axis.moveBy', { axis: 0, distance: 120.5 });
    for (const axis of [0, 1]) await rig.run('group.setMember', { group: 0, axis, member: true });
    await rig.run('sync.engage', { master: 1, slave: 2, law: GEAR });
    const move = { kind: 'line', absolute: false, center: [], end: [100, 400] };
    await rig.move('group.move', { group: 0, move }, 0);

    const program = await prepare(rig, language, { from: await rig.newest('group.move') });
    await expect(program.run()).rejects.toMatchObject({ code: 1, stderr: expect.stringContaining('began at 120.5') });
    expect(await program.carriages()).toEqual([0, 0, 0, 0]);
    await program.run('--go-to-start');
    expect(await program.carriages()).toEqual([2205, 4000, 2000, 0]);
  });

  test('repeats a run onto a limit, and a cam that was downloaded hundreds of entries earlier', async () => {
    const rig = await byHand();
    const points = [0, 1000, 2000].map((x) => ({ x, y: x / 2, range: 300, slope: 0.5 }));
    await rig.run('sync.download', { tableId: 0, table: { moduleRange: 2000, points } });
    for (let count = 1; count <= 600; count++) rig.api.set(rig.handle(0), 'PAR_AxVelHigh', 8000 + count);
    await rig.run('axis.setServo', { axis: 0, on: true });
    const offsets = { masterOffset: 0, slaveOffset: 0, masterScaling: 1, slaveScaling: 1 };
    const mode = { periodic: false, masterAbsolute: false, slaveAbsolute: false };
    const law = { kind: 'cam', source: 'command', tableId: 0, ...mode, ...offsets };
    await rig.run('sync.engage', { master: 0, slave: 1, law });
    await rig.move('axis.moveBy', { axis: 0, distance: 1000 });
    await rig.move('axis.moveOn', { axis: 3, direction: -1, speeds: FAST });
    await rig.run('axis.resetError', { axis: 3 });
    await rig.move('axis.moveTo', { axis: 3, position: -199_000 });

    const program = await prepare(rig, language, { from: await rig.newest('sync.engage') });
    await program.run();
    expect(program.text).toContain('axis0, PAR_AxVelHigh, 8600');
    expect(await program.carriages()).toEqual([1000, 500, 0, -199_000]);
  });

  test('repeats a gantry, and a jog at a PPU that does not divide evenly', async () => {
    const rig = await byHand();
    for (const axis of [0, 1, 3]) rig.api.set(rig.handle(axis), 'CFG_AxPPU', 7);
    await rig.run('sync.engage', { master: 0, slave: 1, law: { kind: 'gantry', source: 'command', opposite: true } });
    await rig.move('axis.moveBy', { axis: 0, distance: 300 });
    await rig.run('axis.moveOn', { axis: 0, direction: 1 });
    await rig.advance(330);
    await rig.move('sync.release', { slave: 1 }, 0);
    await rig.move('axis.moveBy', { axis: 1, distance: 10 });
    for (const ms of [100, 150, 250]) await rig.jog(3, -1, ms);
    const carriages = rig.carriages();
    expect(carriages[0]).toBeGreaterThan(2100);
    expect(carriages[1]).toBe(70 - carriages[0]);

    const program = await prepare(rig, language);
    await program.run();
    expect(await program.carriages()).toEqual(carriages);
  });

  test('repeats a tangent round a quarter circle', async () => {
    const rig = await byHand();
    for (const axis of [0, 1]) await rig.run('group.setMember', { group: 0, axis, member: true });
    const tangent = { axis: 2, vector: [0, 1], opposite: false, moduleRange: 3600 };
    await rig.run('group.tangentIn', { group: 0, tangent });
    const move = { kind: 'arc', absolute: false, clockwise: true, center: [2000, 0], end: [2000, 2000] };
    await rig.move('group.move', { group: 0, move }, 0);
    await rig.move('group.tangentStop', { group: 0 }, 2);
    await rig.move('axis.moveBy', { axis: 2, distance: 50 });

    const program = await prepare(rig, language);
    await program.run();
    expect(await program.carriages()).toEqual([2000, 2000, 3600 / 4 + 50, 0]);
  });

  test('ends an external drive, and does not go on from another place than the handwheel’s', async () => {
    const rig = await byHand();
    await rig.run('axis.startExternalDrive', { axis: 0, mode: 'mpg' });
    rig.machine.apply({ axis: 0, turnHandwheel: 40 });
    await rig.advance(1000);
    await rig.move('axis.endExternalDrive', { axis: 0 });
    const [turnedTo] = rig.carriages();
    await rig.move('axis.moveBy', { axis: 0, distance: 500 });

    const program = await prepare(rig, language);
    await expect(program.run()).rejects.toMatchObject({ stderr: expect.stringContaining(`began at ${turnedTo}.`) });
    expect(await program.carriages()).toEqual([0, 0, 0, 0]);
    await program.run('--go-to-start');
    expect(await program.carriages()).toEqual([turnedTo + 500, 0, 0, 0]);
  });

  test('leaves no axis to the handwheel after an error, even if a stop does not end that', async () => {
    const rig = await byHand();
    await rig.run('axis.startExternalDrive', { axis: 0, mode: 'mpg' });
    await rig.move('axis.moveTo', { axis: 1, position: 100 });
    await rig.move('axis.endExternalDrive', { axis: 0 });

    const program = await prepare(rig, language);
    const machine = program.shim.machine(device);
    await machine.apply({ failNext: { call: 'AxStopDec', code: 0x8000000b, times: 10 } });
    await machine.apply({ axis: 1, position: 199_990 });
    await expect(program.run()).rejects.toMatchObject({ code: 1, stderr: expect.stringContaining('error stop') });
    expect((await program.look())[0].state).toBe(AxisState.Ready);
  });

  test.each(['a refused call', 'SIGINT', 'SIGHUP'])('stops its axes after %s', async (cause) => {
    const rig = await byHand();
    await rig.run('axis.moveBy', { axis: 0, distance: 190_000, speeds: { ...FAST, velHigh: 2000 } });
    await rig.advance(200);
    await rig.run('axis.moveTo', { axis: 1, position: 100 });
    await rig.untilAtRest(0);
    await rig.advance(100);

    const program = await prepare(rig, language, {}, 1);
    if (cause === 'a refused call')
      await program.shim.machine(device).apply({ failNext: { call: 'AxMoveAbs', code: 0x8000000b } });
    const child = program.start();
    const exited = once(child, 'exit');
    await vi.waitFor(async () => expect((await program.carriages())[0]).toBeGreaterThan(0), { timeout: 30_000 });
    if (cause !== 'a refused call') child.kill(cause);
    expect((await exited)[0]).toBe(1);
    const [axis] = await program.look();
    expect(axis.state).toBe(AxisState.Ready);
    expect(axis.command).toBeLessThan(190_000);
  });

  test('loads a path of 10,000 rows, and keeps a user’s text inside its comment and string', async () => {
    const rig = await byHand();
    const name = 'a */ b "c" \\\n??/ 凸轮 """ %s\\';
    const points = [0, 1000, 2000].map((x) => ({ x, y: x, range: 300, slope: 1 }));
    await rig.run('sync.download', { name, tableId: 0, table: { moduleRange: 2000, points } });
    for (const axis of [0, 1]) await rig.run('group.setMember', { group: 0, axis, member: true });
    const rows = packPath(Array.from({ length: 9999 }, () => line(2, -1)));
    await rig.move('group.movePath', { group: 0, rows }, 0);
    expect((await rig.run('log.read')).matches).toBeLessThan(30);

    const program = await prepare(rig, language, {}, 100);
    await program.run();
    expect(program.text).toContain('name: "a _/ b "c"');
    expect(await program.positions()).toEqual([19_998, -9999, 0, 0]);
  });
});

test('escapes every byte that could end a string or a comment', () => {
  expect(quotedBytes('C:\\a"\n??/é')).toBe(String.raw`"C:\134a\042\012\077\077/\303\251"`);
  expect(commentText('*/ x\r\ny\u2028 ??/\\')).toBe('_/ x__y_ __/_');
});

test('waits for the position at which a speed was changed and a group was stopped', async () => {
  const rig = await byHand();
  await rig.run('axis.moveBy', { axis: 2, distance: -30_000 });
  await rig.advance(1000);
  const changedAt = rig.position(2);
  await rig.move('axis.changeSpeed', { axis: 2, speed: 4000 });
  for (const axis of [0, 1]) await rig.run('group.setMember', { group: 0, axis, member: true });
  await rig.run('group.move', { group: 0, move: { kind: 'line', absolute: false, center: [], end: [100, 50_000] } });
  await rig.advance(1000);
  const stoppedAt = rig.position(1);
  await rig.service.request(1, 'stop.all', {});
  await rig.untilAtRest(1);
  await rig.advance(100);

  const text = await rig.run('log.export', { language: 'c' });
  expect(text).toContain(`wait_position(axis2, ${changedAt}, -1);\n  CHECK(Acm_AxChangeVel(axis2, 4000));`);
  expect(text).toContain(
    `wait_position(axis1, ${stoppedAt}, 1);\n  CHECK(Acm_GpStopDec(group0));\n  wait_group(group0, 0);`,
  );
  expect(text).not.toContain('Acm_AxStopDec(axis3)');
});

test('checks the place of an axis that another program moved between two steps', async () => {
  const rig = await byHand();
  await rig.move('axis.moveBy', { axis: 0, distance: 100 });
  rig.api.driver.AxMoveRel(rig.handle(0), 50);
  await rig.advance(1000);
  await rig.move('axis.moveBy', { axis: 0, distance: 7 });
  const text = await rig.run('log.export', { language: 'c' });
  expect(text).toMatch(/start_at\(axis0, 150\);[^]*Acm_AxMoveRel\(axis0, 7\)/);
});

test('never leaves a continuous move without its end', async () => {
  const rig = await byHand();
  await rig.run('axis.moveOn', { axis: 0, direction: 1 });
  const start = await rig.newest('axis.moveOn');
  await rig.advance(500);
  await rig.run('axis.setServo', { axis: 1, on: true });
  const refusal = (stretch) => rig.refusal('log.export', { device, language: 'c', ...stretch });
  expect(await refusal({})).toMatchObject({ key: 'export.stillMoving' });

  rig.machine.apply({ emergencyStop: true });
  await rig.advance(200);
  const text = await rig.run('log.export', { language: 'c', from: start, to: start });
  expect(text).toContain(`CHECK(Acm_AxMoveAbs(axis0, ${rig.position(0)}));`);
  expect(text).not.toMatch(/CHECK\(Acm_AxMoveVel|Acm_AxSetSvOn/);
  expect(await refusal({ from: await rig.newest('axis.setServo') })).toMatchObject({ key: 'export.beginsMoving' });
  expect(await refusal({ from: 'gone:1' })).toMatchObject({ key: 'export.tooOld' });
});
