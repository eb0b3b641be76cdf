import { once } from 'node:events';
import { chmod, lstat, rm } from 'node:fs/promises';
import { connect, type Server } from 'node:net';
import { resolve } from 'node:path';
import { errorCode, Problem } from '#app/message';

const WINDOWS = process.platform === 'win32';
const PIPE_PREFIX = '\\\\.\\pipe\\';

/** The size of `sun_path`, less its NUL. Node would cut a longer name short without a word. */
const MAX_SOCKET_BYTES = 107;

/** The address that the shim connects to when it is given this name. */
export function socketAddress(name: string): string {
  if (!WINDOWS) return resolve(name);
  return name.toLowerCase().startsWith(PIPE_PREFIX) ? name : PIPE_PREFIX + name;
}

async function isAbandoned(path: string): Promise<boolean> {
  const probe = connect(path);
  try {
    await once(probe, 'connect');
    return false;
  } catch (error) {
    return errorCode(error) === 'ECONNREFUSED';
  } finally {
    probe.destroy();
  }
}

/** Removes the socket that a killed server left behind, and nothing else. */
async function makeRoom(path: string): Promise<void> {
  if (Buffer.byteLength(path) > MAX_SOCKET_BYTES) throw new Problem('shim.tooLong', { path, max: MAX_SOCKET_BYTES });
  const existing = await lstat(path).catch(() => undefined);
  if (!existing) return;
  if (!existing.isSocket()) throw new Problem('shim.notSocket', { path });
  if (await isAbandoned(path)) await rm(path);
}

export async function listen(server: Server, path: string): Promise<void> {
  try {
    if (!WINDOWS) await makeRoom(path);
    await once(server.listen(path), 'listening');
    if (!WINDOWS) await chmod(path, 0o600);
  } catch (error) {
    if (server.listening) server.close();
    if (error instanceof Problem) throw error;
    const { code, message } = error as NodeJS.ErrnoException;
    if (code === 'EADDRINUSE') throw new Problem('shim.inUse', { path });
    throw new Problem('shim.cannotListen', { path, cause: code ?? message });
  }
}
