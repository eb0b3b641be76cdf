import type { Catalog } from './catalog';

// prettier-ignore
export const axisSetup = {
} as const satisfies Catalog;
