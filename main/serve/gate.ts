import { randomBytes, timingSafeEqual } from 'node:crypto';
import type { IncomingMessage } from 'node:http';

export const LOOPBACK = '127.0.0.1';

/**
 * Decides which requests come from the user's own page. The run's token is the first part of every path.
 * A cookie would be sent to every other port of this computer too.
 */
export class Gate {
  readonly address: string;
  private readonly prefix = Buffer.from(`/${randomBytes(24).toString('hex')}/`);
  private readonly hosts: string[];

  constructor(port: number) {
    this.hosts = [LOOPBACK, 'localhost'].map((name) => new URL(`http://${name}:${port}`).host);
    this.address = `http://${LOOPBACK}:${port}${this.prefix.toString()}`;
  }

  /** The path that an admitted request asks for, below the token. */
  admit({ url = '', headers: { host = '', origin, upgrade } }: IncomingMessage): string | undefined {
    // Another Host is a foreign name that was made to resolve to this computer.
    if (!this.hosts.includes(host)) return undefined;
    // A browser leaves Origin out when it navigates, but never when it opens a WebSocket.
    if ((origin !== undefined || upgrade !== undefined) && origin !== `http://${host}`) return undefined;
    const given = Buffer.from(url.slice(0, this.prefix.length));
    if (given.length !== this.prefix.length || !timingSafeEqual(given, this.prefix)) return undefined;
    return url.slice(this.prefix.length - 1).replace(/\?.*/, '');
  }
}
