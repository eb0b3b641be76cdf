import { ensureBuilt } from './build';
import { ensureElectron } from './runtime';
import { installSystemPackages, TEST_PACKAGES } from './system-packages';

installSystemPackages(TEST_PACKAGES);
ensureElectron();
ensureBuilt();
