import type { Catalog } from './catalog';

// prettier-ignore
export const configDialogs = {
} as const satisfies Catalog;
