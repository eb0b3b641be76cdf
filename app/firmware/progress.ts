/** This long after it began to count, a driver that counts to 100 has passed 1, unless it needs over 16 minutes. */
const SCALE_KNOWN_AFTER_MS = 10_000;

/** Reads a driver's progress, which may run to 1 or to 100. A bar that ran ahead could be taken for a finished write. */
export class ProgressScale {
  private countsTo100 = false;
  /** Of the first reading between 0 and 1. A driver may stay at 0 for long, as while it erases. */
  private firstFractionAt: number | undefined;

  /** Gives the share done, or undefined while a reading could mean either. */
  share(reading: number, atMs: number): number | undefined {
    if (!(reading >= 0 && reading <= 100)) return undefined;
    if (reading > 1) this.countsTo100 = true;
    if (this.countsTo100 || reading === 0) return reading / 100;
    if (reading < 1) this.firstFractionAt ??= atMs;
    return atMs - (this.firstFractionAt ?? atMs) >= SCALE_KNOWN_AFTER_MS ? reading : undefined;
  }
}
