import assert from 'node:assert/strict';
import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { AxisEvent, AxisState, MotionIo } from '#app/card/constants';
import { Code, codeName } from '#app/card/error-codes';
import { AXIS_PROPERTIES, PROPERTIES } from '#app/card/properties';
import { listCards, readCString } from '../../device-list';
import { PCI_1245, PCI_1245E, PCI_1265 } from '../../simulator/testing/device-numbers';
import { readTranscript, replay, TRANSCRIPTS } from '../../simulator/testing/replay';
import { openAxis, openDevice } from './open';
import { SCRIPTS } from './scripts';

export const answers = (code, expected = Code.SUCCESS) => assert.equal(codeName(code), codeName(expected));

/** The value of a call's last parameter. */
export function read(driver, call, Type, ...args) {
  const value = new Type(1);
  answers(driver[call](...args, value));
  return value[0];
}

export async function open(driver, card = PCI_1245) {
  const device = await openDevice(driver, card);
  return { device, axis: openAxis(driver, device, 0) };
}

export function writeFile(folder, name, content) {
  const path = join(folder, name);
  mkdirSync(join(path, '..'), { recursive: true });
  writeFileSync(path, content);
  return path;
}

function axisSection(axis) {
  const keyed = Object.values(AXIS_PROPERTIES).filter(({ key }) => key);
  const lines = keyed.map(({ key, default: value }) => `${key}=${key === 'VelHigh' ? 4321 : value}`);
  return [`[AXIS ${axis} Config]`, ...lines].join('\r\n');
}

/** Every axis of a four-axis card at its defaults, but for VelHigh. */
export const CONFIG = [0, 1, 2, 3].map(axisSection).join('\r\n');

const playing =
  (transcript) =>
  async ({ driver, advance }) =>
    assert.deepEqual(await replay(driver, transcript, { advance }), []);

/** Lets time pass in small steps until a slow call has answered, and gives its answer. */
async function outwait(call, advance, meanwhile = () => {}) {
  const pending = Symbol('pending');
  for (;;) {
    const answer = await Promise.race([call, new Promise((resolve) => setTimeout(resolve, 5, pending))]);
    if (answer !== pending) return answer;
    meanwhile();
    await advance(100);
  }
}

/** What every driver must do. Each case is given `{ driver, advance, machine, folder }`, with cards just powered up. */
export const DRIVER_CASES = {
  ...Object.fromEntries(TRANSCRIPTS.map((name) => [`it answers ${name} as recorded`, playing(readTranscript(name))])),
  ...Object.fromEntries(Object.entries(SCRIPTS).map(([name, script]) => [name, playing(script)])),

  async 'it lists its cards as simulated, and opens no others'({ driver }) {
    const cards = listCards(driver);
    assert.deepEqual(new Set(cards.map(({ number }) => number)), new Set([PCI_1245, PCI_1245E, PCI_1265]));
    for (const { name } of cards) assert.match(name, /^PCI-12\d\dE? .*\(simulated\)$/);
    answers(await driver.DevOpen(0xa7000000, new BigUint64Array(1)), Code.InvalidDevNumber);
  },

  async 'a closed handle is refused, and so is all that was opened through it'({ driver }) {
    const { device, axis } = await open(driver);
    answers(driver.DevClose(BigUint64Array.of(device)));
    answers(driver.DevClose(BigUint64Array.of(device)), Code.InvalidHandle);
    answers(driver.AxMoveRel(axis, 100), Code.InvalidHandle);
    answers(driver.AxMoveRel(0n, 100), Code.InvalidHandle);
  },

  'an error message fits its buffer'({ driver }) {
    const text = new Uint8Array(100).fill(33);
    assert.equal(driver.GetErrorMessage(Code.InvalidHandle, text, 8), 1);
    assert.deepEqual([readCString(text), text[8]], ['Invalid', 33]);
  },

  async 'properties keep their sign, range and fraction'({ driver }) {
    const { axis } = await open(driver);
    for (const { type, Type, name, value } of [
      { type: 'U32', Type: Uint32Array, name: 'CFG_AxModuleRange', value: 8_000_000 },
      { type: 'I32', Type: Int32Array, name: 'CFG_AxSwMelValue', value: -2_000_000_000 },
      { type: 'F64', Type: Float64Array, name: 'PAR_AxVelHigh', value: 7000.125 },
    ]) {
      answers(driver[`Set${type}Property`](axis, PROPERTIES[name].id, value));
      assert.equal(read(driver, `Get${type}Property`, Type, axis, PROPERTIES[name].id), value);
    }
    const length = Uint32Array.of(4);
    answers(driver.GetProperty(axis, PROPERTIES.PAR_AxVelHigh.id, new Uint8Array(4), length), Code.InvalidInputParam);
    assert.equal(length[0], 8);
  },

  async "the machine's inputs reach the card"({ driver, machine }) {
    const { device } = await open(driver, PCI_1265);
    await machine(PCI_1265).apply({ di: 0b1000_0010, ai: [0, -2.5] });
    assert.equal(read(driver, 'DaqDiGetByte', Uint8Array, device, 0), 0b1000_0010);
    assert.equal(read(driver, 'DaqDiGetBit', Uint8Array, device, 1), 1);
    assert.equal(read(driver, 'DaqAiGetVoltData', Float32Array, device, 1), -2.5);
    assert.equal(read(driver, 'DaqAiGetRawData', Uint16Array, device, 1), ((10 - 2.5) / 20) * 4096);
  },

  async 'a limit switch stops an axis until its error is reset'({ driver, advance }) {
    const { axis } = await open(driver);
    answers(driver.AxSetSvOn(axis, 1));
    answers(driver.AxMoveVel(axis, 0));
    await advance(30_000);
    const lit = MotionIo.LMTP | MotionIo.SVON;
    assert.equal(read(driver, 'AxGetMotionIO', Uint32Array, axis) & lit, lit);
    assert.equal(read(driver, 'AxGetState', Uint16Array, axis), AxisState.ErrorStop);
    assert.match(codeName(driver.GetLastError(axis)), /HLmtPExceeded$/);
    answers(driver.AxResetError(axis));
    answers(driver.GetLastError(axis));
  },

  async 'a waiting event check holds up no other call, and can be cancelled'({ driver, advance }) {
    const { device, axis } = await open(driver);
    const events = new Uint32Array(4);
    const check = () => driver.CheckMotionEvent(device, events, new Uint32Array(0), 4, 0, 3_600_000);
    answers(driver.EnableMotionEvent(device, Uint32Array.of(AxisEvent.MotionDone, 0, 0, 0), new Uint32Array(3), 4, 3));

    const done = check();
    answers(driver.AxMoveRel(axis, 1000));
    answers(await outwait(done, advance));
    assert.deepEqual([...events], [AxisEvent.MotionDone, 0, 0, 0]);

    answers(await outwait(check(), advance, () => answers(driver.CancelCheckEvent(device))));
    assert.deepEqual([...events], [0, 0, 0, 0]);
  },

  async 'a config file is applied'({ driver, folder }) {
    const { device, axis } = await open(driver, PCI_1245E);
    answers(await driver.DevLoadConfig(device, writeFile(folder, 'machine.cfg', CONFIG)));
    assert.equal(read(driver, 'GetF64Property', Float64Array, axis, PROPERTIES.PAR_AxVelHigh.id), 4321);
    answers(await driver.DevLoadConfig(device, join(folder, 'absent.cfg')), Code.OpenFileFailed);
  },

  async 'firmware is written in steps, with progress read meanwhile'({ driver, advance, machine, folder }) {
    const { device } = await open(driver);
    await machine(PCI_1245).apply({ firmwareDurationMs: 1000, firmwareProgressScale: 100 });
    const file = writeFile(folder, 'image.hex', 'firmware');
    async function write(step, progressCall) {
      const seen = [];
      const note = () => seen.push(read(driver, progressCall, Float64Array, device));
      answers(await outwait(step, advance, note));
      note();
      assert.ok(seen.some((rate) => rate > 0 && rate < 100) && seen.at(-1) === 100, `progress was ${seen.join()}`);
    }
    answers(await driver.DevDownLoadDSPFrmWare_STP1(device));
    await write(driver.DevDownLoadDSPFrmWare_STP2(device, file), 'GetDSPFrmWareDwnLoadRate');
    answers(await driver.DevDownLoadDSPFrmWare_STP3(device));
    answers(await driver.DownLoadCPLD_ST1(device, 1));
    await write(driver.DownLoadCPLD_ST2(device, 1, file), 'GetCPLDDownLoadRate');
  },
};
