import type { Catalog } from './catalog';

// prettier-ignore
export const io = {
} as const satisfies Catalog;
