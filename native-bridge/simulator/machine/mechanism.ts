import { DEFAULT_AXIS_SETUP, type AxisChange, type AxisSetup, type MachineInput, type Wiring } from '#app/card/machine';
import type { AxisProperty } from '#app/card/properties';
import type { AxisSettings } from '../axis/settings';
import { CYCLES_PER_SECOND } from '../cycle';
import { Switch } from './switch';

const LOGIC_OF = {
  limitPositive: 'CFG_AxElLogic',
  limitNegative: 'CFG_AxElLogic',
  origin: 'CFG_AxOrgLogic',
  index: 'CFG_AxEzLogic',
  alarm: 'CFG_AxAlmLogic',
  inPosition: 'CFG_AxInpLogic',
  encoder: 'CFG_AxPulseInLogic',
} as const satisfies Record<MachineInput, AxisProperty>;

/** JSON cannot carry `undefined`, but other callers can, and it must not wipe a value. */
export function assignDefined<T extends object>(target: T, change: Partial<T>): void {
  Object.assign(target, Object.fromEntries(Object.entries(change).filter(([, value]) => value !== undefined)));
}

/** One axis of the machine: motor, carriage, encoder and switches. It knows pulses only. */
export class Mechanism {
  readonly setup: AxisSetup = { ...DEFAULT_AXIS_SETUP };
  readonly wiring: Record<MachineInput, Wiring> = {
    limitPositive: 'ok',
    limitNegative: 'ok',
    origin: 'ok',
    index: 'ok',
    alarm: 'ok',
    inPosition: 'ok',
    encoder: 'ok',
  };
  readonly limitPositive = new Switch();
  readonly limitNegative = new Switch();
  readonly origin = new Switch();
  readonly index = new Switch();
  handwheel = 0;
  /** The encoder's count since power-up, and its rate in pulses per second. */
  feedback = 0;
  feedbackVelocity = 0;

  /** The card's logic at the time an input was wired the wrong way round. */
  private readonly wrongLogic = new Map<MachineInput, number>();
  private encoderGain = 1;
  private settledFeedback = 0;
  private lag = 0;
  /** The backlash left to take up in the positive direction. */
  private play = 0;
  private lostPulses = false;

  constructor(private readonly settings: AxisSettings) {
    this.rewire();
  }

  apply({ axis: _axis, wiring = {}, turnHandwheel = 0, ...setup }: AxisChange): void {
    assignDefined(this.setup, setup);
    for (const input of Object.keys(wiring) as MachineInput[]) {
      if (wiring[input] !== this.wiring[input]) this.wrongLogic.set(input, this.settings[LOGIC_OF[input]]);
    }
    assignDefined(this.wiring, wiring);
    this.handwheel += turnHandwheel;
    this.play = Math.min(this.play, this.setup.backlash);
    this.lostPulses &&= this.setup.stalled;
    this.rewire();
  }

  /** Brings the inputs up to date with the setup and with the card's logic settings. */
  rewire(): void {
    const { limitPositive, limitNegative, limitsSwapped, originStart, originWidth, indexOffset } = this.setup;
    this.limitAhead(limitsSwapped ? -1 : 1).place(limitPositive, Infinity);
    this.limitAhead(limitsSwapped ? 1 : -1).place(-Infinity, limitNegative);
    this.origin.place(originStart, originStart + originWidth);
    this.index.place(indexOffset, indexOffset);
    this.index.period = this.setup.indexPeriod;
    for (const input of ['limitPositive', 'limitNegative', 'origin', 'index'] as const) {
      this[input].broken = this.wiring[input] === 'broken';
      this[input].inverted = this.isInverted(input);
    }
    this.encoderGain = this.wiring.encoder === 'broken' ? 0 : this.isInverted('encoder') ? -1 : 1;
  }

  get alarm(): boolean {
    return this.read('alarm', this.setup.alarm);
  }

  get settled(): boolean {
    return this.lag === 0;
  }

  get inPosition(): boolean {
    return this.read('inPosition', this.settled && !this.lostPulses);
  }

  /** The input that the card heeds when it moves in `direction`. */
  limitAhead(direction: number): Switch {
    return direction > 0 ? this.limitPositive : this.limitNegative;
  }

  isOn(input: Switch): boolean {
    return input.isOnAt(this.setup.position);
  }

  /** The pulses it takes for `input` to read `level`: 0 if it does now, Infinity if it never will. */
  pulsesTo(input: Switch, level: boolean, direction: number): number {
    return this.pulsesFor(input.distanceTo(level, this.setup.position, direction), direction);
  }

  /** The pulses it takes for `input` to leave `level` and come back to it. */
  pulsesToReturn(input: Switch, level: boolean, direction: number): number {
    const { position } = this.setup;
    const away = input.distanceTo(!level, position, direction);
    if (away === Infinity) return Infinity;
    return this.pulsesFor(away + input.distanceTo(level, position + away * direction, direction), direction);
  }

  step(pulses: number): void {
    if (this.setup.stalled) {
      this.lostPulses ||= pulses !== 0;
      return;
    }
    const play = Math.min(Math.max(this.play - pulses, 0), this.setup.backlash);
    const moved = pulses + play - this.play;
    this.play = play;
    this.setup.position += moved;
    this.settledFeedback += moved * this.encoderGain;
    this.lag += moved * this.encoderGain;
  }

  /** Lets the encoder catch up for one cycle. Answers whether it moved. */
  settle(): boolean {
    const before = this.lag;
    const lag = (before * this.setup.lagMs) / (this.setup.lagMs + 1);
    this.lag = Math.abs(lag) < 0.5 ? 0 : lag;
    this.feedback = Math.round(this.settledFeedback - this.lag);
    this.feedbackVelocity = (before - this.lag) * CYCLES_PER_SECOND;
    return before !== 0;
  }

  private pulsesFor(distance: number, direction: number): number {
    if (distance === 0) return 0;
    return this.setup.stalled ? Infinity : distance + (direction > 0 ? this.play : this.setup.backlash - this.play);
  }

  private isInverted(input: MachineInput): boolean {
    return this.wiring[input] === 'inverted' && this.wrongLogic.get(input) === this.settings[LOGIC_OF[input]];
  }

  private read(input: MachineInput, active: boolean): boolean {
    return this.wiring[input] !== 'broken' && active !== this.isInverted(input);
  }
}
