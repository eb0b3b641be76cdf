import { masterPace, slaveLimits, type Pace } from '#app/cam/demand';
import { useDraft } from '../../motion/drafts';
import { speedsOnScreen } from '../../motion/speeds';
import { useAxisSettings, useAxisUnits } from '../../state/card';
import { unlessFaulty } from '../../state/unless-faulty';

/** What the master's next move would do, with the speeds typed for it, and what the slave may do. */
export function usePaces(master: number, slave: number): { pace: Pace; limits: Pace } {
  const [draft] = useDraft(master);
  const settings = useAxisSettings(master);
  const units = useAxisUnits(master);
  const typed = unlessFaulty(() => speedsOnScreen(draft, settings, units));
  return { pace: masterPace({ ...settings, ...typed }), limits: slaveLimits(useAxisSettings(slave)) };
}
