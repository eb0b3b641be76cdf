import type { Catalog } from './catalog';

// prettier-ignore
export const sync = {
} as const satisfies Catalog;
