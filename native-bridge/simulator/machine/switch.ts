/** An input as the card sees it: a stretch of the machine that presses a switch, and the wire from that switch. */
export class Switch {
  low = 0;
  high = 0;
  /** If not 0, the switch is a single mark at `low` that repeats at this distance. */
  period = 0;
  broken = false;
  inverted = false;

  place(low: number, high: number): void {
    this.low = low;
    this.high = high;
  }

  isPressedAt(position: number): boolean {
    return this.period ? (position - this.low) % this.period === 0 : position >= this.low && position <= this.high;
  }

  isOnAt(position: number): boolean {
    return !this.broken && this.isPressedAt(position) !== this.inverted;
  }

  /** How far it is from `position` to the first place that reads `level`: 0 if this one does, Infinity if none. */
  distanceTo(level: boolean, position: number, direction: number): number {
    if (this.isOnAt(position) === level) return 0;
    if (this.broken) return Infinity;
    const pressed = this.isPressedAt(position);
    if (this.period) {
      return pressed ? 1 : ((((this.low - position) * direction) % this.period) + this.period) % this.period;
    }
    if (pressed) return (direction > 0 ? this.high - position : position - this.low) + 1;
    const ahead = direction > 0 ? this.low - position : position - this.high;
    return ahead > 0 ? ahead : Infinity;
  }
}
