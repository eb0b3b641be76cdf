import { create } from 'zustand';
import { COUPLING_FEATURE, LAW_RANGES, type LawNumber } from '#app/cam/coupling';
import type { CardInfo } from '#app/card/status';
import type { CouplingLaw } from '#app/contract/sync';
import { message } from '#app/message';
import { formatNumber } from '#app/numbers';
import { useCard } from '../../state/card';
import { readNumber } from '../../widgets/NumberField';

export type Flag = 'periodic' | 'masterAbsolute' | 'slaveAbsolute' | 'absolute' | 'opposite';

/** What has been chosen and typed for a card. The numbers are kept as text. */
export interface Setup extends Record<LawNumber, string>, Record<Flag, boolean>, Pick<CouplingLaw, 'kind' | 'source'> {
  view: 'run' | 'editor';
  master: number;
  slave: number;
  tableId: number;
}

const FIRST: Setup = {
  view: 'run',
  master: 1,
  slave: 0,
  kind: 'cam',
  source: 'command',
  tableId: 0,
  periodic: true,
  masterAbsolute: false,
  slaveAbsolute: false,
  masterOffset: '0',
  slaveOffset: '0',
  masterScaling: '1',
  slaveScaling: '1',
  numerator: '1',
  denominator: '1',
  absolute: false,
  opposite: false,
};

export const supports = ({ features }: CardInfo, kind: Setup['kind']): boolean =>
  (features.interpolation & COUPLING_FEATURE[kind]) !== 0;

const useChanges = create<Record<number, Partial<Setup>>>(() => ({}));

export function useSetup(): [Setup, (change: Partial<Setup>) => void] {
  const card = useCard();
  const changes = useChanges((all) => all[card.number]);
  return [
    { ...FIRST, kind: supports(card, 'cam') ? 'cam' : 'gear', ...changes },
    (change) => useChanges.setState((all) => ({ [card.number]: { ...all[card.number], ...change } })),
  ];
}

/** Throws a Problem that names the field. */
export function lawOf(setup: Setup): CouplingLaw {
  const { kind, source, tableId, periodic, masterAbsolute, slaveAbsolute, absolute, opposite } = setup;
  const read = (name: LawNumber) => readNumber(setup[name], message(`sync.number.${name}`), LAW_RANGES[name]);
  if (kind === 'gantry') return { kind, source, opposite };
  if (kind === 'gear')
    return { kind, source, absolute, numerator: read('numerator'), denominator: read('denominator') };
  return {
    kind,
    source,
    tableId,
    periodic,
    masterAbsolute,
    slaveAbsolute,
    masterOffset: read('masterOffset'),
    slaveOffset: read('slaveOffset'),
    masterScaling: read('masterScaling'),
    slaveScaling: read('slaveScaling'),
  };
}

/** The fields as they show a coupling in force. */
export function showing(setup: Setup, law: CouplingLaw): Setup {
  const fields = Object.entries(law).map(([name, value]) => [
    name,
    name in LAW_RANGES ? formatNumber(Number(value)) : value,
  ]);
  return { ...setup, ...(Object.fromEntries(fields) as Partial<Setup>) };
}
