import type { Catalog } from './catalog';

// prettier-ignore
export const charts = {
} as const satisfies Catalog;
