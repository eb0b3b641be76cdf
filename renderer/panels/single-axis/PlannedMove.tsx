import { isAtRest } from '#app/card/status';
import { message } from '#app/message';
import { planMove, speedAt, type Profile } from '#app/motion/profile';
import { significant } from '#app/numbers';
import { showRate } from '#app/units';
import { useDraft } from '../../motion/drafts';
import { readLength } from '../../motion/moves';
import { speedsOnScreen } from '../../motion/speeds';
import { useAxisSettings, useAxisStatus, useAxisUnits } from '../../state/card';
import { useText } from '../../state/text';
import styles from './single-axis.module.css';

const POINTS = 120;

/** The move that an arrow would start now, or nothing if that cannot be told. */
function usePlan(axis: number): Profile | undefined {
  const [draft] = useDraft(axis);
  const settings = useAxisSettings(axis);
  const units = useAxisUnits(axis);
  const toPosition = draft.mode === 'ptp' && draft.absolute;
  const from = useAxisStatus(axis, ({ state, command }) => (toPosition && isAtRest(state) ? command : undefined));

  function distance(): number | undefined {
    const field = message('move.distance');
    if (toPosition)
      return from === undefined ? undefined : Math.abs(readLength(draft.position, field, units, true) - from);
    if (draft.mode === 'ptp') return readLength(draft.distance, field, units, false);
    if (draft.mode === 'jog' && draft.stepJog) return readLength(draft.step, field, units, false);
    return draft.mode === 'continue' ? Infinity : undefined;
  }

  try {
    const { velLow, velHigh, acc, dec, curve } = speedsOnScreen(draft, settings, units);
    const length = distance();
    if (!length || velHigh <= 0) return undefined;
    return planMove(length, {
      startSpeed: velLow,
      cruiseSpeed: velHigh,
      endSpeed: velLow,
      acc,
      dec,
      sCurve: curve !== 0,
    });
  } catch {
    // The field at fault says what is wrong.
    return undefined;
  }
}

function outline(profile: Profile, seconds: number): string {
  const points = Array.from({ length: POINTS + 1 }, (_, step) => {
    const share = speedAt(profile, (seconds * step) / POINTS) / profile.peakSpeed;
    return `${step},${(100 - 96 * share).toFixed(1)}`;
  });
  return `0,100 ${points.join(' ')} ${POINTS},100`;
}

export function PlannedMove({ axis }: { axis: number }) {
  const t = useText();
  const [{ mode }] = useDraft(axis);
  const units = useAxisUnits(axis);
  const plan = usePlan(axis);
  if (!plan) return <p className={`hint ${styles.plan}`}>{mode === 'jog' && t('single.jogKeys')}</p>;

  const endless = plan.duration === Infinity;
  const seconds = endless ? plan.rampInTime : plan.duration;
  const peak = significant(showRate(plan.peakSpeed, units), 6);
  return (
    <figure className={styles.plan}>
      <svg viewBox={`0 0 ${POINTS} 100`} preserveAspectRatio="none" role="img" aria-label={t('plan.curve')}>
        <polyline points={outline(plan, endless ? 2 * seconds || 1 : seconds)} />
      </svg>
      <figcaption className="hint">
        {t(endless ? 'plan.continue' : 'plan.ptp', {
          seconds: seconds.toFixed(3),
          peak,
          unit: t(`unit.${units.name}`),
        })}
      </figcaption>
    </figure>
  );
}
