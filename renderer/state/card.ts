import { createContext, use, useMemo } from 'react';
import type { AxisSettings, AxisStatus, CardInfo } from '#app/card/status';
import { axisKey, axisUnits, type AxisUnits } from '#app/units';
import { useDevices } from './devices';
import { useSettings } from './settings';
import { useStatus, type ShownCard } from './status';

// Panels and dialogs reach their card through these hooks. Each draws again only when its own part changes.

export const CardContext = createContext<CardInfo | undefined>(undefined);

export function useSelectedCard(): CardInfo | undefined {
  const selected = useDevices((devices) => devices.selected);
  return useStatus(({ cards }) => (selected === undefined ? undefined : cards[selected]?.info));
}

export function useCard(): CardInfo {
  const card = use(CardContext);
  if (!card) throw new Error('No card is selected here');
  return card;
}

/** The card is undefined in the moment between its closing and its panels' going. */
export function useCardStatus<Part>(select: (card: ShownCard | undefined) => Part): Part {
  const { number } = useCard();
  return useStatus(({ cards }) => select(cards[number]));
}

const NO_STATUS: AxisStatus = { state: 0, motion: 0, io: 0, command: 0, feedback: 0, speed: 0, fault: 0 };
const NO_SPEEDS = { velLow: 0, velHigh: 0, acc: 0, dec: 0, curve: 0, maxVel: 0, maxAcc: 0, maxDec: 0 };
const NO_SETTINGS: AxisSettings = { ...NO_SPEEDS, ppu: 1, disabledIo: 0 };

/** It changes every frame while the axis moves: select a part, or keep the component small. */
export function useAxisStatus<Part>(axis: number, select: (status: AxisStatus) => Part): Part {
  return useCardStatus((card) => select(card?.axes[axis] ?? NO_STATUS));
}

export const useAxisSettings = (axis: number): AxisSettings =>
  useCardStatus((card) => card?.settings[axis] ?? NO_SETTINGS);

/** Whatever shows a reading must show this too. */
export const useStale = (): boolean => useCardStatus((card) => card?.stale ?? true);

export const useSelectedAxis = (): number => useDevices((devices) => devices.axis);

export function useAxisUnits(axis: number): AxisUnits {
  const { number } = useCard();
  const { ppu } = useAxisSettings(axis);
  const scale = useSettings((settings) => settings.axisScales[axisKey(number, axis)]);
  return useMemo(() => axisUnits(ppu, scale), [ppu, scale]);
}

export const axisNumbers = ({ axes }: CardInfo): number[] => Array.from({ length: axes }, (_, axis) => axis);
