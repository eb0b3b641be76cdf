// The process that start-shim.ts forks: a simulator, its server, and a line back to the test.
import { createSimulator } from '../../simulator/simulator';
import { manualClock } from '../../simulator/testing/manual-clock';
import { pacedClock, serveSimulator } from '../serve-simulator';
import { serveDriver } from '../server';
import { createMirror } from './mirror-driver';

const commands = {
  async start({ socket, clock, speed, cards, mirror }) {
    const manual = clock === 'manual' ? manualClock() : undefined;
    const simulator = createSimulator({ clock: manual?.now ?? pacedClock(speed), cards });
    const machine = (device) => {
      const found = simulator.machine(device);
      if (!found) throw new Error(`There is no card ${device}`);
      return found;
    };
    const { driver, lastCall } = createMirror();
    Object.assign(commands, {
      state: (device) => machine(device).state(),
      apply: (device, change) => machine(device).apply(change),
      openHandles: () => simulator.openHandles(),
      lastCall,
      advance(ms) {
        if (!manual) throw new Error("advance() needs { clock: 'manual' }");
        manual.advance(ms);
      },
    });
    await (mirror ? serveDriver(driver, socket, console.error) : serveSimulator(simulator, socket, console.error));
  },
};

async function answer({ id, command, args }) {
  try {
    process.send({ id, value: await commands[command](...args) });
  } catch (error) {
    process.send({ id, error: String(error) });
  }
}

process.on('message', (request) => void answer(request));
process.on('disconnect', () => process.exit());
