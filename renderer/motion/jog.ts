import { create } from 'zustand';
import type { Args } from '#app/contract/commands';
import { JOG_BEAT_MS } from '#app/contract/jog-beat';
import { Problem } from '#app/message';
import { act, send } from '../state/commands';
import { useDevices } from '../state/devices';
import { useDialogs } from '../state/dialogs';

/** The direction of the jog now held, if one is. */
export const useHeldJog = create<{ direction?: number }>(() => ({}));

let heartbeat: ReturnType<typeof setInterval> | undefined;

export function releaseJog(): void {
  if (heartbeat === undefined) return;
  act('jog.release', {});
  clearInterval(heartbeat);
  heartbeat = undefined;
  useHeldJog.setState({ direction: undefined });
}

/** Settles when the jog has started. It then runs until anything at all suggests that the user has let go. */
export async function holdJog(jog: Args<'jog.start'>): Promise<void> {
  if (heartbeat !== undefined) return;
  const mine = setInterval(() => void send('jog.beat', {}).catch(releaseJog), JOG_BEAT_MS);
  heartbeat = mine;
  useHeldJog.setState({ direction: jog.direction });
  try {
    await send('jog.start', jog);
  } catch (error) {
    // A tap so short that its release overtook its start is no failure.
    if (heartbeat !== mine && error instanceof Problem && error.detail.key === 'command.cancelled') return;
    if (heartbeat === mine) releaseJog();
    throw error;
  }
}

export function isTextEntry(target: EventTarget | null): boolean {
  return target instanceof Element && target.matches('input:not([type=radio], [type=checkbox]), textarea, select');
}

const capture = { capture: true };
// Any key's release counts, so letting go of the modifier first ends the jog too.
for (const type of ['keyup', 'pointerup', 'pointercancel', 'pointerdown', 'contextmenu', 'dragstart', 'pagehide']) {
  addEventListener(type, releaseJog, capture);
}
addEventListener('blur', releaseJog);
document.addEventListener('visibilitychange', releaseJog);
addEventListener('keydown', ({ repeat }) => repeat || releaseJog(), capture);
addEventListener('focusin', ({ target }) => isTextEntry(target) && releaseJog(), capture);
useDialogs.subscribe(releaseJog);
useDevices.subscribe(releaseJog);
