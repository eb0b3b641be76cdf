import { expect, test, vi } from 'vitest';
import { Code } from '#app/card/error-codes';
import { CALLS } from '#bridge/calls';
import { PCI_1245E, PCI_1265 } from '#bridge/simulator/testing/device-numbers';
import { yieldToStops } from './clock';
import { seededDice } from './testing/dice';
import { randomCommands } from './testing/random-commands';
import { openRig } from './testing/rig';

const SEED = Number(process.env.WALK_SEED ?? 1245);
const COMMANDS = 100_000;
const CARDS = [
  { number: PCI_1265, axes: 6 },
  { number: PCI_1245E, axes: 4 },
];
const FAULT_CODES = [Code.ERR_SYS_TIME_OUT, Code.InvalidAxState, Code.Dsp_WatchdogError, Code.IoctlError];
/** The slowest ramp that the walk can set up is 3.5 s. A runaway slave is then found, and has its own. */
const LONGEST_STOP_MS = 8000;
const STARTS_MOTION = /^(Ax|Gp)(Move|Home|Change|SimStart$|\w+In(Ax|Gp))/;

/** Makes any call but a close fail now and then. */
function faulty(driver, dice, faults) {
  const wrap = ([name, call]) => {
    const fails = () => faults.rate > 0 && !name.endsWith('Close') && dice.chance(faults.rate);
    const code = () => (CALLS[name].slow ? Promise.resolve(dice.pick(FAULT_CODES)) : dice.pick(FAULT_CODES));
    return [name, (...args) => (fails() ? code() : call(...args))];
  };
  return Object.fromEntries(Object.entries(driver).map(wrap));
}

/** Another program's view of a card, which no injected fault and no bookkeeping of ours can bend. */
async function observe(driver, { number, axes }) {
  const open = async (call) => {
    const handle = new BigUint64Array(1);
    await call(handle);
    return handle[0];
  };
  const device = await open((handle) => driver.DevOpen(number, handle));
  const handles = [];
  for (let axis = 0; axis < axes; axis++) handles.push(await open((handle) => driver.AxOpen(device, axis, handle)));
  const read = (call, handle, Carrier) => {
    const answer = new Carrier(1);
    driver[call](handle, answer);
    return answer[0];
  };
  return () =>
    handles.map((handle) => ({
      state: read('AxGetState', handle, Uint16Array),
      io: read('AxGetMotionIO', handle, Uint32Array),
      command: read('AxGetCmdPosition', handle, Float64Array),
      feedback: read('AxGetActualPosition', handle, Float64Array),
      speed: read('AxGetCmdVelocity', handle, Float64Array),
    }));
}

test(
  `a random walk of ${COMMANDS} commands, with faults of the machine and the driver`,
  { timeout: 900_000 },
  async () => {
    const dice = seededDice(SEED);
    const faults = { rate: 0 };
    // Dice of their own, so that the commands do not depend on how many calls the services make.
    const rig = await openRig(PCI_1265, { wrapDriver: (driver) => faulty(driver, seededDice(SEED + 1), faults) });
    const { service, simulator } = rig;
    const ourHandles = simulator.openHandles();
    const observers = new Map();
    for (const card of CARDS) observers.set(card.number, await observe(simulator.driver, card));
    const observersHandles = simulator.openHandles() - ourHandles;
    const nextCommand = randomCommands(dice, CARDS);
    const succeeded = new Map();
    const crashes = [];
    const untrue = [];
    const unanswered = new Set();
    let statusChecks = 0;

    function give(name, args, session) {
      const request = service.request(session, name, args).then(({ ok, problem }) => {
        unanswered.delete(request);
        if (ok) succeeded.set(name, (succeeded.get(name) ?? 0) + 1);
        else if (problem.key === 'problem.unexpected') crashes.push({ name, args, problem });
        // The user's yes to "the slave will move at once".
        else if (problem.key === 'sync.wouldMove') give(name, { ...args, confirmed: problem.params.distance }, session);
      });
      unanswered.add(request);
    }

    async function pass(ms) {
      for (let left = ms; left > 0; left -= 100) {
        vi.advanceTimersByTime(Math.min(left, 100));
        await yieldToStops();
      }
    }

    async function mendCards() {
      faults.rate = 0;
      for (const { number } of CARDS) simulator.machine(number).apply({ answering: true });
      for (const { number } of CARDS) await rig.run('card.open', { device: number });
    }

    // A frame is put together at once, so it and the observer see the same instant as the poll.
    // It listens first, because a later listener may already stop an axis.
    let polls = 0;
    service.context.events.prependListener('poll', ({ info: { number } }) => {
      if (++polls % 23 !== 0) return;
      const truth = observers.get(number)();
      void service.request(0, 'status.next', { since: 0 }).then(({ value }) => {
        const { axes } = value.cards.find(({ info }) => info.number === number);
        const differs = truth.some((axis, index) => Object.keys(axis).some((key) => axis[key] !== axes[index][key]));
        if (differs) untrue.push({ shown: axes, truth });
        statusChecks++;
      });
    });

    async function expectStopAllHolds(step, session) {
      await mendCards();
      for (let queued = 0; queued < 3; queued++) {
        const [name, args] = nextCommand();
        if (name !== 'machine.change') give(name, args, session);
      }
      const stopped = service.request(session, 'stop.all', { emergency: dice.chance(0.3) });
      rig.calls.length = 0;
      expect(await stopped, `Stop All at step ${step}`).toMatchObject({ ok: true });
      await pass(LONGEST_STOP_MS);
      const commands = () =>
        CARDS.map(({ number }) =>
          observers
            .get(number)()
            .map(({ command }) => command),
        );
      const atRest = commands();
      for (const { number } of CARDS) simulator.machine(number).apply({ axis: 0, turnHandwheel: 50, di: 0b0100 });
      await pass(500);
      expect(commands(), `motion after Stop All at step ${step}`).toEqual(atRest);
      expect(rig.calls.map(({ name }) => name).filter((name) => STARTS_MOTION.test(name))).toEqual([]);
      for (const { number } of CARDS) simulator.machine(number).apply({ axis: 0, di: 0 });
    }

    let session = 1;
    for (let step = 1; step <= COMMANDS; step++) {
      give(...nextCommand(), session);
      // Otherwise the next command joins this one in the queue.
      if (dice.chance(0.8)) await yieldToStops();
      if (dice.chance(0.3)) await pass(dice.int(1, 60));
      if (dice.chance(0.01)) faults.rate = dice.pick([0, 0, 0.001, 0.01]);
      if (dice.chance(0.001)) service.endSession(session++);
      if (dice.chance(0.0005)) await rig.refusal('cards.refresh', {}, session);
      if (step % 250 === 0) await expectStopAllHolds(step, session);
    }

    await mendCards();
    await rig.finish(service.shutdown());
    await rig.finish(Promise.all(unanswered));
    expect(crashes.slice(0, 3)).toEqual([]);
    expect(untrue.slice(0, 1)).toEqual([]);
    expect(simulator.openHandles()).toBe(observersHandles);
    // A walk that is only ever refused would prove nothing.
    expect(statusChecks).toBeGreaterThan(2000);
    const rare = [
      'axis.moveBy',
      'axis.home',
      'jog.start',
      'axis.changeTarget',
      'group.move',
      'group.movePath',
      'sync.engage',
      'setup.edit',
    ];
    expect(rare.filter((name) => !(succeeded.get(name) > 20))).toEqual([]);
  },
);
