import { mkdtempSync } from 'node:fs';
import { rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { onTestFinished } from 'vitest';

/** An empty folder, removed when the test ends. */
export function tempFolder() {
  const folder = mkdtempSync(join(tmpdir(), 'motion-utility-'));
  // A log may still be writing. Unlike rmSync, this looks at the folder anew on each try.
  onTestFinished(() => rm(folder, { recursive: true, force: true, maxRetries: 5 }));
  return folder;
}
