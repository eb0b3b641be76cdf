import type { Catalog } from './catalog';

// prettier-ignore
export const scope = {
} as const satisfies Catalog;
