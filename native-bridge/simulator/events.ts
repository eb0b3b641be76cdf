/** The group array is indexed by these, and holds one bit for each group. */
export const GroupEvent = { MotionDone: 0, VelHighStart: 1, VelHighEnd: 2 } as const;

class Masks {
  readonly enabled: Uint32Array;
  readonly pending: Uint32Array;

  constructor(length: number) {
    this.enabled = new Uint32Array(length);
    this.pending = new Uint32Array(length);
  }

  enable(masks: Uint32Array): void {
    this.enabled.forEach((old, index) => {
      const mask = masks[index] ?? old;
      this.enabled[index] = mask;
      this.pending[index] = (this.pending[index] ?? 0) & mask;
    });
  }

  raise(index: number, bits: number): void {
    this.pending[index] = (this.pending[index] ?? 0) | (bits & (this.enabled[index] ?? 0));
  }

  anyWithin(length: number): boolean {
    return this.pending.some((bits, index) => index < length && bits !== 0);
  }

  /** Reports as many as fit, and clears those. */
  takeInto(report: Uint32Array): void {
    report.fill(0).set(this.pending.subarray(0, report.length));
    this.pending.fill(0, 0, report.length);
  }
}

/** Each open device handle has its own, so that one program's check takes nothing from another's. */
export class EventListener {
  readonly axes: Masks;
  readonly groups = new Masks(Object.keys(GroupEvent).length);
  /** Counts cancellations: a waiting check ends when it changes. */
  cancellations = 0;

  constructor(axisCount: number) {
    this.axes = new Masks(axisCount);
  }
}

export class Events {
  readonly listeners = new Set<EventListener>();

  raiseAxis(axisIndex: number, bits: number): void {
    for (const listener of this.listeners) listener.axes.raise(axisIndex, bits);
  }

  raiseGroup(kind: (typeof GroupEvent)[keyof typeof GroupEvent], groupId: number): void {
    for (const listener of this.listeners) listener.groups.raise(kind, 1 << groupId);
  }
}
