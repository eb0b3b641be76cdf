import { CLOSE_EVENT } from '#app/contract/closing';
import { message } from '#app/message';
import { attempt } from '../state/notices';
import { currentText } from '../state/text';
import { unsavedWork } from '../state/unsaved';
import { ask } from '../widgets/ask';
import { quit } from './files';

/** Asks before the window closes over unsaved work. Motion has been stopped by then. */
export function guardClosing(): void {
  let state: 'working' | 'asking' | 'discarding' = 'working';

  async function askToDiscard(work: string): Promise<void> {
    state = 'asking';
    const discard = await ask({
      title: message('unsaved.title'),
      text: message('closing.question', { work }),
      confirm: message('closing.discard'),
    });
    state = discard ? 'discarding' : 'working';
    if (discard) await quit();
  }

  addEventListener(CLOSE_EVENT, (event) => {
    const work = unsavedWork().map((item) => currentText(item));
    if (work.length === 0 || state === 'discarding') return;
    event.preventDefault();
    if (state === 'working') void attempt(() => askToDiscard(work.join(' ')));
  });
}
