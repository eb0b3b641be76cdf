/** By now a driver that counts to 100 has passed 1, unless its download takes over 100 times as long. */
const SCALE_KNOWN_AFTER_MS = 1500;

/** Reads a driver's progress, which may run to 1 or to 100. */
export class ProgressScale {
  private countsTo100 = false;

  /** Gives the share done, or undefined while a reading could mean either. */
  share(reading: number, writingMs: number): number | undefined {
    if (!(reading >= 0 && reading <= 100)) return undefined;
    if (reading > 1) this.countsTo100 = true;
    if (this.countsTo100) return reading / 100;
    // The write has not returned, so exactly 1 is more likely 1 % than the end.
    return reading === 1 || (reading > 0 && writingMs < SCALE_KNOWN_AFTER_MS) ? undefined : reading;
  }
}
