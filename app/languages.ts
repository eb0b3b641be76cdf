export const LANGUAGES = ['en', 'zh-CN', 'zh-TW'] as const;
export type Language = (typeof LANGUAGES)[number];

/** The language of ours nearest to a system's tag, such as `zh-HK` or `zh_CN.UTF-8`. */
export function nearestLanguage(tag: string): Language {
  if (!/^zh/i.test(tag)) return 'en';
  return /hant|tw|hk|mo/i.test(tag) && !/hans/i.test(tag) ? 'zh-TW' : 'zh-CN';
}
