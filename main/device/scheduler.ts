import type { CommandKind } from '#app/contract/command';
import { Problem } from '#app/message';
import { yieldToStops } from './clock';

export interface Job {
  readonly name: string;
  readonly kind: CommandKind;
  readonly session: number;
  /** Undefined for a command that names no card; those share one queue. */
  readonly device: number | undefined;
}

/** Runs each card's commands one at a time, in order. Stops do not pass through here: they cancel what does. */
export class Scheduler {
  private readonly tails = new Map<number | undefined, Promise<unknown>>();
  private readonly unfinished = new Map<Job, AbortController>();
  private readonly started = new Map<Job, unknown>();

  run<Result>(job: Job, work: (signal: AbortSignal) => Result | Promise<Result>): Promise<Result> {
    const controller = new AbortController();
    this.unfinished.set(job, controller);
    const result = (this.tails.get(job.device) ?? Promise.resolve())
      .then(yieldToStops)
      .then(() => {
        controller.signal.throwIfAborted();
        const outcome = work(controller.signal);
        this.started.set(job, outcome);
        return outcome;
      })
      .finally(() => {
        this.unfinished.delete(job);
        this.started.delete(job);
      });
    this.tails.set(
      job.device,
      result.catch(() => undefined),
    );
    return result;
  }

  /** A waiting job never starts; a running one sees its signal aborted. */
  cancel(matches: (job: Job) => boolean): void {
    for (const [job, controller] of this.unfinished) {
      if (matches(job)) controller.abort(new Problem('command.cancelled'));
    }
  }

  /** Settles when the job now running on a card has ended, if it is one that matters. */
  async running(device: number, matters: (job: Job) => boolean): Promise<void> {
    const outcomes = [...this.started].filter(([job]) => job.device === device && matters(job));
    await Promise.allSettled(outcomes.map(async ([, outcome]) => outcome));
  }
}
