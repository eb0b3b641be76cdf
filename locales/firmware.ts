import type { Catalog } from './catalog';

// prettier-ignore
export const firmware = {
  'firmware.noVersion': ['The driver gave no version.', '驱动程序未给出版本。', '驅動程式未提供版本。'],
} as const satisfies Catalog;
