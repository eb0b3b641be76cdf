import { MAX_PULSES } from '#app/card/constants';
import type { Speeds } from '#app/card/speeds';
import { describeError, message, Problem, type Message } from '#app/message';
import { toDriverLength, type AxisUnits } from '#app/units';
import { useAxisSettings, useAxisUnits } from '../state/card';
import { useSettings } from '../state/settings';
import { readNumber } from '../widgets/NumberField';
import { HOME_EX, useDraft } from './drafts';
import { holdJog } from './jog';
import { useAxisAction } from './last-refusal';
import { sendMeasures } from './send-measures';
import { hasSpeedEdits, speedsOnScreen } from './speeds';

export type Direction = 1 | -1;

export function lengthRange({ pulsesPerShown }: AxisUnits, signed: boolean) {
  const max = MAX_PULSES / pulsesPerShown;
  return signed ? { min: -max, max } : { min: 0, max, aboveMin: true };
}

/** A typed length in the driver's units. Where arrow buttons give the direction, it has no sign. */
export function readLength(text: string, field: Message, units: AxisUnits, signed: boolean): number {
  return toDriverLength(readNumber(text, field, lengthRange(units, signed)), units).length;
}

/** The device knows only a signed Distance. Its refusal is put in terms of the field, which has no sign. */
function asTyped(refusal: Message, field: Message): Message {
  if (refusal.key !== 'axis.betweenPulses') return refusal;
  const { params = {} } = refusal;
  const [value, nearest] = [Math.abs(Number(params.value)), Math.abs(Number(params.nearest))];
  // The field does not take 0.
  return message(refusal.key, { ...params, field, value, nearest: nearest || Number(params.step) });
}

type Mover = { device: number; axis: number; speeds?: Speeds };

/** An axis's moves, from what is on screen. Edited speeds go with the move. */
export function useMoves(axis: number) {
  const [draft, edit] = useDraft(axis);
  const settings = useAxisSettings(axis);
  const units = useAxisUnits(axis);
  const run = useAxisAction(axis);
  const travel = useSettings(({ jogTravel }) => jogTravel);

  function withSpeeds(work: (mover: Mover) => Promise<void>): void {
    run(async (target) => {
      const edited = hasSpeedEdits(draft);
      await work({ ...target, speeds: edited ? speedsOnScreen(draft, settings, units) : undefined });
      if (edited) edit({ speeds: {}, curve: undefined });
    });
  }

  function moveBy(direction: Direction, text: string, field: Message): void {
    withSpeeds((mover) => {
      const distance = direction * readLength(text, field, units, false);
      return sendMeasures('axis.moveBy', { ...mover, distance }, units).catch((error: unknown) => {
        throw Problem.from(asTyped(describeError(error), field));
      });
    });
  }

  function home(direction: Direction): void {
    const directionMode = (direction > 0 ? 0 : 1) + (draft.homeExBySwitch ? 2 : 0);
    withSpeeds((mover) =>
      draft.homeMode === HOME_EX
        ? sendMeasures('axis.homeEx', { ...mover, directionMode }, units)
        : sendMeasures('axis.home', { ...mover, direction, mode: draft.homeMode }, units),
    );
  }

  return {
    setSpeeds: () =>
      withSpeeds((mover) =>
        sendMeasures('axis.setSpeeds', { ...mover, speeds: speedsOnScreen(draft, settings, units) }, units),
      ),
    moveTo: () =>
      withSpeeds((mover) =>
        sendMeasures(
          'axis.moveTo',
          { ...mover, position: readLength(draft.position, message('move.position'), units, true) },
          units,
        ),
      ),
    /** What an arrow does in the chosen mode. */
    go(direction: Direction): void {
      if (draft.mode === 'ptp') moveBy(direction, draft.distance, message('move.distance'));
      else if (draft.mode === 'continue')
        withSpeeds((mover) => sendMeasures('axis.moveOn', { ...mover, direction }, units));
      else if (draft.mode === 'home') home(direction);
      else if (draft.stepJog) moveBy(direction, draft.step, message('move.step'));
      else withSpeeds((mover) => holdJog({ ...mover, direction, travel }));
    },
  };
}
