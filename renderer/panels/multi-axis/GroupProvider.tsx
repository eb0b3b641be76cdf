import { createContext, use, useEffect, useMemo, type ReactNode } from 'react';
import type { GroupReport, GroupsReport } from '#app/contract/group';
import type { GroupSetup } from '#app/path/group';
import { useCard, useCardStatus, useStale } from '../../state/card';
import { send } from '../../state/commands';
import { attempt } from '../../state/notices';
import { usePolled } from '../../state/polled';
import { assumedSetup, changesIn, settledIn, withDraft } from './settings';
import { editSettings, groupKey, usePanel, type SettingsDraft, type Target } from './store';

const POLL_MS = 80;
const NO_GROUPS: GroupsReport = { groups: [], errors: [] };
const NO_DRAFT: SettingsDraft = {};

interface GroupView {
  target: Target;
  card: GroupsReport;
  /** Undefined while the group has no axis. */
  report?: GroupReport;
  /** It has the two axes that any motion needs. */
  formed: boolean;
  stale: boolean;
  draft: SettingsDraft;
  /** What the next motion would start from: the card's settings with the draft's, or a stand-in until it is formed. */
  setup: GroupSetup;
  /** Like `attempt`; the group is then read at once. */
  run: (work: () => unknown) => Promise<boolean>;
  /** Sends settings to the card now. If it refuses, they are dropped. */
  choose: (change: SettingsDraft) => void;
}

const GroupContext = createContext<GroupView | undefined>(undefined);

export function useGroup(): GroupView {
  const view = use(GroupContext);
  if (!view) throw new Error('No group is shown here');
  return view;
}

const dropping = (settings: readonly string[]): SettingsDraft =>
  Object.fromEntries(settings.map((setting) => [setting, undefined]));

/** Follows the chosen group of the selected card. The panel has one, and so has each of its dialogs. */
export function GroupProvider({ children }: { children: ReactNode }) {
  const info = useCard();
  const device = info.number;
  const group = usePanel(({ groups }) => groups[device] ?? 0);
  const target = useMemo(() => ({ device, group }), [device, group]);
  const { value, stale: overdue, fault, refresh } = usePolled('group.list', { device }, POLL_MS);
  const cardStale = useStale();
  const stale = cardStale || overdue;
  const report = value?.groups.find((each) => each.group === group);
  const formed = (report?.members.length ?? 0) >= 2;
  const draft = usePanel(({ drafts }) => drafts[groupKey(target)] ?? NO_DRAFT);
  const axisSettings = useCardStatus((card) => card?.settings);
  const held = report?.setup;

  const setup = useMemo(() => {
    if (held && formed) return withDraft(held, draft);
    const assumed = assumedSetup(info, axisSettings ?? []);
    return held ? withDraft({ ...held, axes: assumed.axes }, draft) : assumed;
  }, [held, formed, draft, info, axisSettings]);

  useEffect(() => {
    const settled = held ? settledIn(draft, held) : [];
    if (settled.length > 0) editSettings(target, dropping(settled));
  }, [draft, held, target]);

  const run = (work: () => unknown) => attempt(work).finally(refresh);

  async function choose(change: SettingsDraft): Promise<void> {
    editSettings(target, change);
    const taken = await run(() => send('group.change', { ...target, changes: changesIn(change) }));
    if (!taken) editSettings(target, dropping(Object.keys(change)));
  }

  // Until the first answer, any state shown would be a guess.
  if (!value && !fault && !cardStale) return null;
  const card = value ?? NO_GROUPS;
  return (
    <GroupContext
      value={{ target, card, report, formed, stale, draft, setup, run, choose: (change) => void choose(change) }}
    >
      {children}
    </GroupContext>
  );
}
