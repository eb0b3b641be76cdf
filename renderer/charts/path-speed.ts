/** Long enough that a poll's jitter and whole pulses matter little. */
const WINDOW_S = 0.06;
/** A step so much faster than all others is a counter that was set or has wrapped, not motion. */
const JUMP_RATIO = 10;

interface Step {
  from: number;
  to: number;
  distance: number;
}

const speedOf = ({ from, to, distance }: Step): number => distance / (to - from);

/** The speed along a path, from its polled positions: the driver reports none for an axis that a group moves. */
export class PathSpeed {
  private steps: Step[] = [];
  private last?: { seconds: number; position: readonly number[] };

  next(seconds: number, position: readonly number[]): number {
    const { last } = this;
    this.last = { seconds, position };
    if (last && seconds > last.seconds) {
      const distance = Math.hypot(...position.map((value, axis) => value - (last.position[axis] ?? value)));
      this.steps.push({ from: last.seconds, to: seconds, distance });
    }
    while (this.steps.length > 3 && seconds - (this.steps[1]?.to ?? seconds) >= WINDOW_S) this.steps.shift();

    // The first step with motion in it began at an unknown time, so timing starts at its end.
    const first = this.steps.findIndex(({ distance }) => distance > 0);
    const timed = first < 0 ? [] : this.steps.slice(first + 1).sort((a, b) => speedOf(b) - speedOf(a));
    const [fastest, second] = timed;
    if (!fastest) return 0;
    if (second && second.distance > 0 && speedOf(fastest) > JUMP_RATIO * speedOf(second)) timed.shift();
    const distance = timed.reduce((sum, step) => sum + step.distance, 0);
    return distance / timed.reduce((sum, step) => sum + step.to - step.from, 0);
  }
}
