import type { Catalog } from './catalog';

// prettier-ignore
export const motionDaq = {
} as const satisfies Catalog;
