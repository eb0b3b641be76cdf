import { readdirSync, readFileSync } from 'node:fs';
import { setTimeout as pause } from 'node:timers/promises';
import { sum } from './outcome';
import type { BenchWindow } from './window';

export interface Memory {
  /** In MB. On Linux the proportional set size, which counts a shared page once; elsewhere the working sets. */
  total: number;
  /** The part that no file backs: heaps, buffers and shared memory. */
  anonymous: number;
}

/** A process or thread may end while it is being looked at. */
function readIfThere(path: string): string {
  try {
    return readFileSync(path, 'utf8');
  } catch {
    return '';
  }
}

/** Electron's own list leaves out the zygotes. */
function processTree(root: number): number[] {
  const parents = readdirSync('/proc')
    .filter((name) => /^\d+$/.test(name))
    .map((pid) => [Number(pid), Number(/^PPid:\s*(\d+)/m.exec(readIfThere(`/proc/${pid}/status`))?.[1])] as const);
  const tree = [root];
  for (const member of tree) tree.push(...parents.filter(([, parent]) => parent === member).map(([pid]) => pid));
  return tree;
}

export async function memoryOf(window: BenchWindow): Promise<Memory> {
  const megabytes = (kibibytes: number[]) => (sum(kibibytes) * 1024) / 1e6;
  if (process.platform !== 'linux') {
    const sizes = (await window.main('metrics')).map(({ memory }) => memory);
    return {
      total: megabytes(sizes.map(({ workingSetSize }) => workingSetSize)),
      anonymous: megabytes(sizes.map(({ privateBytes, workingSetSize }) => privateBytes ?? workingSetSize)),
    };
  }
  const rollups = processTree(window.child.pid ?? NaN)
    .map((pid) => readIfThere(`/proc/${pid}/smaps_rollup`))
    .join('');
  const total = (field: RegExp) => megabytes([...rollups.matchAll(field)].map(([, size]) => Number(size)));
  return { total: total(/^Pss:\s*(\d+)/gm), anonymous: total(/^Pss_(?:Anon|Shmem):\s*(\d+)/gm) };
}

/** Of one core, by all processes together. */
export async function processorPercent(window: BenchWindow, overMs: number): Promise<number> {
  const usedSeconds = async () => sum((await window.main('metrics')).map(({ cpu }) => cpu.cumulativeCPUUsage ?? NaN));
  const before = await usedSeconds();
  const start = performance.now();
  await pause(overMs);
  return (100_000 * ((await usedSeconds()) - before)) / (performance.now() - start);
}
