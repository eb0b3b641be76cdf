import { join } from 'node:path';

/** Where the build puts things, seen from its bundles: they all lie in `out/main`. */
export const BUILT = {
  packageFolder: join(import.meta.dirname, '../..'),
  deviceWorker: join(import.meta.dirname, 'device-worker.cjs'),
  preload: join(import.meta.dirname, '../preload/preload.cjs'),
  pageFolder: join(import.meta.dirname, '../renderer'),
};
