import { fork } from 'node:child_process';
import { once } from 'node:events';
import { copyFileSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { tmpdir } from 'node:os';
import { basename, extname, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { buildShim, findCompiler, HOST_TARGET } from '../compile';
import { socketAddress } from '../listen';

/** False where there is no C compiler: tests that need the shim then skip themselves. */
export const canBuildShim = () => findCompiler(HOST_TARGET) !== undefined;

// Under Wine this file runs compiled to JavaScript.
const EXTENSION = extname(import.meta.url);
const ENTRY = join(import.meta.dirname, `server-process${EXTENSION}`);
const loader = () => ['--import', pathToFileURL(createRequire(import.meta.url).resolve('tsx')).href];

function forkServer() {
  const child = fork(ENTRY, { execArgv: EXTENSION === '.ts' ? loader() : [], serialization: 'advanced' });
  const exited = once(child, 'exit');
  const waiting = new Map();
  let lastId = 0;
  child.on('message', ({ id, value, error }) => {
    if (error) waiting.get(id).reject(new Error(error));
    else waiting.get(id).resolve(value);
    waiting.delete(id);
  });
  child.on('exit', () => waiting.forEach(({ reject }) => reject(new Error('The simulator has ended'))));
  const ask = (command, ...args) =>
    new Promise((resolve, reject) => {
      waiting.set(++lastId, { resolve, reject });
      child.send({ id: lastId, command, args }, (error) => error && reject(error));
    });
  return { child, exited, ask };
}

/**
 * Starts a simulator in another process, since a call through the shim blocks the thread that makes it.
 *
 * `library` is a private copy of the shim that finds this simulator by itself, from any thread or process and with
 * no variable set: give it to `loadDriver` or `--driver`. `env` is for programs that load `builtLibrary`.
 *
 * Options: `clock: 'manual'` lets time pass only by `advance(ms)`; else it runs at `speed` times real time. `cards`
 * are card descriptions. `mirror` serves mirror-driver.ts instead. `builtLibrary` spares the build.
 */
export async function startShim({ clock = 'real', speed = 1, cards, mirror, builtLibrary = buildShim() } = {}) {
  const folder = mkdtempSync(join(tmpdir(), 'motion-shim-'));
  const socket = socketAddress(process.platform === 'win32' ? basename(folder) : join(folder, 'socket'));
  const library = join(folder, basename(builtLibrary));
  copyFileSync(builtLibrary, library);
  writeFileSync(`${library}.socket`, socket);

  let server;
  async function start() {
    server = forkServer();
    await server.ask('start', { socket, clock, speed, cards, mirror });
  }
  async function kill() {
    server.child.kill('SIGKILL');
    await server.exited;
  }
  async function stop() {
    await kill();
    // Windows cannot delete a library that is loaded.
    if (process.platform !== 'win32') rmSync(folder, { recursive: true, force: true });
  }
  await start().catch(async (error) => {
    await stop();
    throw error;
  });

  return {
    library,
    builtLibrary,
    socket,
    env: { ADVMOT_SIM_SOCKET: socket },
    /** The machine round a card, as `Simulator.machine` gives it, but answering with promises. */
    machine: (device) => ({
      state: () => server.ask('state', device),
      apply: (change) => server.ask('apply', device, change),
    }),
    advance: (ms) => server.ask('advance', ms),
    openHandles: () => server.ask('openHandles'),
    lastCall: () => server.ask('lastCall'),
    /** Hangs the server until `thaw`. Not on Windows. */
    freeze: () => server.child.kill('SIGSTOP'),
    thaw: () => server.child.kill('SIGCONT'),
    /** Ends the server as a crash would. */
    kill,
    /** Serves cards that have just powered up, on the same socket. */
    async restart() {
      await kill();
      await start();
    },
    stop,
  };
}
