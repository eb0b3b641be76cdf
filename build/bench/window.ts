import { spawn, type ChildProcess } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { sandboxArguments } from '../../main/cli/find-electron';
import { ensureElectron } from '../setup/runtime';
import { BUNDLES } from './bundle';
import type * as BareUplot from './inside/bare-uplot';
import type * as Page from './inside/page';
import type { Answer, Probe, Subject } from './inside/probe';
import { withFolder } from './runtime';

const ANSWER_WITHIN_MS = 300_000;

type Functions = Record<string, (...args: never[]) => unknown>;
type Remote<Table extends Functions> = <Name extends keyof Table & string>(
  name: Name,
  ...args: Parameters<Table[Name]>
) => Promise<Awaited<ReturnType<Table[Name]>>>;

/** An Electron of its own, with no debugger attached: the built app or an empty window, under `inside/probe.ts`. */
export class BenchWindow {
  /** By `process.hrtime`, which every process shares. */
  readonly spawnedAt = process.hrtime.bigint();
  readonly child: ChildProcess;
  private readonly exited: Promise<unknown>;
  private readonly waiting = new Map<number, (answer: Omit<Answer, 'id'>) => void>();
  private lastId = 0;
  private printed = '';

  constructor(electron: string, subject: Subject, home: string) {
    const { ELECTRON_RUN_AS_NODE: _, ...env } = process.env;
    // Always the simulator: a benchmark must never move a real axis.
    const args = [BUNDLES, ...sandboxArguments(), '--driver=simulator', '--lang=en-US'];
    // Xvfb has no GPU, and looking for one adds the same noise to both sides.
    if (process.platform === 'linux') args.push('--disable-gpu');
    this.child = spawn(electron, args, {
      env: { ...env, LANGUAGE: 'en_US', MOTION_UTILITY_HOME: home, BENCH_SUBJECT: subject },
      stdio: ['ignore', 'ignore', 'pipe', 'ipc'],
      serialization: 'json',
    });
    this.child.stderr?.on('data', (text: Buffer) => (this.printed += text.toString()));
    this.child.on('message', (answer: Answer) => this.waiting.get(answer.id)?.(answer));
    this.exited = once(this.child, 'exit').then(() => {
      for (const settle of this.waiting.values()) settle({ error: `Electron has ended.\n${this.printed}` });
    });
  }

  /** Calls a function of `inside/probe.ts`, in the main process. */
  readonly main: Remote<Probe> = (name, ...args) =>
    new Promise((resolve, reject) => {
      const id = ++this.lastId;
      const settle = ({ value, error }: Omit<Answer, 'id'>) => {
        clearTimeout(timer);
        this.waiting.delete(id);
        if (error === undefined) resolve(value as never);
        else reject(new Error(`${name}: ${error}`));
      };
      const timer = setTimeout(settle, ANSWER_WITHIN_MS, { error: 'No answer.' });
      this.waiting.set(id, settle);
      this.child.send({ id, name, args }, (error) => error && settle({ error: error.message }));
    });

  /** Calls a function of `inside/page.ts`, in the page. */
  readonly page: Remote<typeof Page> = (name, ...args) => this.callGlobal('bench', name, args);

  readonly bareUplot: Remote<typeof BareUplot> = async (name, ...args) => {
    await this.main('evaluate', `${readFileSync(join(BUNDLES, 'bare-uplot.js'), 'utf8')};0`);
    return this.callGlobal('bareUplot', name, args);
  };

  async close(): Promise<void> {
    if (this.child.connected) this.child.disconnect();
    await this.exited;
  }

  private callGlobal(global: string, name: string, args: unknown[]): Promise<never> {
    return this.main('evaluate', `${global}.${name}(...${JSON.stringify(args)})`) as Promise<never>;
  }
}

/** `home` is the data folder; without one it is a new one. */
export async function withWindow<Result>(
  subject: Subject,
  work: (window: BenchWindow) => Promise<Result>,
  home?: string,
): Promise<Result> {
  if (home === undefined) return withFolder((folder) => withWindow(subject, work, folder));
  const window = new BenchWindow(ensureElectron(), subject, home);
  try {
    await window.main('shownAt');
    return await work(window);
  } finally {
    await window.close();
  }
}
