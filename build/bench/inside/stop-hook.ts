import { EventEmitter } from 'node:events';
import { createRequire } from 'node:module';
import { BroadcastChannel } from 'node:worker_threads';
import type { CallRecord } from '../../../main/device/api';
import { STOP_CALLS } from './channels';

// Runs in the device worker before its own entry. The worker emits `call` as each driver call returns.

const stopCalls = new BroadcastChannel(STOP_CALLS);
// oxlint-disable-next-line typescript/unbound-method -- it is applied to its emitter below
const { emit } = EventEmitter.prototype;
EventEmitter.prototype.emit = function (this: EventEmitter, event: string | symbol, ...args: unknown[]): boolean {
  if (event === 'call' && (args[0] as CallRecord).name === 'AxStopDec') stopCalls.postMessage(process.hrtime.bigint());
  return emit.call(this, event, ...args);
};

createRequire(import.meta.url)(process.argv.at(-1) ?? '');
