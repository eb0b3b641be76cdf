import koffi from 'koffi';
import { createFfiDriver } from '#bridge/ffi/ffi-driver';
import { PCI_1265 } from '#bridge/simulator/descriptions';
import { createSimulator } from '#bridge/simulator/simulator';
import { DeviceService } from '../../../main/device/service';
import { STATUS_CALLS } from './status-calls';

// Prints the microseconds that one poll takes, by the worker's poller and by a bare loop, for each of several rounds.

const ROUNDS = 31;
const POLLS = 5000;
const SPEEDS = { velLow: 2000, velHigh: 2000, acc: 10_000, dec: 10_000, curve: 0 };

const [library = '', dataDir = ''] = process.argv.slice(2);

function bareLoop(handles: bigint[]): () => void {
  const loaded = koffi.load(library);
  const calls = Object.entries(STATUS_CALLS).map(([name, { Answer }]) => ({
    call: loaded.func('__stdcall', `Acm_${name}`, 'uint32_t', ['uintptr_t', 'void *']),
    answer: new Answer(1),
  }));
  return () => {
    for (const handle of handles) for (const { call, answer } of calls) call(handle, answer);
  };
}

function microseconds(poll: () => void): number {
  const start = performance.now();
  for (let count = 0; count < POLLS; count++) poll();
  return (1000 * (performance.now() - start)) / POLLS;
}

async function measure(): Promise<void> {
  // The simulator opens the card and starts its axes. From then on the library answers.
  const ffi = createFfiDriver(library);
  const { driver } = createSimulator();
  const service = new DeviceService({ dataDir }, { driver, source: library });
  await service.execute('card.open', { device: PCI_1265.number });
  const card = service.context.cards.get(PCI_1265.number);
  for (const { index: axis } of card.axes) {
    await service.execute('axis.moveOn', { device: PCI_1265.number, axis, direction: 1, speeds: SPEEDS });
  }
  Object.assign(service.context.api, { driver: ffi });
  const poller = service['poller'];
  const bare = bareLoop(card.axes.map(({ handle }) => handle));
  const rounds = Array.from({ length: ROUNDS }, () => ({
    ours: microseconds(() => poller['poll'](card, [])),
    bare: microseconds(bare),
  }));
  if (!card.axes.every(({ status }) => status.command > ROUNDS * POLLS)) throw new Error('The polls read nothing.');
  console.log(JSON.stringify(rounds));
  Object.assign(service.context.api, { driver });
  await service.shutdown();
}

void measure();
