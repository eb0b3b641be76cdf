import { create } from 'zustand';
import { message, Problem } from '#app/message';
import { MAX_PERIOD_MS, MAX_SAMPLES, type Channel, type Signal } from '#app/scope/signals';
import type { Slope, Trigger } from '#app/scope/trigger';
import { useCard } from '../../state/card';
import { readNumber } from '../../widgets/NumberField';

/** What the user has chosen and typed for a card's next recording. */
export interface Setup {
  signals: readonly Signal[];
  period: string;
  samples: string;
  trigger: Trigger['kind'] | 'none';
  /** The place among the channels of the one that a level or an edge watches. */
  source: number;
  level: string;
  above: boolean;
  slope: Slope;
  axis: number;
  state: number | 'moving';
  preTrigger: string;
}

export const RANGES = {
  period: { min: 1, max: MAX_PERIOD_MS, integer: true },
  samples: { min: 100, max: MAX_SAMPLES, integer: true },
  preTrigger: { min: 0, max: 99 },
};

const FIRST_SETUP: Setup = {
  signals: (['command', 'feedback', 'lag', 'speed'] as const).map((kind) => ({ kind, index: 0 })),
  period: '1',
  samples: '100000',
  trigger: 'none',
  source: 0,
  level: '0.5',
  above: true,
  slope: 'rising',
  axis: 0,
  state: 'moving',
  preTrigger: '10',
};

const useSetups = create<Record<number, Setup>>(() => ({}));

export function useSetup(): [Setup, (change: Partial<Setup>) => void] {
  const { number } = useCard();
  const setup = useSetups((setups) => setups[number] ?? FIRST_SETUP);
  return [setup, (change) => useSetups.setState({ [number]: { ...setup, ...change } })];
}

function readTrigger(setup: Setup, channels: readonly Channel[]): Trigger | undefined {
  const { trigger: kind, axis, state, above, slope } = setup;
  if (kind === 'none') return undefined;
  if (kind === 'error') return { kind };
  if (kind === 'state') return { kind, axis, state };
  const source = channels[setup.source];
  if (!source) throw new Problem('scope.noChannels');
  const signal = { kind: source.kind, index: source.index };
  const level = readNumber(setup.level, message('scope.level')) * source.perUnit;
  return kind === 'level' ? { kind, signal, level, above } : { kind, signal, level, slope };
}

/** Throws a Problem that names the field at fault. */
export function readSetup(setup: Setup, channels: readonly Channel[]) {
  if (channels.length === 0) throw new Problem('scope.noChannels');
  const read = (field: keyof typeof RANGES) => readNumber(setup[field], message(`scope.field.${field}`), RANGES[field]);
  const trigger = readTrigger(setup, channels);
  return {
    periodMs: read('period'),
    samples: read('samples'),
    trigger,
    preTrigger: trigger ? read('preTrigger') / 100 : 0,
  };
}
