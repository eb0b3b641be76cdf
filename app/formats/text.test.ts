import { expect, test } from 'vitest';
import { decodeText, extensionOf } from './text';

const TEXT = '; 轴\r\nAcc=1000\r\n';
const utf16 = (text) => Buffer.from(text, 'utf16le');

test.each([
  ['UTF-8', Buffer.from(TEXT)],
  ['UTF-8 with a mark', Buffer.from(`\ufeff${TEXT}`)],
  ['UTF-16LE', utf16(TEXT)],
  ['UTF-16LE with a mark', utf16(`\ufeff${TEXT}`)],
  ['UTF-16BE', utf16(TEXT).swap16()],
  ['UTF-16BE with a mark', utf16(`\ufeff${TEXT}`).swap16()],
  ['GBK', Buffer.from('; \xd6\xe1\rAcc=1000\r\x1a', 'latin1')],
])('%s reads like a clean file', (_, bytes) => {
  expect(decodeText(bytes, 100)).toBe('; 轴\nAcc=1000\n');
});

test('Big5 and Western code pages are told from GBK', () => {
  expect(decodeText(Buffer.from('a4a4a4e5b35c', 'hex'), 100)).toBe('中文許');
  expect(decodeText(Buffer.from('Länge', 'latin1'), 100)).toBe('Länge');
});

test.each([
  ['file.empty', ''],
  ['file.tooLarge', 'x'.repeat(101)],
  ['file.workbook', 'PK\x03\x04abc'],
  ['file.notText', '\x89PNG\r\n\x1a\n\0\0\0\rIHDR'],
])('refuses with %s', (key, content) => {
  expect(() => decodeText(Buffer.from(content, 'latin1'), 100)).toThrow(key);
});

test('the extension is that of the name, not of a folder', () => {
  expect(['A.CFG', 'C:\\my.bin\\a.cfg', 'my.bin/a'].map(extensionOf)).toEqual(['cfg', 'cfg', '']);
});
