import type { Catalog } from './catalog';

// prettier-ignore
export const multiAxis = {
} as const satisfies Catalog;
