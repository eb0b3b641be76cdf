import { onTestFinished, vi } from 'vitest';
import { isAtRest } from '#app/card/status';
import { Problem } from '#app/message';
import { tempFolder } from '#app/testing/temp-folder';
import { createSimulator } from '#bridge/simulator/simulator';
import { PCI_1245 } from '#bridge/simulator/testing/device-numbers';
import { DeviceService } from '../service';

/** The real services over the simulator, on a fake clock, with one card open. Call it inside a test. */
export async function openRig(device = PCI_1245, { cards, wrapDriver = (driver) => driver } = {}) {
  // setImmediate stays real: the scheduler yields through it, and so can be awaited without the clock moving.
  vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout', 'setInterval', 'clearInterval', 'performance', 'Date'] });
  const dataDir = tempFolder();
  const simulator = createSimulator({ cards, clock: () => performance.now() });
  const loaded = { driver: wrapDriver(simulator.driver), source: 'simulator', simulator };
  const service = new DeviceService({ dataDir }, loaded);
  const { api, events } = service.context;
  const calls = [];
  const notices = [];
  events.on('call', (record) => calls.push(record));
  events.on('notice', (notice) => notices.push(notice));
  onTestFinished(() => {
    vi.clearAllTimers();
    vi.useRealTimers();
  });

  const advance = (ms) => vi.advanceTimersByTimeAsync(ms);
  const card = () => service.context.cards.find(device);
  const handle = (axis) => card().axes[axis].handle;
  const state = (axis) => api.read('AxGetState', handle(axis));

  /** Moves the clock until the promise settles. */
  async function finish(promise) {
    let settled = false;
    const done = () => (settled = true);
    promise.then(done, done);
    for (;;) {
      for (let turn = 0; turn < 3 && !settled; turn++) await new Promise((resolve) => setImmediate(resolve));
      if (settled) return promise;
      await advance(1);
    }
  }

  /** Gives a command's result, or throws its Problem. */
  async function run(name, args = {}, session = 1) {
    const reply = await finish(service.request(session, name, args));
    if (!reply.ok) throw Problem.from(reply.problem);
    return reply.value;
  }

  async function until(condition, limitMs = 120_000) {
    for (let waited = 0; !condition(); waited += 10) {
      if (waited > limitMs) throw new Error(`Still not so after ${limitMs} ms of card time: ${condition}`);
      await advance(10);
    }
  }

  await run('card.open', { device });
  return {
    service,
    simulator,
    machine: simulator.machine(device),
    api,
    device,
    dataDir,
    calls,
    notices,
    card,
    handle,
    state,
    position: (axis) => api.read('AxGetCmdPosition', handle(axis)),
    advance,
    finish,
    run,
    until,
    untilAtRest: (axis) => until(() => isAtRest(state(axis))),
    /** Gives the Message that a command is refused with, or undefined. */
    refusal: async (name, args = {}, session = 1) => (await finish(service.request(session, name, args))).problem,
  };
}
