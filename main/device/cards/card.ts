import type { AxisSettings, AxisStatus, CardInfo } from '#app/card/status';
import { Problem, type Message } from '#app/message';
import type { Handle } from '#bridge/driver';
import type { Claim } from './claims';

export interface Group {
  readonly handle: Handle;
  /** Axis numbers, rising. */
  members: number[];
}

/** What a slave follows. The driver cannot be asked, so whoever couples an axis records it. */
export type Coupling =
  | { kind: 'cam' | 'gear' | 'gantry'; master: number; followsFeedback: boolean }
  | { kind: 'tangent'; group: Group };

/** A P to P move, in pulses. */
export interface Move {
  from: number;
  target: number;
  imposed?: true;
}

export interface Axis {
  readonly index: number;
  readonly handle: Handle;
  /** As last polled. Guards read the driver afresh instead. */
  status: AxisStatus;
  settings: AxisSettings;
  /** When the utility last set it going; cleared once it rests. Closing stops only such axes. */
  startedAt?: number;
  /** Set if the utility's last start of this axis was a P to P move. */
  move?: Move;
  /** Cleared by the poller when the axis leaves synchronous motion. */
  coupling?: Coupling;
  /** Set while a stop waits for this axis to follow its leader to rest. */
  follower?: { emergency: boolean; leaderRestedAt?: number; restPosition?: number };
  /** A stop that the card refused, and when to give it again. */
  owedStop?: { emergency: boolean; dueAt: number };
  /** The `status.fault` that its group has been told of. */
  notedFault?: number;
}

/** Work during which nothing else of ours may reach the card, not even a stop. */
export interface ExclusiveUse {
  reason: Message;
  /** Never rejects. */
  done: Promise<void>;
}

/** An open card: its handles, and what the utility knows of it that the driver cannot tell. */
export class Card {
  /** The groups that the utility made. Stops reach them, and they are closed with the card. */
  readonly groups = new Set<Group>();
  /** The session that commands it: the first to write, until that one ends. */
  commander?: number;
  exclusive?: ExclusiveUse;
  /** Why it stopped answering. */
  lost?: Message;
  closing = false;
  /** Its handles are closed, and must not reach the driver again. */
  released = false;
  readAt = 0;

  constructor(
    readonly info: CardInfo,
    readonly handle: Handle,
    readonly axes: readonly Axis[],
    readonly claim: Claim,
  ) {}

  axis(index: number): Axis {
    const axis = this.axes[index];
    if (!axis) throw new Problem('card.noSuchAxis', { card: this.info.name, axis: index, last: this.axes.length - 1 });
    return axis;
  }

  groupOf(axis: Axis): Group | undefined {
    return [...this.groups].find((group) => group.members.includes(axis.index));
  }

  isCommandedByAnother(session: number): boolean {
    return this.commander !== undefined && this.commander !== session;
  }

  get unavailable(): Message | undefined {
    if (this.lost) return { key: 'card.lost', params: { card: this.info.name, cause: this.lost } };
    return this.exclusive?.reason;
  }
}
