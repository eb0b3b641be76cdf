import type { Message } from '../message';

export type Reply = { ok: true; value: unknown } | { ok: false; problem: Message };

/** A page's line to the utility: the preload's bridge in the window, a WebSocket under `serve`. */
export interface Link {
  /** Never rejects. Commands arrive in the order in which they were sent. */
  request(name: string, args: unknown): Promise<Reply>;
}

export const SUPPORT_PAGE = 'https://www.advantech.com/en/support';
