import { create } from 'zustand';
import { describeError, type Message } from '#app/message';
import { axisKey } from '#app/units';
import { useCard } from '../state/card';
import { attempt } from '../state/notices';

const useRefusals = create<Record<string, Message | undefined>>(() => ({}));

/** Why the axis's last command was refused, until one goes through. */
export function useLastRefusal(axis: number): Message | undefined {
  const key = axisKey(useCard().number, axis);
  return useRefusals((refusals) => refusals[key]);
}

type Target = { device: number; axis: number };

/** Like `attempt`, and the outcome is kept as the axis's last error. */
export function useAxisAction(axis: number): (work: (target: Target) => unknown) => void {
  const device = useCard().number;
  const record = (refusal?: Message) => useRefusals.setState({ [axisKey(device, axis)]: refusal });
  return (work) =>
    void attempt(async () => {
      try {
        await work({ device, axis });
        record();
      } catch (error) {
        record(describeError(error));
        throw error;
      }
    });
}
