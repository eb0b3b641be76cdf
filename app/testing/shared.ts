import { existsSync } from 'node:fs';
import { join } from 'node:path';

// The vendor's manual, its ABI tables and real users' files cannot be shipped. They may lie beside the checkout.
const SHARED = join(import.meta.dirname, '../../../shared');

export const hasShared = existsSync(join(SHARED, 'formats.md'));
export const sharedPath = (...parts) => join(SHARED, ...parts);
