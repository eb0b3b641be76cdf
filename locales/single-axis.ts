import type { Catalog } from './catalog';

// prettier-ignore
export const singleAxis = {
} as const satisfies Catalog;
