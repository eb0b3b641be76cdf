import type { Handle } from '../driver';
import type { Axis } from './axis/axis';
import type { Card } from './card';
import type { EventListener } from './events';
import type { Group } from './group/group';
import type { LoadedPath } from './group/groups';

/** One DevOpen. Every handle opened through it closes with it. */
interface Client {
  readonly card: Card;
  readonly listener: EventListener;
}

type Opened = { readonly client: Client } & (
  | { readonly kind: 'device' }
  | { readonly kind: 'axis'; readonly axis: Axis }
  | { readonly kind: 'group'; readonly group: Group }
  | { readonly kind: 'path'; readonly path: LoadedPath }
);

const FIRST_HANDLE = 0x10000n;

/** No value is given out twice, so a stale handle is always refused. */
export class Handles {
  private readonly opened = new Map<Handle, Opened>();
  private next = FIRST_HANDLE;

  get count(): number {
    return this.opened.size;
  }

  open(opened: Opened): Handle {
    const handle = this.next++;
    this.opened.set(handle, opened);
    return handle;
  }

  get(handle: Handle | undefined): Opened | undefined {
    return this.opened.get(handle ?? 0n);
  }

  axis(handle: Handle | undefined): Axis | undefined {
    const opened = this.get(handle);
    return opened?.kind === 'axis' ? opened.axis : undefined;
  }

  group(handle: Handle | undefined): Group | undefined {
    const opened = this.get(handle);
    return opened?.kind === 'group' ? opened.group : undefined;
  }

  /** Of a device handle. */
  client(handle: Handle | undefined): Client | undefined {
    const opened = this.get(handle);
    return opened?.kind === 'device' ? opened.client : undefined;
  }

  close(handle: Handle | undefined): void {
    this.opened.delete(handle ?? 0n);
  }

  closeAllOf(client: Client): void {
    for (const [handle, opened] of this.opened) {
      if (opened.client !== client) continue;
      this.opened.delete(handle);
      if (opened.kind === 'group') client.card.groups.abandon(opened.group);
    }
  }
}
