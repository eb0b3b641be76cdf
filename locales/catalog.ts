/** One text in English, Simplified Chinese and Traditional Chinese. `{name}` marks a parameter. */
export type Catalog = Record<string, readonly [en: string, zhCN: string, zhTW: string]>;
