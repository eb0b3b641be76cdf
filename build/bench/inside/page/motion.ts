import type { Speeds } from '#app/card/speeds';
import { AxisState, MAX_PULSES } from '#app/card/constants';
import type { Args, CommandName, Result } from '#app/contract/commands';
import { BRIDGE_NAME } from '#app/contract/link';

const device = 0x28002000;
const SPEEDS: Speeds = { velLow: 2000, velHigh: 8000, acc: 10_000, dec: 10_000, curve: 0 };
const CHANGE_PERIOD_MS = 1000;

async function send<Name extends CommandName>(name: Name, args: Args<Name>): Promise<Result<Name>> {
  const reply = await window[BRIDGE_NAME]?.request(name, args);
  if (!reply?.ok) throw new Error(`${name}: ${JSON.stringify(reply?.problem)}`);
  return reply.value as Result<Name>;
}

const clearTheWay = (axis: number) => send('machine.change', { device, change: { axis, limitPositive: MAX_PULSES } });

export async function setSpeeds(axis: number, speeds: Speeds): Promise<void> {
  await clearTheWay(axis);
  await send('axis.setSpeeds', { device, axis, speeds });
}

/** The axes run on for good, and ramp to another speed every second, so that their curves are not flat. */
export async function keepMoving(axes: number[]): Promise<void> {
  for (const axis of axes) {
    await clearTheWay(axis);
    await send('axis.moveOn', { device, axis, direction: 1, speeds: SPEEDS });
  }
  let step = 0;
  setInterval(() => {
    step++;
    for (const axis of axes) void send('axis.changeSpeed', { device, axis, speed: 3000 + 2000 * ((step + axis) % 3) });
  }, CHANGE_PERIOD_MS);
}

/** Each command leaves at least one entry in the log. The axis must be moving. */
export async function fillLog(axis: number, entries: number): Promise<void> {
  for (let count = 0; count < entries; count++) await send('axis.changeSpeed', { device, axis, speed: 5000 });
}

export async function requireMoving(axes: number[]): Promise<void> {
  const [card] = (await send('status.next', { since: 0 })).cards;
  const resting = axes.filter((axis) => card?.axes[axis]?.state !== AxisState.ContiMotion);
  if (resting.length > 0) throw new Error(`These axes have stopped: ${resting.join(', ')}`);
}
