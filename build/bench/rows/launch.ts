import { join } from 'node:path';
import type { Subject } from '../inside/probe';
import { median, spread, sum, type Row } from '../outcome';
import { withFolder } from '../runtime';
import { withWindow, type BenchWindow } from '../window';

const LAUNCHES = 21;

async function timeLaunch(window: BenchWindow) {
  const metrics = await window.main('metrics');
  const processorMs = (type: string) =>
    1000 * sum(metrics.filter((each) => each.type === type).map(({ cpu }) => cpu.cumulativeCPUUsage ?? NaN));
  const ms = Number(BigInt(await window.main('shownAt')) - window.spawnedAt) / 1e6;
  return { ms, mainMs: processorMs('Browser'), pageMs: processorMs('Tab') };
}

type Launch = Awaited<ReturnType<typeof timeLaunch>>;

const timesOf = (launches: readonly Launch[]): number[] => launches.map(({ ms }) => ms);

function text(launches: readonly Launch[]): string {
  const middle = (part: keyof Launch) => Math.round(median(launches.map((each) => each[part])));
  const processor = `${middle('mainMs')} ms in the main process, ${middle('pageMs')} ms in the page`;
  return `${spread(timesOf(launches), 'ms')}; processor time ${processor}`;
}

export const launch: Row = {
  title: 'Launch to live positions',
  measure: () =>
    withFolder(async (folder) => {
      const time = (subject: Subject) => withWindow(subject, timeLaunch, join(folder, subject));
      // The first launch fills the disk's cache and makes the data folder.
      const first = { empty: await time('empty'), app: await time('app') };
      const app: Launch[] = [];
      const empty: Launch[] = [];
      for (let count = 0; count < LAUNCHES; count++) {
        empty.push(await time('empty'));
        app.push(await time('app'));
      }
      const ratio = median(timesOf(app)) / median(timesOf(empty));
      return {
        figures: {
          'The app': text(app),
          'Empty window': text(empty),
          'With a new data folder': `${Math.round(first.app.ms)} ms; empty window ${Math.round(first.empty.ms)} ms`,
        },
        targets: [{ what: 'ratio', value: ratio, unit: 'x', must: 'at most', limit: 1.5 }],
      };
    }),
};
