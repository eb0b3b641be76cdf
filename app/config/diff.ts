import { isPlaceholder } from '../card/property-rules';
import { nearlyEqual, scopeOf, SETTINGS, type Config, type ConfigSection, type Place } from './config';

/** What a change can do to a machine that worked before it. */
type Risk = 'direction' | 'scale' | 'limits' | 'alarms';

export interface Difference {
  axis: Place;
  key: string;
  /** Null where that side lacks the key. */
  from: number | null;
  to: number | null;
  risks: Risk[];
}

const RISKY_KEYS: readonly (readonly [Risk, RegExp])[] = [
  ['direction', /^(PlsOutMde|PlsInLogic|PlsInMde|PulseOutReverse)$/],
  ['scale', /^(PlsPerUnit|PPUDenominator|PlsInMde|ModuleRange|ExtPulseNum|ExtPulseInMode|ExtPresetNum)$/],
  ['limits', /^(El|Pel|Mel|SwPel|SwMel|LMT|Sd)[A-Z]|^Max(Vel|Acc|Dec)$/],
  ['alarms', /^(Alm|ALM|Emg|IN\dStop)|^(KillDec|MaxErrorCnt|PosLagEn|MaxPosLag)$/],
];

export function risksOf(key: string): Risk[] {
  return RISKY_KEYS.filter(([, keys]) => keys.test(key)).map(([risk]) => risk);
}

/** Whether a value stands for "the card lacks this", and so is to be shown as no setting. */
export function isPlaceholderAt(axis: Place, key: string, value: number): boolean {
  const name = SETTINGS[scopeOf(axis)].get(key);
  return name !== undefined && isPlaceholder(name, value);
}

function diffSection(axis: Place, before: ConfigSection = {}, after: ConfigSection = {}): Difference[] {
  const [old, next] = [new Map(Object.entries(before)), new Map(Object.entries(after))];
  return [...new Set([...old.keys(), ...next.keys()])].flatMap((key) => {
    const [from, to] = [old.get(key) ?? null, next.get(key) ?? null];
    return from !== null && to !== null && nearlyEqual(from, to) ? [] : [{ axis, key, from, to, risks: risksOf(key) }];
  });
}

export function diffConfigs(before: Config, after: Config): Difference[] {
  const axes = Array.from({ length: Math.max(before.axes.length, after.axes.length) }, (_, axis) =>
    diffSection(axis, before.axes[axis], after.axes[axis]),
  );
  return [...diffSection(null, before.device, after.device), ...axes.flat()];
}
