import { useCallback, useEffect, useRef, useState } from 'react';
import type { Args, CommandName, Result } from '#app/contract/commands';
import { describeError, type Message } from '#app/message';
import { send } from './commands';
import { share } from './share';

const OVERDUE_MS = 1000;

interface Reading<Value> {
  /** The latest answer to these very arguments. */
  value?: Value;
  /** The last request failed, or is overdue: `value` must not be shown as current. */
  stale: boolean;
  fault?: Message;
}

/** Repeats a `read` command while the component is shown, with one request under way at a time. */
export function usePolled<Name extends CommandName>(
  name: Name,
  args: Args<Name>,
  periodMs: number,
): Reading<Result<Name>> & { refresh: () => void } {
  const request = JSON.stringify([name, args]);
  const [reading, setReading] = useState<Reading<Result<Name>> & { request?: string }>({ stale: true });
  const pollNow = useRef<() => void>(undefined);

  useEffect(() => {
    let timer: ReturnType<typeof setTimeout>;
    let latest = 0;
    const fail = (fault?: Message) =>
      setReading((old) =>
        share(old, { value: old.request === request ? old.value : undefined, stale: true, fault, request }),
      );

    async function poll(): Promise<void> {
      const mine = ++latest;
      clearTimeout(timer);
      timer = setTimeout(fail, OVERDUE_MS);
      try {
        const value = await send(...(JSON.parse(request) as [Name, Args<Name>]));
        if (mine === latest) setReading((old) => share(old, { value, stale: false, request }));
      } catch (error) {
        if (mine === latest) fail(describeError(error));
      }
      if (mine !== latest) return;
      clearTimeout(timer);
      timer = setTimeout(() => void poll(), periodMs);
    }

    pollNow.current = () => void poll();
    void poll();
    return () => {
      latest = NaN;
      pollNow.current = undefined;
      clearTimeout(timer);
    };
  }, [request, periodMs]);

  const refresh = useCallback(() => pollNow.current?.(), []);
  return { ...(reading.request === request ? reading : { stale: true }), refresh };
}
