import { setTimeout as pause } from 'node:timers/promises';
import { app, dialog, type WebContents } from 'electron';
import type { Language } from '#app/languages';
import { message } from '#app/message';
import { translate } from '#locales/translate';

/** A page that hangs must not keep the window open, and the axes running. */
const ANSWER_WITHIN_MS = 2000;

/** The page objects to closing as it does in a browser: by cancelling `beforeunload`. */
async function hasUnsavedWork(contents: WebContents): Promise<boolean> {
  const ask = contents.executeJavaScript("!dispatchEvent(new Event('beforeunload', { cancelable: true }))");
  return (await Promise.race([ask.catch(() => false), pause(ANSWER_WITHIN_MS)])) === true;
}

/** Whether the window may close. The question has no parent window, so Stop All stays within reach. */
export async function confirmClose(contents: WebContents, language: Language): Promise<boolean> {
  if (!(await hasUnsavedWork(contents))) return true;
  const { response } = await dialog.showMessageBox({
    type: 'warning',
    title: app.name,
    message: translate(language, message('host.unsaved')),
    buttons: [message('host.unsaved.keep'), message('host.unsaved.discard')].map((text) => translate(language, text)),
    defaultId: 0,
    cancelId: 0,
    noLink: true,
  });
  return response === 1;
}
