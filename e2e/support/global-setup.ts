import { ensureBuilt } from '../../build/setup/build';
import { startDisplay } from '../../build/setup/display';
import { ensureElectron } from '../../build/setup/runtime';

export default function globalSetup() {
  if (!process.env.MOTION_UTILITY_APP) {
    ensureElectron();
    ensureBuilt();
  }
  return startDisplay();
}
