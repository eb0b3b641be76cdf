import { Worker } from 'node:worker_threads';
import type { DeviceListing } from '#app/card/status';
import type { Reply } from '#app/contract/link';
import { describeError, message, type Message } from '#app/message';
import type { Custody } from './recovery';
import type { DeviceOptions } from './service';
import type { FromWorker, Order, WorkerData } from './worker-protocol';

interface SupervisorOptions extends DeviceOptions {
  workerFile: string;
}

/** One page's standing with the device worker. It outlives a worker's death. */
export interface Session {
  request(name: string, args: unknown): Promise<Reply>;
  /** Stops what the page started, and lets another command its cards. */
  close(): Promise<void>;
}

/** A worker that dies this often within the window is not started again. */
const MOST_DEATHS = 5;
const DEATH_WINDOW_MS = 30_000;
/** Well over what the longest ramp and a recovery are given. Time spent writing firmware does not count. */
const CLOSING_PATIENCE_S = 15;
/** V8 would otherwise be free to grow this part of the heap to several times the size. */
const YOUNG_HEAP_MB = 6;

/** Runs the device worker, and replaces it if it dies. */
export class Supervisor {
  private worker: Worker;
  private readonly unanswered = new Map<number, (reply: Reply) => void>();
  private custody: Custody[] = [];
  private deaths: number[] = [];
  private lastId = 0;
  /** Why no worker will answer any more. */
  private ended?: Message;
  private closing?: Promise<boolean>;
  private readonly downloadWatchers: (() => void)[] = [];

  constructor(private readonly options: SupervisorOptions) {
    this.worker = this.spawn();
  }

  /** The cards whose firmware is being written. `shutdown` waits for them. */
  get downloading(): DeviceListing[] {
    return this.custody.flatMap(({ downloading }) => downloading ?? []);
  }

  /** `watcher` is called whenever `downloading` has changed. */
  watchDownloads(watcher: () => void): void {
    this.downloadWatchers.push(watcher);
  }

  connect(): Session {
    const session = ++this.lastId;
    let open = true;
    return {
      request: (name, args) =>
        open
          ? this.send({ type: 'request', session, name, args })
          : Promise.resolve({ ok: false, problem: message('command.closing') }),
      close: async () => {
        if (!open) return;
        open = false;
        await this.send({ type: 'endSession', session });
      },
    };
  }

  /** Stops the motion that the utility started, and leaves the cards open. */
  halt(): void {
    void this.send({ type: 'halt' });
  }

  /** Every page shows it. */
  announce(text: Message): void {
    void this.send({ type: 'announce', text });
  }

  /**
   * Gives true when what the utility started has stopped and every handle is closed, or false if the worker is stuck
   * in a driver call.
   */
  shutdown(): Promise<boolean> {
    this.closing ??= this.close();
    return this.closing;
  }

  private close(): Promise<boolean> {
    let watch: NodeJS.Timeout;
    const stuck = new Promise<boolean>((resolve) => {
      let seconds = 0;
      watch = setInterval(() => {
        seconds = this.downloading.length > 0 ? 0 : seconds + 1;
        if (seconds >= CLOSING_PATIENCE_S) resolve(false);
      }, 1000);
    });
    return Promise.race([this.endWorker().then(() => true), stuck]).finally(() => clearInterval(watch));
  }

  private async endWorker(): Promise<void> {
    // If the worker dies on the way, its successor has to finish the job.
    let asked: Worker;
    do {
      asked = this.worker;
      await this.send({ type: 'shutdown' });
    } while (asked !== this.worker);
    this.ended ??= message('command.closing');
    await this.worker.terminate();
  }

  private send(order: Order): Promise<Reply> {
    if (this.ended) return Promise.resolve({ ok: false, problem: this.ended });
    const id = ++this.lastId;
    return new Promise((resolve) => {
      try {
        this.worker.postMessage({ ...order, id });
        this.unanswered.set(id, resolve);
      } catch (error) {
        resolve({ ok: false, problem: describeError(error) });
      }
    });
  }

  private spawn(): Worker {
    const { workerFile, ...options } = this.options;
    const workerData: WorkerData = { ...options, inherited: this.custody };
    const worker = new Worker(workerFile, { workerData, resourceLimits: { maxYoungGenerationSizeMb: YOUNG_HEAP_MB } });
    worker.on('message', (news: FromWorker) => {
      if (news.type === 'custody') this.takeCustody(news.custody);
      else {
        this.unanswered.get(news.id)?.(news.reply);
        this.unanswered.delete(news.id);
      }
    });
    worker.on('error', (error) => console.error('The device worker failed:', error));
    worker.on('exit', () => this.replace());
    return worker;
  }

  private takeCustody(custody: Custody[]): void {
    const numbers = () => this.downloading.map(({ number }) => number).join();
    const before = numbers();
    this.custody = custody;
    if (numbers() !== before) for (const watcher of this.downloadWatchers) watcher();
  }

  private replace(): void {
    this.deaths = [...this.deaths.filter((at) => Date.now() - at < DEATH_WINDOW_MS), Date.now()];
    if (this.deaths.length >= MOST_DEATHS) this.ended ??= message('worker.givenUp');
    if (!this.ended) this.worker = this.spawn();
    this.takeCustody(this.custody.filter(({ downloading }) => !downloading));
    const problem = this.ended ?? message('worker.died');
    for (const answer of this.unanswered.values()) answer({ ok: false, problem });
    this.unanswered.clear();
  }
}
