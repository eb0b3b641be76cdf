import type { AxisSettings, CardInfo } from '#app/card/status';
import type { GroupChanges } from '#app/contract/group';
import { message, type Message } from '#app/message';
import { formatNumber, parseNumber } from '#app/numbers';
import type { GroupSetup } from '#app/path/group';
import { unlessFaulty } from '../../state/unless-faulty';
import { TYPED_SETTINGS, type SettingsDraft, type TypedSetting } from './store';

const nameOf = (setting: TypedSetting): Message =>
  message(setting === 'blendTime' ? 'group.blendTime' : `speed.${setting}`);

/** What to send with a command. Throws a Problem for text that is no number. */
export function changesIn(draft: SettingsDraft): GroupChanges {
  const changes: GroupChanges = {};
  for (const setting of TYPED_SETTINGS) {
    const text = draft[setting];
    if (text !== undefined) changes[setting] = parseNumber(text, nameOf(setting));
  }
  if (draft.sCurve !== undefined) changes.sCurve = draft.sCurve;
  if (draft.plane !== undefined) changes.plane = draft.plane;
  if (draft.speedForward !== undefined) changes.speedForward = draft.speedForward;
  return changes;
}

/** For the preview: the settings that the next move would run with, leaving out text that could not be sent. */
export function withDraft(held: GroupSetup, draft: SettingsDraft): GroupSetup {
  const { sCurve = held.sCurve, plane = held.plane, speedForward = held.speedForward } = draft;
  const setup = { ...held, sCurve, plane, speedForward };
  for (const setting of TYPED_SETTINGS) {
    const value = unlessFaulty(() => changesIn({ [setting]: draft[setting] })[setting]);
    if (value !== undefined && value >= 0) setup[setting] = value;
  }
  return setup;
}

/** The parts of a draft that the card has come to hold. */
export function settledIn(draft: SettingsDraft, held: GroupSetup): (keyof SettingsDraft)[] {
  return (Object.keys(draft) as (keyof SettingsDraft)[]).filter((setting) => {
    const [wanted, actual] = [draft[setting], held[setting]];
    return wanted === (typeof wanted === 'string' ? formatNumber(Number(actual)) : actual);
  });
}

/** Lets a path be written before there is a group: the largest that the card can make, at 0, with its first axes. */
export function assumedSetup({ features }: CardInfo, settings: readonly AxisSettings[]): GroupSetup {
  const axes = settings.slice(0, features.directAxes);
  const { ppu = 1, velLow = 0, velHigh = 0, acc = 0, dec = 0, curve = 0 } = axes[0] ?? {};
  return {
    axes: axes.map((axis, index) => ({ name: String(index), position: 0, ppu: axis.ppu, maxVel: axis.maxVel })),
    interpolation: features.interpolation,
    ppu,
    velLow,
    velHigh,
    acc,
    dec,
    sCurve: curve !== 0,
    plane: 0,
    blendTime: 0,
    speedForward: false,
  };
}
