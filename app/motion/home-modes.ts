import type { HOME_MODES } from '../card/constants';

export type HomeModeName = (typeof HOME_MODES)[number];

/** The limit is the one that lies in the homing direction. */
export type HomeSignal = 'origin' | 'limit' | 'index';

/**
 * - `touch`: run until the signal comes on; to an index at VelLow. An origin or index that is on at the start does
 *   not count, and a limit that is on ends the step at once.
 * - `search`: like `touch`, but back off first if the signal is on, and turn round at the limit to find the origin.
 * - `leave`: move at VelLow, one cross distance at a time, until the signal is off.
 * - `refind`: move at VelLow and stop on the very pulse at which the signal comes on.
 */
type HomeAction = 'touch' | 'search' | 'leave' | 'refind';

export interface HomeStep {
  readonly action: HomeAction;
  readonly signal: HomeSignal;
  /** 1 is the homing direction, -1 the opposite. */
  readonly direction: 1 | -1;
}

const touch = (signal: HomeSignal): HomeStep => ({ action: 'touch', signal, direction: 1 });
const search = (signal: HomeSignal): HomeStep => ({ action: 'search', signal, direction: 1 });
const searchAndRefind = (signal: HomeSignal): HomeStep[] => [
  search(signal),
  { action: 'leave', signal, direction: -1 },
  { action: 'refind', signal, direction: 1 },
];
const INDEX_AHEAD = touch('index');
const INDEX_BEHIND: HomeStep = { ...INDEX_AHEAD, direction: -1 };

export const HOME_STEPS: Readonly<Record<HomeModeName, readonly HomeStep[]>> = {
  MODE1_Abs: [touch('origin')],
  MODE2_Lmt: [touch('limit')],
  MODE3_Ref: [INDEX_AHEAD],
  MODE4_Abs_Ref: [touch('origin'), INDEX_AHEAD],
  MODE5_Abs_NegRef: [touch('origin'), INDEX_BEHIND],
  MODE6_Lmt_Ref: [touch('limit'), INDEX_BEHIND],
  MODE7_AbsSearch: [search('origin')],
  MODE8_LmtSearch: [search('limit')],
  MODE9_AbsSearch_Ref: [search('origin'), INDEX_AHEAD],
  MODE10_AbsSearch_NegRef: [search('origin'), INDEX_BEHIND],
  MODE11_LmtSearch_Ref: [search('limit'), INDEX_BEHIND],
  MODE12_AbsSearchReFind: searchAndRefind('origin'),
  MODE13_LmtSearchReFind: searchAndRefind('limit'),
  MODE14_AbsSearchReFind_Ref: [...searchAndRefind('origin'), INDEX_AHEAD],
  MODE15_AbsSearchReFind_NegRef: [...searchAndRefind('origin'), INDEX_BEHIND],
  MODE16_LmtSearchReFind_Ref: [...searchAndRefind('limit'), INDEX_BEHIND],
};
