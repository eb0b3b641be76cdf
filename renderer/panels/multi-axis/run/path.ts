import { useDeferredValue, useMemo } from 'react';
import { create } from 'zustand';
import type { RowFault } from '#app/path/check';
import type { GroupSetup } from '#app/path/group';
import { fingerprintOf, packPath } from '#app/path/packed';
import type { Preview, PreviewRow } from '#app/path/preview';
import { reviewPath, type Review } from '#app/path/review';
import type { PathSelection } from '#app/path/selection';
import { send } from '../../../state/commands';
import { committedRows, useRows, type Rows } from '../editor/store';
import { useGroup } from '../GroupProvider';
import { changesIn } from '../settings';
import type { SettingsDraft, Target } from '../store';

const SKIPPED: PreviewRow = { points: new Float64Array(), startTime: 0, endTime: 0 };

/** Of rows `first` to `last`, counted from 1, run from where the group stands. Rows keep their numbers. */
export function reviewPart(rows: Rows, first: number, last: number, setup: GroupSetup): Review {
  const { faults, preview } = reviewPath(rows.slice(first - 1, last), setup);
  if (first === 1) return { faults, preview };
  return {
    faults: faults.map((fault) => ({ ...fault, row: fault.row + first - 1 })),
    preview: { ...preview, rows: [...Array.from({ length: first - 1 }, () => SKIPPED), ...preview.rows] },
  };
}

let latest: { inputs: Parameters<typeof reviewPart>; review: Review } | undefined;

/** Not `useMemo`: React drops that with each deferred render that a poll interrupts, and with each change of tab. */
function reviewOnce(...inputs: Parameters<typeof reviewPart>): Review {
  if (!latest?.inputs.every((input, at) => input === inputs[at])) latest = { inputs, review: reviewPart(...inputs) };
  return latest.review;
}

type Sending = 'loading' | 'starting';

/** By device number. A long path takes seconds to load, and the group must not then set off as a surprise. */
export const useSending = create<Partial<Record<number, Sending>>>(() => ({}));

/** A card answers in order, so only its last reply ends the wait. */
const lastReplies = new Map<number, Promise<void>>();

async function sending(what: Sending, { device }: Target, reply: Promise<void>): Promise<void> {
  lastReplies.set(device, reply);
  useSending.setState({ [device]: what });
  await reply.finally(() => lastReplies.get(device) === reply && useSending.setState({ [device]: undefined }));
}

const pathArgs = (target: Target, draft: SettingsDraft) => ({
  ...target,
  rows: packPath(committedRows()),
  changes: changesIn(draft),
});

/** These two send what the editor holds now. */
export const loadRows = (target: Target, draft: SettingsDraft): Promise<void> =>
  sending('loading', target, send('group.loadPath', pathArgs(target, draft)));

export const moveRows = (target: Target, draft: SettingsDraft, selection?: PathSelection): Promise<void> =>
  sending('starting', target, send('group.movePath', { ...pathArgs(target, draft), selection }));

interface PathOutlook {
  reviewed: Rows;
  faults: readonly RowFault[];
  preview?: Preview;
  /** The card's path came from rows like the editor's. */
  isLoaded: boolean;
  /** Counted from 0. Undefined once the editor no longer holds what is running. */
  runningRow?: number;
}

export function usePath(): PathOutlook {
  const { report, stale, setup: latestSetup } = useGroup();
  const rows = useRows();
  const { loaded, path } = report ?? {};
  const fingerprint = loaded?.fingerprint;
  const isLoaded = useMemo(
    () => fingerprint !== undefined && fingerprint === fingerprintOf(packPath(rows)),
    [fingerprint, rows],
  );
  const running = isLoaded && path?.running === true;

  // An edit shows first, and its consequences a moment later.
  const reviewed = useDeferredValue(rows);
  const setup = useDeferredValue(latestSetup);
  const [first, last] = running && loaded ? [loaded.first, loaded.last] : [1, reviewed.length];
  const { faults, preview } = reviewOnce(reviewed, first, last, setup);

  return {
    reviewed,
    faults,
    preview: reviewed.length > 0 ? preview : undefined,
    isLoaded,
    runningRow: running && !stale && path.row > 0 ? path.row - 1 : undefined,
  };
}
