import { DeviceFunction } from '#app/card/constants';
import type { CardSetup } from '#app/card/machine';
import type { DeviceProperty } from '#app/card/properties';
import { Axis } from './axis/axis';
import type { CamTable } from './cam-table';
import type { CardDescription } from './descriptions';
import { Events } from './events';
import { Firmware } from './firmware';
import { Groups } from './group/groups';
import { Faults } from './machine/faults';
import { DAQ_CHANNELS, DaqChannel } from './motion-daq';
import { Simultaneous } from './simultaneous';

export class Card {
  /** Card time: milliseconds since power-up. */
  cycle = 0;
  /** The card's own DO. */
  outputs = 0;
  /** The device properties that have been set. */
  readonly settings = new Map<DeviceProperty, number>();
  readonly camTables = new Map<number, CamTable>();
  readonly events = new Events();
  readonly firmware = new Firmware();
  readonly faults = new Faults();
  readonly setup: CardSetup;
  readonly axes: readonly Axis[];
  readonly daq: readonly DaqChannel[];
  readonly simultaneous: Simultaneous;
  readonly groups: Groups;

  constructor(readonly description: CardDescription) {
    this.setup = {
      emergencyStop: false,
      answering: true,
      di: 0,
      ai: description.deviceFunctions & DeviceFunction.DaqAi ? [0, 0] : [],
      firmwareProgressScale: 100,
      firmwareDurationMs: 3000,
    };
    this.axes = Array.from({ length: description.axes }, (_, index) => new Axis(this, index));
    this.daq = Array.from({ length: DAQ_CHANNELS }, () => new DaqChannel(this.axes));
    this.simultaneous = new Simultaneous(this.axes);
    this.groups = new Groups(this);
  }

  /** After a cycle in which nothing happened, nothing will until the next call, so the rest are skipped. */
  advanceTo(cycle: number): void {
    while (this.cycle < cycle) {
      this.cycle++;
      if (!this.tick()) this.cycle = cycle;
    }
  }

  private tick(): boolean {
    const { axes } = this;
    let active = false;
    for (const { motion } of axes) {
      if (!motion?.step || motion.master) continue;
      motion.step();
      active ||= !motion.idle;
    }
    if (this.groups.tick()) active = true;
    for (const { motion } of axes) if (motion?.master) motion.step?.();
    for (const axis of axes) if (axis.endCycle()) active = true;
    for (const channel of this.daq) if (channel.tick()) active = true;
    return active;
  }
}
