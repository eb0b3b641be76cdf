import { create } from 'zustand';
import type { MoveKind } from '#app/path/commands';

export const TYPED_SETTINGS = ['velLow', 'velHigh', 'acc', 'dec', 'blendTime'] as const;
export type TypedSetting = (typeof TYPED_SETTINGS)[number];

/** Settings that the card does not hold yet. The next move brings them with it. */
export interface SettingsDraft extends Partial<Record<TypedSetting, string>> {
  sCurve?: boolean;
  plane?: number;
  speedForward?: boolean;
}

export interface MoveForm {
  kind: MoveKind;
  absolute: boolean;
  clockwise: boolean;
  threePoint: boolean;
  /** As typed, by axis number. */
  end: Record<number, string>;
  center: Record<number, string>;
}

export const BLANK_MOVE: MoveForm = {
  kind: 'line',
  absolute: false,
  clockwise: true,
  threePoint: false,
  end: {},
  center: {},
};

export type Motion = 'move' | 'path';
export type Tab = Motion | 'plot' | 'chart';

interface Panel {
  tab: Tab;
  /** What the two charts' tabs run and lay under the trace. */
  motion: Motion;
  /** The group shown, by device number. */
  groups: Record<number, number>;
  /** These two by `groupKey`. */
  drafts: Record<string, SettingsDraft>;
  moves: Record<string, MoveForm>;
}

export const usePanel = create<Panel>(() => ({ tab: 'move', motion: 'move', groups: {}, drafts: {}, moves: {} }));

export interface Target {
  device: number;
  group: number;
}

export const groupKey = ({ device, group }: Target): string => `${device}/${group}`;

export function showTab(tab: Tab): void {
  usePanel.setState(tab === 'move' || tab === 'path' ? { tab, motion: tab } : { tab });
}

export function showGroup({ device, group }: Target): void {
  usePanel.setState(({ groups }) => ({ groups: { ...groups, [device]: group } }));
}

/** A setting given as undefined goes back to what the card holds. */
export function editSettings(target: Target, change: SettingsDraft): void {
  const key = groupKey(target);
  usePanel.setState(({ drafts }) => ({ drafts: { ...drafts, [key]: { ...drafts[key], ...change } } }));
}

export function editMove(target: Target, change: Partial<MoveForm>): void {
  const key = groupKey(target);
  usePanel.setState(({ moves }) => ({ moves: { ...moves, [key]: { ...(moves[key] ?? BLANK_MOVE), ...change } } }));
}
