import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { hasDisplay } from '../../main/cli/find-electron';

/**
 * On Linux, gives this process and its children a virtual display of their own, where nothing else takes the
 * focus. Returns the function that ends it.
 */
export async function startDisplay(): Promise<() => void> {
  if (process.platform !== 'linux') return () => {};
  // Xvfb picks a free display itself and prints its number, so several may start at once.
  const args = ['-displayfd', '1', '-screen', '0', '1920x1200x24', '-nolisten', 'tcp', '-noreset'];
  const xvfb = spawn('Xvfb', args, { stdio: ['ignore', 'pipe', 'ignore'] });
  const [printed]: unknown[] = await Promise.race([once(xvfb.stdout, 'data'), once(xvfb, 'exit')]).catch(() => []);
  if (!Buffer.isBuffer(printed)) {
    if (hasDisplay()) return () => {};
    throw new Error('There is no display, and Xvfb did not start. On Debian: sudo apt-get install xvfb');
  }
  process.env.DISPLAY = `:${printed.toString().trim()}`;
  process.env.XDG_SESSION_TYPE = 'x11';
  delete process.env.WAYLAND_DISPLAY;
  const stop = () => void xvfb.kill();
  process.once('exit', stop);
  return stop;
}
