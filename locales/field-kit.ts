import type { Catalog } from './catalog';

// prettier-ignore
export const fieldKit = {
} as const satisfies Catalog;
