import type { CardChange } from '#app/card/machine';

/** The driver calls that are due to fail. */
export class Faults {
  private readonly due = new Map<string, { code: number; after: number; times: number }>();

  get any(): boolean {
    return this.due.size > 0;
  }

  add({ call, code, after = 0, times = 1 }: NonNullable<CardChange['failNext']>): void {
    if (times > 0) this.due.set(call, { code, after, times });
    else this.due.delete(call);
  }

  /** Counts one call, and gives the code that it fails with, if it does. */
  take(call: string): number | undefined {
    const fault = this.due.get(call);
    if (!fault || fault.after-- > 0) return undefined;
    if (--fault.times === 0) this.due.delete(call);
    return fault.code;
  }
}
