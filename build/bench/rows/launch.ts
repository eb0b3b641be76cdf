import { join } from 'node:path';
import type { Subject } from '../inside/probe';
import { median, spread, type Row } from '../outcome';
import { withFolder } from '../runtime';
import { withWindow, type BenchWindow } from '../window';

const LAUNCHES = 21;

const launchMs = async (window: BenchWindow): Promise<number> =>
  Number(BigInt(await window.main('shownAt')) - window.spawnedAt) / 1e6;

export const launch: Row = {
  title: 'Launch to live positions',
  measure: () =>
    withFolder(async (folder) => {
      const time = (subject: Subject) => withWindow(subject, launchMs, join(folder, subject));
      // The first launch fills the disk's cache and makes the data folder.
      const first = { empty: await time('empty'), app: await time('app') };
      const app: number[] = [];
      const empty: number[] = [];
      for (let count = 0; count < LAUNCHES; count++) {
        empty.push(await time('empty'));
        app.push(await time('app'));
      }
      return {
        figures: {
          'The app': spread(app, 'ms'),
          'Empty window': spread(empty, 'ms'),
          'With a new data folder': `${Math.round(first.app)} ms; empty window ${Math.round(first.empty)} ms`,
        },
        targets: [{ what: 'ratio', value: median(app) / median(empty), unit: 'x', must: 'at most', limit: 1.5 }],
      };
    }),
};
