import type { Catalog } from './catalog';

// prettier-ignore
export const pathFile = {
} as const satisfies Catalog;
