import { create } from 'zustand';
import type { SpeedField } from '#app/card/speeds';
import { nearlyEqual } from '#app/config/config';
import type { CompareData } from '#app/contract/axis-signals';
import { formatNumber, significant } from '#app/numbers';
import { axisKey, type AxisUnits } from '#app/units';
import { useAxisUnits, useCard } from '../state/card';

export type MoveMode = 'ptp' | 'continue' | 'home' | 'jog';

/** The value of `homeMode` that stands for Acm_AxHomeEx. */
export const HOME_EX = -1;

export type CompareTexts = Record<'position' | 'table' | 'start' | 'end' | 'interval', string>;

/** What has been typed for an axis. It is in the axis's shown units, and is dropped when they change. */
interface Typed {
  /** Only those that were edited and are not on the card yet. */
  speeds: Partial<Record<SpeedField, string>>;
  curve?: number;
  distance: string;
  position: string;
  step: string;
  newPos: string;
  newVel: string;
  newTarget: string;
  compare: CompareTexts;
}

interface Chosen {
  mode: MoveMode;
  absolute: boolean;
  stepJog: boolean;
  homeMode: number;
  /** HomeEx sets off the other way if the switch is on. */
  homeExBySwitch: boolean;
  compareKind: CompareData['kind'];
}

export type Draft = Typed & Chosen;

const CHOSEN: Chosen = {
  mode: 'ptp',
  absolute: false,
  stepJog: false,
  homeMode: 0,
  homeExBySwitch: false,
  compareKind: 'single',
};

/** The same short travels whatever the scale: 10,000 of a unit that is 1,000 pulses could wreck a machine. */
function firstTyped({ name, pulsesPerShown }: AxisUnits): Typed {
  function shown(pulses: number): string {
    const round = significant(pulses / pulsesPerShown, 1);
    // In the driver's units, a length between two pulses is refused.
    const isRefused = name === 'ppu' && !nearlyEqual(round * pulsesPerShown, Math.round(round * pulsesPerShown));
    return formatNumber(isRefused ? pulses / pulsesPerShown : round);
  }
  const [distance, step, newPos, newVel] = [shown(10_000), shown(100), shown(3000), shown(4000)];
  const compare = { position: shown(1000), table: '', start: shown(1000), end: shown(9000), interval: shown(1000) };
  return { speeds: {}, distance, position: '0', step, newPos, newVel, newTarget: '0', compare };
}

const useDrafts = create<Record<string, Draft & { units: string }>>(() => ({}));

export function useDraft(axis: number): [Draft, (change: Partial<Draft>) => void] {
  const key = axisKey(useCard().number, axis);
  const shownIn = useAxisUnits(axis);
  const units = `${shownIn.name}/${shownIn.pulsesPerShown}`;
  const current = (kept: (Draft & { units: string }) | undefined) =>
    kept?.units === units ? kept : { ...CHOSEN, ...kept, ...firstTyped(shownIn), units };
  return [
    current(useDrafts((drafts) => drafts[key])),
    (change) => useDrafts.setState((drafts) => ({ [key]: { ...current(drafts[key]), ...change } })),
  ];
}
