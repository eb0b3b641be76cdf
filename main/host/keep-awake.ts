import { spawn } from 'node:child_process';
import { createRequire } from 'node:module';
import type * as Koffi from 'koffi';

const ES_CONTINUOUS = 0x8000_0000;
const ES_SYSTEM_REQUIRED = 0x1;

type Release = () => void;

function onWindows(onFailure: () => void): Release {
  const koffi = createRequire(import.meta.url)('koffi') as typeof Koffi;
  const setState = koffi.load('kernel32.dll').func('uint32_t __stdcall SetThreadExecutionState(uint32_t)');
  if (setState(ES_CONTINUOUS + ES_SYSTEM_REQUIRED) === 0) onFailure();
  return () => void setState(ES_CONTINUOUS);
}

/** The lock lasts while `cat` reads our pipe, so it cannot outlive us. Detached, it does not get our Ctrl+C. */
function withSystemd(onFailure: () => void): Release {
  const lock = ['--what=sleep:idle', '--mode=block', '--who=Motion Utility', '--why=Firmware download', 'cat'];
  const child = spawn('systemd-inhibit', lock, { detached: true, stdio: ['pipe', 'ignore', 'ignore'] });
  let wanted = true;
  function ended(): void {
    if (wanted) onFailure();
    wanted = false;
  }
  child.on('error', ended).on('exit', ended).unref();
  child.stdin.on('error', ended);
  return () => {
    wanted = false;
    child.stdin.destroy();
  };
}

/** Asks the system not to sleep, where there is no Electron to ask it. `onFailure` may be called later. */
export function keepAwake(onFailure: () => void): Release {
  try {
    return process.platform === 'win32' ? onWindows(onFailure) : withSystemd(onFailure);
  } catch {
    onFailure();
    return () => {};
  }
}

/** Ctrl+Z would freeze the driver in mid-write. */
export function ignoreSuspendKey(): Release {
  const ignore = () => {};
  process.on('SIGTSTP', ignore);
  return () => void process.off('SIGTSTP', ignore);
}
