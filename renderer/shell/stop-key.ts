import { act } from '../state/commands';
import { watchKeyRepeat } from '../state/key-repeat';

export function stopAll(emergency: boolean): void {
  act('stop.all', { emergency });
}

/** Esc is Stop All, whatever has the focus. It is heard before React and does not depend on it. */
export function listenForStopKey(): void {
  // A key that is still held must not undo a stop.
  watchKeyRepeat();
  let pressSeen = false;
  const onKey = (event: KeyboardEvent) => {
    if (event.key !== 'Escape' && event.code !== 'Escape') return;
    const isPress = event.type === 'keydown';
    // An open drop-down list swallows the press, and only its repeats or its release arrive.
    if (!pressSeen || (isPress && !event.repeat)) stopAll(false);
    pressSeen = isPress;
  };
  addEventListener('keydown', onKey, { capture: true });
  addEventListener('keyup', onKey, { capture: true });
}
