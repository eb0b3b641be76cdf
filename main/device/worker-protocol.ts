import type { Reply } from '#app/contract/link';
import type { Message } from '#app/message';
import type { Custody } from './recovery';
import type { DeviceOptions } from './service';

export interface WorkerData extends DeviceOptions {
  /** The cards of the worker that this one replaces. */
  inherited: Custody[];
}

export type Order =
  | { type: 'request'; session: number; name: string; args: unknown }
  | { type: 'endSession'; session: number }
  | { type: 'halt' }
  | { type: 'announce'; text: Message }
  | { type: 'shutdown' };

export type ToWorker = Order & { id: number };
export type FromWorker = { type: 'reply'; id: number; reply: Reply } | { type: 'custody'; custody: Custody[] };
