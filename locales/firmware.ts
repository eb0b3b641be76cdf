import type { Catalog } from './catalog';

// prettier-ignore
export const firmware = {
} as const satisfies Catalog;
