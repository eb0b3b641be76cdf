import { parentPort, workerData } from 'node:worker_threads';
import type { Reply } from '#app/contract/link';
import { describeError } from '#app/message';
import { custodyOf, recover } from './recovery';
import { DeviceService } from './service';
import type { FromWorker, Order, ToWorker, WorkerData } from './worker-protocol';

// The device worker's entry: the only thread that holds handles and calls the driver.

const DONE: Reply = { ok: true, value: undefined };
const post = (message: FromWorker): void => parentPort?.postMessage(message);

function start({ inherited, ...options }: WorkerData): (order: Order) => Promise<Reply> {
  let service: DeviceService;
  try {
    service = new DeviceService(options);
  } catch (error) {
    const reply: Reply = { ok: false, problem: describeError(error) };
    return () => Promise.resolve(reply);
  }

  const recovered = recover(service, inherited);
  service.context.events.on('command', ({ name, kind }) => {
    const mayChangeHandles = kind === 'write' || kind === 'move' || name === 'card.open';
    if (mayChangeHandles) post({ type: 'custody', custody: custodyOf(service.context) });
  });

  return async (order) => {
    if (order.type === 'request') return service.request(order.session, order.name, order.args);
    if (order.type === 'endSession') service.endSession(order.session);
    else await recovered.then(() => service.shutdown());
    return DONE;
  };
}

const obey = start(workerData as WorkerData);
parentPort?.on('message', (order: ToWorker) => {
  void obey(order).then((reply) => post({ type: 'reply', id: order.id, reply }));
});
