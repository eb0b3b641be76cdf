import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { message, type MessageKey } from '#app/message';
import { BUILT } from '../host/built';
import { onEndSignal } from '../host/signals';
import { EXIT, type CliContext } from './context';
import { findElectron, hasDisplay, sandboxArguments } from './find-electron';
import { serve } from './serve';

/** Runs the window in an Electron process of its own, or `serve` where there can be no window. */
export async function openWindow(context: CliContext): Promise<void> {
  const obstacle = await runElectron(context);
  if (!obstacle) return;
  context.warn(message(obstacle));
  await serve(context);
}

async function runElectron(context: CliContext): Promise<MessageKey | undefined> {
  // Editors built on Electron set this variable in their terminals.
  const { ELECTRON_RUN_AS_NODE: _, ...env } = context.terminal.env;
  if (!hasDisplay(env)) return 'cli.noDisplay';
  const electron = findElectron(env);
  if (!electron) return 'cli.noElectron';

  const { driver, device } = context.options;
  const args = [BUILT.packageFolder, ...sandboxArguments(), ...(driver ? [`--driver=${driver}`] : [])];
  if (device !== undefined) args.push(`--device=${device}`);
  // Detached, so that Ctrl+C does not kill Chromium's helper processes while the axes are being stopped.
  const child = spawn(electron, args, { env, detached: true, stdio: ['ignore', 'inherit', 'inherit', 'ipc'] });
  let started = false;
  let interrupted = false;
  child.once('message', () => (started = true));
  // The window quits in good order when this channel closes. On Windows, a signal would end it on the spot.
  const releaseSignals = onEndSignal(() => {
    interrupted = true;
    if (child.connected) child.disconnect();
  });
  const [status]: unknown[] = await once(child, 'exit').catch(() => []);
  releaseSignals();
  if (status === 0) return undefined;
  if (!started && !interrupted) return 'cli.windowFailed';
  context.exitStatus = EXIT.failed;
  return undefined;
}
