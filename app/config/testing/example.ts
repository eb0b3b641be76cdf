import { readFileSync } from 'node:fs';
import { join } from 'node:path';

export const EXAMPLE_PATH = join(import.meta.dirname, '../../../examples/configs/pci-1245e-xyz-table.cfg');
export const EXAMPLE_TEXT = readFileSync(EXAMPLE_PATH, 'latin1');
