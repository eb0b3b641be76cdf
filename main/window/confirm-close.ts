import { setTimeout as pause } from 'node:timers/promises';
import type { WebContents } from 'electron';
import { CLOSE_EVENT } from '#app/contract/closing';

/** A page that hangs must not keep the window open. */
const ANSWER_WITHIN_MS = 4000;

/** Whether the window may close now. A page with unsaved work says no, and asks the user itself. */
export async function confirmClose(contents: WebContents): Promise<boolean> {
  if (contents.isCrashed()) return true;
  const answer = contents.executeJavaScript(`dispatchEvent(new Event('${CLOSE_EVENT}', { cancelable: true }))`);
  return (await Promise.race([answer.catch(() => true), pause(ANSWER_WITHIN_MS)])) !== false;
}
