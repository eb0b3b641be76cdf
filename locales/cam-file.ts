import type { Catalog } from './catalog';

// prettier-ignore
export const camFile = {
} as const satisfies Catalog;
