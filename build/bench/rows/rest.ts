import { setTimeout as pause } from 'node:timers/promises';
import { shown, type Row } from '../outcome';
import { ALL_AXES } from '../scenes';
import { memoryOf, processorPercent, type Memory } from '../usage';
import { withWindow, type BenchWindow } from '../window';

const MEMORY_SETTLE_MS = 15_000;
const IDLE_SETTLE_MS = 3000;
const IDLE_MS = 10_000;

async function memoryAtRest(window: BenchWindow): Promise<Memory> {
  await pause(MEMORY_SETTLE_MS);
  return memoryOf(window);
}

export const memory: Row = {
  title: 'Memory at rest, all processes',
  async measure() {
    const app = await withWindow('app', memoryAtRest);
    const empty = await withWindow('empty', memoryAtRest);
    const text = ({ total, anonymous }: Memory) => `${shown(total)} MB, of which ${shown(anonymous)} MB anonymous`;
    return {
      figures: { 'The app': text(app), 'Empty window': text(empty) },
      targets: [{ what: 'ratio', value: app.total / empty.total, unit: 'x', must: 'at most', limit: 1.5 }],
    };
  },
};

async function load(window: BenchWindow): Promise<string> {
  await pause(IDLE_SETTLE_MS);
  return `${(await processorPercent(window, IDLE_MS)).toFixed(1)}% of one core`;
}

export const idle: Row = {
  title: 'Processor time, all processes, with a card open',
  async measure() {
    const figures: Record<string, string> = {};
    await withWindow('app', async (window) => {
      figures['Nothing moving'] = await load(window);
      figures[`Nothing moving, ${await window.main('putAway')}`] = await load(window);
    });
    await withWindow('app', async (window) => {
      await window.page('keepMoving', ALL_AXES);
      figures['6 axes moving'] = await load(window);
      figures[`6 axes moving, ${await window.main('putAway')}`] = await load(window);
      await window.page('requireMoving', ALL_AXES);
    });
    figures['Empty window'] = await withWindow('empty', load);
    return { figures, targets: [] };
  },
};
