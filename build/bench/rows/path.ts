import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as pause } from 'node:timers/promises';
import { median, spread, type Row } from '../outcome';
import { withFolder } from '../runtime';
import { withWindow, type BenchWindow } from '../window';

const LAUNCHES = 7;
const OPENINGS = 3;
const BETWEEN_MS = 300;
const HEADER = 'Cmd,Mode,vel_high,vel_low,Center0,Center1,Center2,EndPoint0,EndPoint1,EndPoint2,EndPoint3';
const RADIUS = 200;

/** A square spiral with rounded corners: lines and arcs in turn, all blended. */
function spiral(rows: number): string {
  const lines = [HEADER];
  for (let side = 0, [x, y] = [1, 0]; side < rows / 2; side++, [x, y] = [-y, x]) {
    const length = 1000 + 10 * side;
    const [centreX, centreY] = [-y * RADIUS, x * RADIUS];
    lines.push(
      `Rel2DLine,Blending,8000,2000,0,0,0,${x * length},${y * length},0,0`,
      `Rel2DArcCCW,Blending,8000,2000,${centreX},${centreY},0,${centreX + x * RADIUS},${centreY + y * RADIUS},0,0`,
    );
  }
  return asFromSpreadsheet(lines);
}

/** With an index and semicolons, which the reader has to find out. */
function asFromSpreadsheet(lines: readonly string[]): string {
  return lines.map((line, row) => `${row || 'No'};${line.replaceAll(',', ';')}\r\n`).join('');
}

async function timeOpenings(window: BenchWindow, folder: string) {
  async function open(rows: number): Promise<number> {
    const file = join(folder, `${rows}.csv`);
    writeFileSync(file, spiral(rows));
    await window.main('pickFile', file);
    await pause(BETWEEN_MS);
    return window.page('timePathOpening', rows);
  }
  await window.page('press', 'Multi-Axis');
  await window.page('press', 'Edit Path');
  for (const axis of ['Axis 0', 'Axis 1']) {
    await window.page('press', axis);
    await pause(BETWEEN_MS);
  }
  await window.page('waitForGroup');
  const times = { first: await open(10_000), long: [] as number[], short: [] as number[] };
  for (let count = 0; count < OPENINGS; count++) {
    times.short.push(await open(1000));
    times.long.push(await open(10_000));
  }
  return times;
}

export const path: Row = {
  title: 'Open, check and preview a 10,000-row path',
  async measure() {
    const runs = [];
    while (runs.length < LAUNCHES) {
      runs.push(await withFolder((folder) => withWindow('app', (window) => timeOpenings(window, folder))));
    }
    // The first opening after a launch runs code that is not yet compiled, and is the one that users meet.
    const first = runs.map((run) => run.first);
    const long = runs.flatMap((run) => run.long);
    const short = runs.flatMap((run) => run.short);
    return {
      figures: {
        '10,000 rows, first after a launch': spread(first, 'ms'),
        '10,000 rows, later': spread(long, 'ms'),
        '1,000 rows': spread(short, 'ms'),
      },
      targets: [
        { what: 'ratio of medians', value: median(first) / median(short), unit: 'x', must: 'at most', limit: 12 },
        { what: 'median first opening', value: median(first), unit: ' ms', must: 'under', limit: 500 },
      ],
    };
  },
};
