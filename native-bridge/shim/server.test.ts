import { once } from 'node:events';
import { readFileSync, statSync, writeFileSync } from 'node:fs';
import { connect } from 'node:net';
import { join } from 'node:path';
import fc from 'fast-check';
import { describe, expect, it, onTestFinished, vi } from 'vitest';
import { Code } from '#app/card/error-codes';
import { tempFolder } from '#app/testing/temp-folder';
import { serveDriver } from './server';

const u16 = (value) => Buffer.from(Uint16Array.of(value).buffer);
const u32 = (value) => Buffer.from(Uint32Array.of(value).buffer);
const u64 = (value) => Buffer.from(BigUint64Array.of(BigInt(value)).buffer);
const counted = (...parts) => Buffer.concat([u32(Buffer.concat(parts).length), ...parts]);

function request(name, args, { version = 1, session = 1, expiresAt = Date.now() + 60_000, handleBytes = 8 } = {}) {
  return counted(u32(version), u64(session), u64(expiresAt), u32(handleBytes), counted(Buffer.from(name)), ...args);
}

function socketPath() {
  return join(tempFolder(), 'socket');
}

function opening(handle) {
  return vi.fn((...args) => {
    args.find((arg) => arg instanceof BigUint64Array)[0] = handle;
    return Code.SUCCESS;
  });
}

async function serve(overrides = {}) {
  const closed = [];
  const closing = (...args) => closed.push(args.at(-1)[0]) && Code.SUCCESS;
  const driver = {
    DevOpen: opening(11n),
    AxOpen: opening(22n),
    GpAddAxis: opening(33n),
    GpLoadPath: opening(44n),
    DevClose: closing,
    AxClose: closing,
    GpClose: closing,
    GpUnloadPath: closing,
    GetLastError: vi.fn(() => Code.AlarmHappened),
    ...overrides,
  };
  const faults = [];
  const server = await serveDriver(driver, socketPath(), (fault) => faults.push(fault));
  onTestFinished(() => server.close());

  function client() {
    const socket = connect(server.address).on('error', () => {});
    async function ask(...call) {
      socket.write(request(...call));
      for (;;) {
        const [reply] = await once(socket, 'data');
        const start = reply.findIndex((byte) => byte !== 0);
        if (start < 0) continue;
        return { code: reply.readUInt32LE(start + 4), handle: reply.subarray(start + 8, start + 16) };
      }
    }
    const open = async (options) => (await ask('DevOpen', [u32(0), counted(u64(0))], options)).handle;
    return { socket, ask, open };
  }
  return { server, driver, closed, faults, client };
}

describe('a malformed request', () => {
  it.each([
    ['is empty', u32(0)],
    ['is too large', u32(0xffffffff)],
    ['is of another version', request('GetLastError', [u64(0)], { version: 2 })],
    ['names no call', request('constructor', [])],
    ['lacks an argument', request('GetLastError', [])],
    ['has one too many', request('GetLastError', [u64(0), u32(1)])],
    ['has half an element', request('AxGetState', [u64(0), counted(Buffer.of(1))])],
    ['has fewer elements than its count', request('AxSetCmpTable', [u64(0), counted(u64(0)), u32(2)])],
    ['runs on past its length', Buffer.concat([request('GetLastError', [u64(0)]), Buffer.of(1)])],
  ])('that %s costs only its own connection', async (_, bytes) => {
    const { client, faults, driver } = await serve();
    const [good, bad] = [client(), client()];
    await once(bad.socket.resume().end(bytes), 'close');
    expect(faults).toHaveLength(1);
    expect(driver.GetLastError).not.toHaveBeenCalled();
    expect((await good.ask('GetLastError', [u64(0)])).code).toBe(Code.AlarmHappened);
  });

  it('never takes the server down, whichever byte is wrong', async () => {
    const { client } = await serve();
    const whole = request('GpLoadPath', [u64(0), counted(Buffer.from('/a')), counted(u64(0)), counted(u32(0))]);
    const damage = fc.asyncProperty(fc.nat(whole.length - 1), fc.nat(255), async (index, byte) => {
      const socket = client().socket.resume();
      await new Promise((resolve) => socket.end(whole.with(index, byte)).on('close', resolve));
    });
    await fc.assert(damage, { seed: 3, numRuns: 200 });
    expect((await client().ask('GetLastError', [u64(0)])).code).toBe(Code.AlarmHappened);
  });
});

describe('a request', () => {
  it('may arrive a byte at a time', async () => {
    const { socket } = (await serve()).client();
    const reply = once(socket, 'data');
    for (const byte of request('GetLastError', [u64(0)])) {
      socket.write(Buffer.of(byte));
      await new Promise(setImmediate);
    }
    expect(await reply).toEqual([counted(u32(Code.AlarmHappened))]);
  });

  it('is not carried out once its caller has given up', async () => {
    const { client, driver } = await serve();
    const { code } = await client().ask('GetLastError', [u64(0)], { expiresAt: Date.now() - 1 });
    expect(code).toBe(Code.ERR_SYS_TIME_OUT);
    expect(driver.GetLastError).not.toHaveBeenCalled();
  });

  it('is answered even if the driver lacks the call or throws', async () => {
    const fault = new Error('broken');
    const { client, faults } = await serve({ AxStopDec: () => Promise.reject(fault) });
    const { ask } = client();
    expect((await ask('CancelCheckEvent', [u64(0)])).code).toBe(Code.FunctionNotSupport);
    expect((await ask('AxStopDec', [u64(0)])).code).toBe(Code.IoctlError);
    expect(faults).toEqual([fault]);
  });
});

describe("a client's handles", () => {
  it('are as wide as its pointers', async () => {
    const { client } = await serve();
    expect((await client().open({ session: 1, handleBytes: 4 })).readUInt32LE(4)).toBe(0);
    expect((await client().open({ session: 2, handleBytes: 8 })).readUInt32LE(4)).not.toBe(0);
  });

  it('work on each of its connections, and for no other client', async () => {
    const { client, driver } = await serve();
    const device = await client().open();
    expect((await client().ask('GetLastError', [device], { session: 2 })).code).toBe(Code.InvalidHandle);
    expect((await client().ask('GetLastError', [device])).code).toBe(Code.AlarmHappened);
    expect(driver.GetLastError.mock.calls).toEqual([[11n]]);
  });

  it('are closed, innermost first, when its last connection goes', async () => {
    const { client, closed } = await serve();
    const [first, second] = [client(), client()];
    const device = await first.open();
    const { handle: axis } = await second.ask('AxOpen', [device, u16(0), counted(u64(0))]);
    await once(first.socket.end(), 'close');
    const { handle: group } = await second.ask('GpAddAxis', [counted(u64(0)), axis]);
    await second.ask('GpLoadPath', [group, counted(), counted(u64(0)), counted(u32(0))]);
    expect(closed).toEqual([]);
    second.socket.destroy();
    await expect.poll(() => closed, { timeout: 30_000 }).toEqual([44n, 33n, 22n, 11n]);
  });

  it('are not closed a second time', async () => {
    const { client, closed, server } = await serve();
    const { open, ask } = client();
    const device = await open();
    await ask('AxOpen', [device, u16(0), counted(u64(0))]);
    await ask('DevClose', [counted(device)]);
    await server.close();
    expect(closed).toEqual([11n]);
  });

  it('are closed even if the client went while one was being opened', async () => {
    let finish;
    const DevOpen = (...args) => new Promise((resolve) => (finish = () => resolve(opening(11n)(...args))));
    const { client, closed, server } = await serve({ DevOpen });
    await once(
      client().socket.on('connect', function () {
        this.write(request('DevOpen', [u32(0), counted(u64(0))]));
      }),
      'data',
    );
    await server.close();
    finish();
    await expect.poll(() => closed).toEqual([11n]);
  });
});

describe('the socket', () => {
  const refusal = (path) => serveDriver({}, path, () => {}).catch((error) => error.detail.key);

  it('is not taken from a running server', async () => {
    const { server, client } = await serve();
    expect(await refusal(server.address)).toBe('shim.inUse');
    expect((await client().ask('GetLastError', [u64(0)])).code).toBe(Code.AlarmHappened);
  });

  describe.skipIf(process.platform === 'win32')('as a file', () => {
    it("is its owner's alone", async () => {
      expect(statSync((await serve()).server.address).mode & 0o777).toBe(0o600);
    });

    it('never replaces another kind of file', async () => {
      const path = socketPath();
      writeFileSync(path, 'precious');
      expect(await refusal(path)).toBe('shim.notSocket');
      expect(readFileSync(path, 'utf8')).toBe('precious');
    });

    it('needs a short path in a folder that exists', async () => {
      expect(await refusal(socketPath() + 'x'.repeat(100))).toBe('shim.tooLong');
      expect(await refusal(join(socketPath(), 'socket'))).toBe('shim.cannotListen');
    });
  });
});
