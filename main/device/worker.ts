import { parentPort, workerData } from 'node:worker_threads';
import type { Reply } from '#app/contract/link';
import { describeError } from '#app/message';
import type { ExclusiveUse } from './cards/card';
import type { Context } from './context';
import { custodyOf, recover } from './recovery';
import { DeviceService } from './service';
import { stopOurs } from './stop/stops';
import type { FromWorker, Order, ToWorker, WorkerData } from './worker-protocol';

// The device worker's entry: the only thread that holds handles and calls the driver.

const DONE: Reply = { ok: true, value: undefined };
/**
 * Refresh would close a card before it has been stopped, and an early frame would take it off the screen.
 * No move may wait like this: a stop could overtake it.
 */
const AFTER_RECOVERY = new Set(['cards.refresh', 'status.next']);
const post = (message: FromWorker): void => parentPort?.postMessage(message);

/** A fault elsewhere in the worker stops the other cards at once, but ends it only after the download. */
function outliveFaults(service: DeviceService, done: Promise<void>): void {
  let faulted = false;
  function onFault(error: unknown): void {
    console.error('The device worker failed during a download:', error);
    if (!faulted) void service.request(0, 'stop.all', { emergency: false });
    faulted = true;
  }
  process.on('uncaughtException', onFault);
  void done.then(async () => {
    process.off('uncaughtException', onFault);
    await Promise.all(service.context.cards.all.map(async (card) => card.exclusive?.done));
    if (faulted) process.exit(1);
  });
}

function halt({ api, cards, events, scheduler }: Context): void {
  scheduler.cancel((job) => job.kind === 'move');
  for (const card of cards.all) {
    const failure = stopOurs(api, card);
    if (failure) events.emit('notice', failure);
  }
}

function start({ inherited, ...options }: WorkerData): (order: Order) => Promise<Reply> {
  let service: DeviceService;
  try {
    service = new DeviceService(options);
  } catch (error) {
    const reply: Reply = { ok: false, problem: describeError(error) };
    return () => Promise.resolve(reply);
  }

  const recovered = recover(service, inherited);
  const postCustody = () => post({ type: 'custody', custody: custodyOf(service.context) });
  const watched = new WeakSet<ExclusiveUse>();
  service.context.events.on('command', ({ name, kind }) => {
    const mayChangeHandles = kind === 'write' || kind === 'move' || name === 'card.open';
    if (!mayChangeHandles) return;
    postCustody();
    for (const { exclusive } of service.context.cards.all) {
      if (!exclusive || watched.has(exclusive)) continue;
      watched.add(exclusive);
      outliveFaults(service, exclusive.done.then(postCustody));
    }
  });

  return async (order) => {
    if (order.type === 'request' && AFTER_RECOVERY.has(order.name)) await recovered;
    if (order.type === 'request') return service.request(order.session, order.name, order.args);
    if (order.type === 'endSession') service.endSession(order.session);
    else if (order.type === 'halt') halt(service.context);
    else if (order.type === 'announce') service.context.events.emit('notice', order.text);
    else await recovered.then(() => service.shutdown());
    return DONE;
  };
}

const obey = start(workerData as WorkerData);
parentPort?.on('message', (order: ToWorker) => {
  void obey(order).then((reply) => post({ type: 'reply', id: order.id, reply }));
});
