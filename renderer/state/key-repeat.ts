// `event.repeat` is not enough: under X11 a held key counts as pressed anew whenever a modifier changes.

const repeats = new WeakSet<KeyboardEvent>();

export const isRepeat = (event: KeyboardEvent): boolean => repeats.has(event);

/** Also keeps a held Enter from clicking a button again, which would start a new move as soon as the last one ends. */
export function watchKeyRepeat(): void {
  const down = new Set<string>();
  function onKeyDown(event: KeyboardEvent): void {
    if (event.repeat || down.has(event.code)) repeats.add(event);
    down.add(event.code);
    if (isRepeat(event) && event.key === 'Enter' && event.target instanceof HTMLButtonElement) event.preventDefault();
  }
  addEventListener('keydown', onKeyDown, { capture: true });
  addEventListener('keyup', ({ code }) => down.delete(code), { capture: true });
  addEventListener('blur', () => down.clear());
}
