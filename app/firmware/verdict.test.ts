import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { gzipSync, zipSync } from 'fflate';
import { expect, test } from 'vitest';
import { writeCamFile } from '../formats/cam/file';
import { readConfigFile, writeConfigFile } from '../formats/config/file';
import { readPathFile, writePathFile } from '../formats/path/file';
import { IMAGE_BYTES, namesCard, progressText, targetDoubt, TARGETS } from './download';
import { hashFault } from './hash';
import { ProgressScale } from './progress';
import { IMAGE, noise } from './testing/image';
import { imageFault } from './verdict';

const text = (content) => new TextEncoder().encode(content);
const utf16 = (content) => new Uint8Array(Buffer.from(`\uFEFF${content}`, 'utf16le'));
const slipped = (bytes, right, wrong) => utf16(new TextDecoder().decode(bytes).replace(right, wrong));
const example = (name) => new Uint8Array(readFileSync(new URL(`../../examples/${name}`, import.meta.url)));

/** Noise, with these Latin-1 strings at these offsets. */
function marked(marks: Record<number, string>) {
  const bytes = noise();
  for (const [at, mark] of Object.entries(marks)) bytes.set(Buffer.from(mark, 'latin1'), Number(at));
  return bytes;
}

const cfg = example('configs/pci-1245e-xyz-table.cfg');
const csv = example('paths/rounded-rectangle.csv');
const points = Array.from({ length: 21 }, (_, at) => ({ x: at * 500, y: at * 10, range: 100, slope: 0 }));

test.each([
  ['archive', zipSync({ 'dsp.bin': noise() })],
  ['archive', gzipSync(noise())],
  ['archive', marked({ 0: 'Rar!\u001A\u0007\u0001\0' })],
  ['archive', marked({ 0: '7z\u00BC\u00AF\u0027\u001C' })],
  ['archive', marked({ 257: 'ustar' })],
  ['pdf', marked({ 0: '%PDF-1.7' })],
  ['program', marked({ 0: 'MZ', 0x3c: '\u0080\0\0\0', 0x80: 'PE\0\0' })],
  ['officeOrInstaller', marked({ 0: '\u00D0\u00CF\u0011\u00E0\u00A1\u00B1\u001A\u00E1' })],
  ['picture', marked({ 0: '\u0089PNG\r\n\u001A\n' })],
  ['webPage', text('\uFEFF\n<!DOCTYPE html><title>Log in</title>')],
  ['config', cfg],
  ['config', new Uint8Array(Buffer.from(`\uFEFF${new TextDecoder().decode(cfg)}`, 'utf16le'))],
  ['config', writeConfigFile('bin', readConfigFile('a.cfg', cfg), '2012').bytes],
  ['config', writeConfigFile('bin', readConfigFile('a.cfg', cfg), '2014').bytes],
  ['path', csv],
  ['path', writePathFile('a.bin', readPathFile('a.csv', csv).segments, 4)],
  ['config', slipped(cfg, /PlsPerUnit=\d+/, 'PlsPerUnit=')],
  ['path', slipped(csv, ',8000,', ',8ooo,')],
  ['cam', slipped(example('cams/rise-dwell-return.csv'), '167', '#N/A')],
  ['capture', new Uint8Array(readFileSync(new URL('../formats/capture/testing/version-1.mucap', import.meta.url)))],
  ['linuxProgram', marked({ 0: '\u007FELF', 18: '>\0' })],
  ['webPage', utf16('<html><title>Log in</title></html>')],
  [
    'document',
    text('PCI-1245 DSP 1.0.0.4, 2014-03-02\r\n- Fixed homing in mode 7.\r\n'.repeat(3) + 'Restart after the update.'),
  ],
  ['document', utf16('PCI-1245 固件更新说明：更新完成之后，请重新启动计算机。\r\n'.repeat(9))],
  ['cam', writeCamFile('bin', { moduleRange: 10_000, points })],
  ['cam', writeCamFile('csv', { moduleRange: 10_000, points })],
])('%s is known by its content, whatever it is called (%#)', (kind, bytes) => {
  expect(imageFault('dsp.bin', bytes)).toMatchObject({ params: { kind: { key: `firmware.kind.${kind}` } } });
});

test.each([
  ['Intel HEX', text(`${':10010000214601360121470136007EFE09D2190140\r\n'.repeat(40)}:00000001FF\r\n`)],
  ['S-records', text('S1137AF00A0A0D0000000000000000000000000061\n'.repeat(40))],
  ['SVF', text('SIR 10 TDI (2CC);\nRUNTEST 100 TCK;\n'.repeat(40))],
  [
    'a list of byte values',
    text(
      `${noise()
        .join(',')
        .replaceAll(/((\d+,){16})/g, '$1\n')}\n`,
    ),
  ],
  [
    'SVF under a notice',
    text(`! Copyright of the chip's maker. All rights are reserved.\n${'SDR 16 TDI (beef);\n'.repeat(40)}`),
  ],
  ['lower-case hexadecimal', text('dead beef face cafe\n'.repeat(40))],
  ['ELF', marked({ 0: '\u007FELF' })],
  ['MZ by chance', marked({ 0: 'MZ' })],
  ['a mostly erased chip', new Uint8Array(4096).fill(0xff, 16)],
  ['the size of a four-axis config', noise(8 + 4 * 280)],
])('%s could be firmware', (_what, bytes) => {
  expect(imageFault('image.bin', bytes)).toBeUndefined();
});

test('noise of any fair size passes', () => {
  const passes = (size, seed) => {
    expect(imageFault('image', noise(size, seed))).toBeUndefined();
  };
  fc.assert(fc.property(fc.integer({ min: IMAGE_BYTES.min, max: 6000 }), fc.nat(), passes), { seed: 1, numRuns: 200 });
});

test('an empty, blank, tiny, huge or misnamed file is refused', () => {
  expect(imageFault('a.bin', new Uint8Array()).key).toBe('firmware.empty');
  expect(imageFault('a.bin', new Uint8Array(4096).fill(0xff)).key).toBe('firmware.blank');
  expect(imageFault('a.bin', noise(IMAGE_BYTES.min - 1)).key).toBe('firmware.oddSize');
  expect(imageFault('a.bin', new Uint8Array(IMAGE_BYTES.max + 1)).key).toBe('firmware.oddSize');
  expect(imageFault('dsp.bin.crdownload', noise()).key).toBe('firmware.unfinished');
  expect(imageFault('Damaged.CFG', noise()).key).toBe('firmware.otherExtension');
});

test('an expected hash is read as the usual tools print it', () => {
  const { sha256 } = IMAGE;
  const spaced = sha256.replaceAll(/../g, '$& ');
  for (const given of [sha256, ` ${sha256.toUpperCase()}\n`, spaced, `${sha256} *dsp.bin`, `sha256:${sha256}`]) {
    expect(hashFault(sha256, given)).toBeUndefined();
  }
  for (const given of ['', sha256.slice(1), `${sha256}0`, 'z'.repeat(64)]) {
    expect(hashFault(sha256, given).key).toBe('firmware.hashUnreadable');
  }
  expect(hashFault(sha256, '0'.repeat(64)).key).toBe('firmware.hashDiffers');
});

test.each([
  ['PCI1245_DSP_v2.hex', ['dsp']],
  ['pci-1245-FPGA.bin', ['u2', 'u7']],
  ['CPLD_U7.bin', ['u7']],
  ['menu2 U24.bin', ['dsp', 'u2', 'u7']],
])('the name %s raises no doubt for %j', (file, suited) => {
  expect(TARGETS.filter((target) => !targetDoubt(file, target))).toEqual(suited);
});

test('only the card’s own name confirms', () => {
  const card = { name: 'PCI-1245E (simulated)' };
  const typed = ['pci-1245e ', card.name, 'PCI-1245', 'yes', ''];
  expect(typed.map((name) => namesCard(name, card))).toEqual([true, true, false, false, false]);
});

test.each([
  [1, 60_000],
  [1, 900_000],
  [100, 60_000],
  [100, 900_000],
])('progress to %i in %i ms, after a long erase, is shown as it is, or at first not at all', (end, duration) => {
  const scale = new ProgressScale();
  for (let ms = -30_000; ms <= duration; ms += 500) {
    const done = Math.max(ms, 0) / duration;
    expect(scale.share(end * done, ms + 30_000) ?? (ms <= 10_000 ? done : NaN)).toBeCloseTo(done, 9);
  }
});

test('the driver’s own figure is shown until its scale is known', () => {
  expect(progressText({ reading: 0.425_01 })).toEqual({ key: 'firmware.reading', params: { reading: '0.43' } });
  expect(progressText({ reading: 42.5, share: 0.425 })).toBe('42%');
  expect(progressText({})).toBe('');
});

test('a whole 1 % is not taken for the end, and nonsense is not shown', () => {
  const scale = new ProgressScale();
  const readings = [0, 1, 2, NaN, -1, 101, 1];
  expect(readings.map((reading) => scale.share(reading, 9000) ?? null)).toEqual([
    0,
    null,
    0.02,
    null,
    null,
    null,
    0.01,
  ]);
});
