import type { Catalog } from './catalog';

// prettier-ignore
export const machine = {
} as const satisfies Catalog;
