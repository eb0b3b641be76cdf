import assert from 'node:assert/strict';
import { Code } from '#app/card/error-codes';
import { PROPERTIES } from '#app/card/properties';
import { CALLS } from '../../calls';
import { listCards } from '../../device-list';
import { ARRAY_TYPES, claimedLength, isPointer } from '../../pointers';
import { mirroredOutput } from '../../shim/testing/mirror-driver';
import { answers, CONFIG, open, read, writeFile } from './driver-cases';

/** What only the way through koffi and the shim can get wrong. These cases are also given `shim`. */
export const LIBRARY_CASES = {
  async 'a handle keeps its upper half'({ driver }) {
    const { axis } = await open(driver);
    answers(driver.AxStopDec(axis));
    answers(driver.AxStopDec(BigInt.asUintN(32, axis)), Code.InvalidHandle);
  },

  async 'a file loads from any path'({ driver, folder }) {
    const { device, axis } = await open(driver, 0x29001000);
    const { id } = PROPERTIES.PAR_AxVelHigh;
    for (const name of ['測試 é/機台.cfg', 'x.bin/a.cfg']) {
      answers(driver.SetF64Property(axis, id, 3000));
      answers(await driver.DevLoadConfig(device, writeFile(folder, name, CONFIG)));
      assert.equal(read(driver, 'GetF64Property', Float64Array, axis, id), 4321);
    }

    // A 16-byte head, then 440 bytes for each axis, with VelHigh at byte 40.
    const binary = Buffer.alloc(16 + 8 * 440);
    for (const { type, bin2014, default: value, key } of Object.values(PROPERTIES)) {
      if (bin2014 === undefined || /^(Emg|Ai)/.test(key)) continue;
      const write = { U32: 'writeUInt32LE', I32: 'writeInt32LE', F64: 'writeDoubleLE' }[type];
      for (let index = 0; index < 4; index++) binary[write](value, 16 + index * 440 + bin2014);
    }
    binary.writeDoubleLE(5678, 16 + 40);
    answers(await driver.DevLoadConfig(device, writeFile(folder, 'A.BIN', binary)));
    assert.equal(read(driver, 'GetF64Property', Float64Array, axis, id), 5678);
  },

  async 'it fails while the server is gone, and reconnects'({ driver, shim }) {
    const { axis } = await open(driver);
    await shim.kill();
    answers(driver.AxStopDec(axis), Code.DeviceDisconnect);
    assert.deepEqual(listCards(driver), []);
    await shim.restart();
    answers(driver.AxStopDec(axis), Code.InvalidHandle);
    answers(driver.AxStopDec((await open(driver)).axis));
  },
};

/** Each differs from one argument to the next, and has its type's top bit set. */
const SAMPLES = {
  U8: (n) => 0xf0 + n,
  U16: (n) => 0xf100 + n,
  I16: (n) => -0x7100 - n,
  U32: (n) => 0xf1020300 + n,
  I32: (n) => -0x71020300 - n,
  F64: (n) => -Math.PI * 1e10 * (n + 1),
};
const COUNT = 3;

function sampleArguments({ params }, file) {
  const isCount = (name) => params.some((param) => param[3] === name);
  const values = params.map(([type, name], index) => {
    if (isCount(name)) return type === 'PU32' ? Uint32Array.of(COUNT) : COUNT;
    if (type === 'HAND') return 0n;
    return type === 'PATH' ? file : SAMPLES[type]?.(index);
  });
  return params.map((param, index) => {
    if (!isPointer(param) || values[index]) return values[index];
    const memory = new ARRAY_TYPES[param[0]](claimedLength(params, param)(values));
    return param[0] === 'PHAND' ? memory : memory.map((_, element) => -1.5 - index * 10 - element);
  });
}

/** These are served by the mirror driver in place of the simulator. */
export const MIRROR_CASES = {
  async 'every argument of every call arrives, and every output comes back'({ driver, shim, folder }) {
    const file = writeFile(folder, 'file.cfg', '');
    for (const [number, [name, call]] of Object.entries(CALLS).entries()) {
      const args = sampleArguments(call, file);
      const sent = structuredClone(args);
      assert.equal(await driver[name](...args), call.returns ? 1 : 0x10000000 + number, name);
      assert.deepEqual(await shim.lastCall(), { name, args: sent });
      call.params.forEach(([type, , direction], index) => {
        if (!direction || type === 'PHAND') return;
        const filled = sent[index].map((_, element) => mirroredOutput(index, element));
        assert.deepEqual(args[index], direction === 'in' ? sent[index] : filled, `${name}, argument ${index}`);
      });
    }
  },
};
