import type { Catalog } from './catalog';

// prettier-ignore
export const host = {
} as const satisfies Catalog;
