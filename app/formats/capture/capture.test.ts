import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Problem } from '../../message';
import { derive } from '../../scope/derive';
import { Recording } from '../../scope/recording';
import { evenTimes, infoOf } from '../../scope/testing/recordings';
import { captureCsv } from './csv';
import { MAX_CAPTURE_BYTES, readCapture, writeCapture } from './file';

/** Laid out from the format's description, not by the writer. Every release has to open it: never replace it. */
const VERSION_1 = new Uint8Array(readFileSync(new URL('testing/version-1.mucap', import.meta.url)));

/** Anything but a Problem is thrown on. */
function refusal(bytes) {
  try {
    readCapture(bytes);
    return undefined;
  } catch (error) {
    if (error instanceof Problem) return error.detail;
    throw error;
  }
}

test('a version 1 file opens, and is written back byte for byte', () => {
  const recording = readCapture(VERSION_1);
  expect(recording.info).toMatchObject({
    card: { name: 'PCI-1265 (simulated)', simulated: true },
    config: { axes: [{ PlsPerUnit: 1, VelHigh: 8000 }] },
  });
  expect(evenTimes(5).map((sample) => recording.msAt(sample))).toEqual([0, 1.25, 2.301, 102.25, 103.25]);
  expect([recording.triggerMs, recording.gapCount]).toEqual([1.25, 1]);
  expect(recording.series.map(({ at }) => evenTimes(5).map(at))).toEqual([
    [0, 0.5, 1, 100, -100],
    [0, 0.004, -0.004, 0.3, 0],
    [0, 0, 1, 1, 0],
    [0, 0.5, -2.25, 10, -10],
  ]);
  expect(writeCapture(recording)).toEqual(VERSION_1);
});

test('any values come back exactly, from a ring that has rolled too', () => {
  const finite = { noNaN: true, noDefaultInfinity: true };
  const kinds = [
    fc.nat(256),
    fc.integer({ min: -32_769, max: 32_768 }),
    fc.maxSafeInteger(),
    fc.float(finite),
    fc.double(finite),
  ];
  // Adding 0 turns -0 into 0, as a column of integers does.
  const column = fc.oneof(
    ...kinds.map((kind) =>
      fc.array(
        kind.map((value) => value + 0),
        { minLength: 1 },
      ),
    ),
  );
  const holds = fc.property(column, fc.integer({ min: 1, max: 12 }), (values, capacity) => {
    const recording = new Recording(infoOf(), capacity);
    recording.append(Float64Array.from(values.flatMap((value, sample) => [sample * 1.1, value])), 2);
    const read = readCapture(writeCapture(recording));
    expect(read.info).toEqual(infoOf());
    expect([...read.toColumns()[1]]).toEqual(values.slice(-capacity));
  });
  fc.assert(holds, { seed: 7, numRuns: 300 });
});

test('a file with any byte changed, or cut anywhere, is refused', () => {
  for (let at = 0; at < VERSION_1.length; at++) {
    expect(refusal(VERSION_1.subarray(0, at))).toBeDefined();
    expect(refusal(VERSION_1.with(at, VERSION_1[at] ^ (1 << (at % 8))))).toBeDefined();
  }
});

test('a header with any value in any field is read or refused, and never crashes the reader', () => {
  const paths = [
    'card',
    'card.name',
    'startedAt',
    'periodMs',
    'channels',
    'channels.0',
    'channels.0.kind',
    'channels.0.perUnit',
    'config',
    'config.axes',
    'config.axes.0',
    'samples',
    'columns',
    'triggerMs',
  ];
  const holds = fc.property(fc.constantFrom(...paths), fc.jsonValue(), (path, value) => {
    const recording = Recording.from(infoOf(), [0, 1], [[5, 6]]);
    const steps = path.split('.');
    const sound = writeCapture(recording);
    const length = new DataView(sound.buffer).getUint32(20, true);
    const header = JSON.parse(new TextDecoder().decode(sound.subarray(24, 24 + length)));
    steps.slice(0, -1).reduce((part, step) => part[step], header)[steps.at(-1)] = value;
    const json = new TextEncoder().encode(JSON.stringify(header));
    const bytes = Uint8Array.from([
      ...sound.subarray(0, 24),
      ...json,
      ...new Uint8Array(-json.length & 7),
      ...sound.subarray(-16),
    ]);
    new DataView(bytes.buffer).setUint32(20, json.length, true);
    expect(() => refusal(bytes)).not.toThrow();
  });
  fc.assert(holds, { seed: 7, numRuns: 1000 });
});

test('a refusal names its cause', () => {
  const written = (info, times, values) => writeCapture(Recording.from(info, times, [values]));
  expect(refusal(VERSION_1.with(12, 2))).toEqual({ key: 'capture.version', params: { version: 2, known: 1 } });
  expect(refusal(new TextEncoder().encode('Time,Axis 0\r\n0,0\r\n')).key).toBe('capture.notOne');
  expect(refusal(VERSION_1.subarray(0, -8)).key).toBe('capture.size');
  expect(refusal(new Uint8Array(MAX_CAPTURE_BYTES + 1)).key).toBe('file.tooLarge');
  expect(refusal(written(infoOf(), [0, 2, 2], [0, 0, 0]))).toEqual({ key: 'capture.time', params: { sample: 3 } });
  expect(refusal(written(infoOf(), [0, 1], [0, NaN])).params).toEqual({ sample: 2, channel: 1 });
  expect(refusal(written(infoOf(1, 0), [0], [0])).params).toMatchObject({ field: 'periodMs', min: 1, max: 1000 });
});

const csvOf = (recording, columns) =>
  Buffer.concat([...captureCsv(recording, { time: 'Time', gap: 'Gap' }, columns)])
    .toString()
    .split('\r\n');

test('a CSV has true times from the trigger, marks gaps, and leaves a missing derivative empty', () => {
  const slow = Recording.from(infoOf(1, 250), [0, 250, 500, 750, 2000], [[0, 1, 2, 3, -8.5]]);
  slow.triggerMs = 250;
  const [series] = slow.series;
  expect(
    csvOf(slow, [
      { heading: '=x', series },
      { heading: 'v', series: derive(slow, series, 1, 1) },
    ]),
  ).toEqual([
    `Time,"'=x",v,Gap`,
    '-0.250000,0,,0',
    '0.000000,1,4,0',
    '0.250000,2,4,0',
    '0.500000,3,,0',
    '1.750000,-8.5,,1',
    '',
  ]);
});

test('a long CSV has every sample once', () => {
  const recording = Recording.from(infoOf(), evenTimes(2500), [evenTimes(2500)]);
  const rows = csvOf(recording, [{ heading: 'x', series: recording.series[0] }]).slice(1, -1);
  expect(rows.map((row) => Number(row.split(',')[1]))).toEqual(evenTimes(2500));
});
