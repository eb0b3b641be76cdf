import type { Catalog } from './catalog';

// prettier-ignore
export const configFile = {
} as const satisfies Catalog;
