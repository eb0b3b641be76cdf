import type { Message } from '#app/message';

const checks = new Set<() => Message | undefined>();

/** An editor's store calls it once. The check names the work that closing would lose, if there is any. */
export function guardUnsaved(check: () => Message | undefined): void {
  checks.add(check);
}

export function unsavedWork(): Message[] {
  return [...checks].flatMap((check) => check() ?? []);
}

addEventListener('beforeunload', (event) => {
  if (unsavedWork().length > 0) event.preventDefault();
});
