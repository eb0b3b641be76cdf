import type { Catalog } from './catalog';

// prettier-ignore
export const driver = {
} as const satisfies Catalog;
