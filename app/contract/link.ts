import { describeError, type Message } from '../message';

export type Reply = { ok: true; value: unknown } | { ok: false; problem: Message };

/** A page's line to the utility: the preload's bridge in the window, a WebSocket under `serve`. */
export interface Link {
  /** Never rejects. Commands arrive in the order in which they were sent. */
  request(name: string, args: unknown): Promise<Reply>;
}

export const SUPPORT_PAGE = 'https://www.advantech.com/en/support';

/** The preload's global in the page, and the channel on which it hands over its message port. */
export const BRIDGE_NAME = 'motionUtility';

/** Under `serve`: the WebSocket's address beside the page's, and how each end notices a silent peer. */
export const SOCKET = { path: 'link', beatMs: 500, missedBeats: 4 } as const;

interface RequestPacket {
  id: number;
  name: string;
  args: unknown;
}

export interface ReplyPacket {
  id: number;
  reply: Reply;
}

/** The page's end of either transport: pairs each reply with its request. */
export class PacketLink implements Link {
  private readonly waiting = new Map<number, (reply: Reply) => void>();
  private nextId = 0;

  constructor(private readonly send: (packet: RequestPacket) => void) {}

  request(name: string, args: unknown): Promise<Reply> {
    const id = this.nextId++;
    return new Promise((resolve) => {
      this.waiting.set(id, resolve);
      try {
        this.send({ id, name, args });
      } catch (error) {
        this.receive({ id, reply: { ok: false, problem: describeError(error) } });
      }
    });
  }

  receive({ id, reply }: ReplyPacket): void {
    this.waiting.get(id)?.(reply);
    this.waiting.delete(id);
  }

  failAll(problem: Message): void {
    for (const id of this.waiting.keys()) this.receive({ id, reply: { ok: false, problem } });
  }
}
