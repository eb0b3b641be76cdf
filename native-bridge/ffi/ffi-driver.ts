import { createRequire } from 'node:module';
import type * as Koffi from 'koffi';
import { errorText, Problem } from '#app/message';
import { CALLS, type Call } from '../calls';
import type { Driver } from '../driver';
import { bindCall } from './bind-call';
import { checkLibraryFile } from './library-file';

/** What a Windows thread has. Koffi's default is an eighth of it, and the vendor's file loaders run there. */
const SLOW_CALL_STACK_BYTES = 1024 * 1024;

let koffi: typeof Koffi | undefined;

/** On first use only: the simulator and the file commands must work where the native module does not. */
function loadKoffi(): typeof Koffi {
  if (koffi) return koffi;
  koffi = createRequire(import.meta.url)('koffi') as typeof Koffi;
  koffi.config({ async_stack_size: SLOW_CALL_STACK_BYTES });
  return koffi;
}

function openLibrary(path: string): Koffi.LibraryHandle {
  checkLibraryFile(path);
  try {
    return loadKoffi().load(path);
  } catch (error) {
    throw new Problem('driver.loadFailed', { path, cause: errorText(error) });
  }
}

/** Binds the vendor's library, or our shim, at a full path. */
export function createFfiDriver(path: string): Driver {
  const library = openLibrary(path);
  const methods: [string, unknown][] = [];
  const missing: string[] = [];
  for (const [name, call] of Object.entries<Call>(CALLS)) {
    const method = bindCall(library, name, call);
    if (method) methods.push([name, method]);
    else if (!call.optional) missing.push(`Acm_${name}`);
  }
  if (missing.length > 0) {
    throw new Problem('driver.missingExports', { path, count: missing.length, names: missing.slice(0, 3).join(', ') });
  }
  return Object.fromEntries(methods) as Driver;
}
