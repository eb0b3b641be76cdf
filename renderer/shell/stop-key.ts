import { act } from '../state/commands';

export function stopAll(emergency: boolean): void {
  act('stop.all', { emergency });
}

/** Esc is Stop All, whatever has the focus. It is heard before React and does not depend on it. */
export function listenForStopKey(): void {
  let pressSeen = false;
  const onKey = (event: KeyboardEvent) => {
    if (event.key !== 'Escape' && event.code !== 'Escape') return;
    const isPress = event.type === 'keydown';
    // An open drop-down list swallows the press, and only the release arrives.
    if (isPress ? !event.repeat : !pressSeen) stopAll(false);
    pressSeen = isPress;
  };
  addEventListener('keydown', onKey, { capture: true });
  addEventListener('keyup', onKey, { capture: true });
}
