import { hasDisplay } from '../../main/cli/find-electron';
import { ensureBuilt } from './build';
import { ensureElectron } from './runtime';
import { installSystemPackages, WINDOW_PACKAGES } from './system-packages';

ensureBuilt();
if (hasDisplay()) {
  try {
    ensureElectron();
    installSystemPackages(WINDOW_PACKAGES);
  } catch (error) {
    // Not fatal: without a window, the utility serves its interface to a browser.
    console.error(String(error));
  }
}
