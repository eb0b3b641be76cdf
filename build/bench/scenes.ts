import type { BenchWindow } from './window';

export const ALL_AXES = [0, 1, 2, 3, 4, 5];

/** With the four that the scope starts with, these make its sixteen. */
const MORE_CHANNELS = [
  ...[1, 2, 3, 4, 5].flatMap((axis) => [
    ['command', axis],
    ['speed', axis],
  ]),
  ['INP', 0],
  ['DIR', 0],
];

/** Opens the Scope and records sixteen channels at its fastest period, 1 ms. */
export async function startRecorder({ page }: BenchWindow, samples: number): Promise<void> {
  await page('press', 'Scope');
  for (const [kind, index] of MORE_CHANNELS) {
    await page('choose', 'Signal to add', String(kind));
    await page('choose', 'Its axis or number', String(index));
    await page('press', 'Add');
  }
  await page('waitForText', '16/16');
  await page('fill', 'Samples', String(samples));
  await page('press', 'Record');
  await page('waitForText', 'Host-polled');
}
