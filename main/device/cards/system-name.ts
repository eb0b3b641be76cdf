import { createHash } from 'node:crypto';
import { once } from 'node:events';
import { connect, createServer } from 'node:net';
import { errorCode } from '#app/message';

// A lock between processes, as a name that the system takes back the moment its holder dies: a named pipe on
// Windows, an abstract socket on Linux. Unlike a lock file it needs no shared folder, is seen by every user,
// and never has to be judged stale, so a holder that is merely slow keeps it. No data passes through it.

export type Release = () => void;

/** Node versions differ on whether they pad an abstract name, so it is given at its full length. */
const SOCKET_NAME_BYTES = 108;
/** No other system has a driver. */
const SUPPORTED = process.platform === 'win32' || process.platform === 'linux';

function addressOf(name: string): string {
  const plain = `motion-utility-${createHash('sha256').update(name).digest('hex')}`;
  return process.platform === 'win32' ? `\\\\.\\pipe\\${plain}` : `\0${plain}`.padEnd(SOCKET_NAME_BYTES, '\0');
}

/** Undefined if the name is taken. */
export async function holdName(name: string): Promise<Release | undefined> {
  if (!SUPPORTED) return () => {};
  // Wine lets a second process listen on a pipe that is taken.
  if (await isNameHeld(name)) return undefined;
  const server = createServer((socket) => socket.destroy()).unref();
  try {
    await once(server.listen({ path: addressOf(name), exclusive: true }), 'listening');
  } catch (error) {
    if (errorCode(error) === 'EADDRINUSE') return undefined;
    throw error;
  }
  // A failure to accept a probe takes nothing from the name.
  server.on('error', () => {});
  return () => void server.close();
}

export async function isNameHeld(name: string): Promise<boolean> {
  if (!SUPPORTED) return false;
  const probe = connect(addressOf(name));
  try {
    await once(probe, 'connect');
    return true;
  } catch (error) {
    // Any other refusal, such as a full queue or another user's pipe, comes from a holder.
    return errorCode(error) !== 'ECONNREFUSED' && errorCode(error) !== 'ENOENT';
  } finally {
    probe.on('error', () => {}).destroy();
  }
}
