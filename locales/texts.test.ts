import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { nearestLanguage } from '#app/languages';
import { TEXTS } from './texts';
import { translate } from './translate';

const ROOT = join(import.meta.dirname, '..');
const entries = Object.entries(TEXTS);
const isSource = (file) => /\.tsx?$/.test(file) && !/\.test\.|testing[\\/]/.test(file);
const sourcesIn = (folder) =>
  readdirSync(join(ROOT, folder), { recursive: true })
    .filter(isSource)
    .map((file) => readFileSync(join(ROOT, folder, file), 'utf8'));
const code = ['app', 'main', 'native-bridge', 'renderer', 'build'].flatMap(sourcesIn).join('\n');
const parametersOf = (text) => [...new Set(text.match(/\{\w+\}/g))].toSorted((a, b) => a.localeCompare(b)).join();

test('every key has a text in each language, with the same parameters', () => {
  const faulty = entries.filter(
    ([, texts]) =>
      texts.length !== 3 || texts.some((text) => !text.trim() || parametersOf(text) !== parametersOf(texts[0])),
  );
  expect(faulty).toEqual([]);
});

test('no key stands in two catalogs', () => {
  const keys = sourcesIn('locales').flatMap((source) =>
    [...source.matchAll(/^ {2}'([\w.]+)':/gm)].map(([, key]) => key),
  );
  expect(keys.length).toBeGreaterThan(500);
  expect(keys.filter((key, index) => keys.indexOf(key) !== index)).toEqual([]);
});

// A key that is used but missing does not compile.
test('every key is used', () => {
  const patterns = [...code.matchAll(/`(\w+\.[\w.]*(?:\$\{[^}`]+\}[\w.]*)+)`/g)].map(
    ([, template]) =>
      new RegExp(
        `^${template
          .replaceAll(/\$\{[^}]+\}/g, '#')
          .replaceAll('.', '\\.')
          .replaceAll('#', '\\w+')}$`,
      ),
  );
  const isUsed = (key) =>
    code.includes(`'${key}'`) || code.includes(`"${key}"`) || patterns.some((pattern) => pattern.test(key));
  expect(Object.keys(TEXTS).filter((key) => !isUsed(key))).toEqual([]);
});

test('no English sentence is left in a Chinese text', () => {
  const sentence = /\b[a-z]{2,} [a-z]{2,} [a-z]{2,}\b/;
  expect(
    entries.filter(([, [english, ...chinese]]) => chinese.some((text) => text === english && sentence.test(text))),
  ).toEqual([]);
});

test('each Chinese keeps to its own script and its region’s terms', () => {
  const mainlandOnly =
    /[轴设参动运输开关数错误态选择载为无时间后读写这个驱极脉线轮]|固件|默認|信號|信息|加載|保存|設置|插補|脈衝|用戶|(?<!處理)程序|數據|軟件|硬件|報警|(?<!極)限位/;
  const taiwanOnly = /[軸設參動運輸開關數錯誤態選擇載為無時間後讀寫這個驅極脈線輪]|韧体|档案|讯号|程式|软体|硬体|脉波/;
  expect(entries.filter(([, [, mainland, taiwan]]) => taiwanOnly.test(mainland) || mainlandOnly.test(taiwan))).toEqual(
    [],
  );
});

test('each concept has one term in each region', () => {
  const mainlandVariants = /起始速度|切向|背隙|T 形?曲线|同时启动/;
  const taiwanVariants = /運行速度|初速度|清除錯誤|手輪|急跳度|T 形?曲線|指令|作用中|同時啟動/;
  expect(
    entries.filter(([, [, mainland, taiwan]]) => mainlandVariants.test(mainland) || taiwanVariants.test(taiwan)),
  ).toEqual([]);
});

test('English spells the original utility’s labels one way', () => {
  expect(entries.filter(([, [english]]) => /\bVel (Low|High)|\bcentre/i.test(english))).toEqual([]);
});

test('Speed Pattern and Speed Chart, which share a panel, have unlike names in each language', () => {
  expect(TEXTS['speed.curve'].filter((text) => TEXTS['chart.speedChart'].includes(text))).toEqual([]);
});

test('parameters are filled in, nested messages too, and a user’s braces stay text', () => {
  const field = { key: 'speed.velHigh' };
  expect(translate('zh-CN', { key: 'number.empty', params: { field } })).toBe('运行速度 为空，请输入数字。');
  expect(translate('en', { key: 'number.unreadable', params: { field, text: '{field} $&' } })).toContain(
    '“{field} $&”',
  );
});

test.each([
  ['de-DE', 'en'],
  ['zh', 'zh-CN'],
  ['zh_CN.UTF-8', 'zh-CN'],
  ['zh-Hans-HK', 'zh-CN'],
  ['zh-HK', 'zh-TW'],
  ['zh-Hant', 'zh-TW'],
])('a system in %s gets %s', (tag, language) => expect(nearestLanguage(tag)).toBe(language));
