import type { Args, CommandName, Result } from '#app/contract/commands';
import { describeError, Problem } from '#app/message';
import { showRefusal, type AxisUnits } from '#app/units';
import { send } from '../state/commands';

/** Like `send`, for a command with lengths or rates: a refusal gives its figures in the axis's shown units. */
export function sendMeasures<Name extends CommandName>(
  name: Name,
  args: Args<Name>,
  units: AxisUnits,
): Promise<Result<Name>> {
  return send(name, args).catch((error: unknown) => {
    throw Problem.from(showRefusal(describeError(error), units));
  });
}
