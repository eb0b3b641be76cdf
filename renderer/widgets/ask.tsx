import type { Message } from '#app/message';
import { openDialog } from '../state/dialogs';
import { useText } from '../state/text';
import { Button } from './Button';
import { Dialog } from './Dialog';

interface Question {
  title: Message;
  text: Message;
  /** Says what will happen, not "OK". */
  confirm: Message;
}

function Confirmation({ question, answer }: { question: Question; answer: (yes: boolean) => void }) {
  const t = useText();
  const actions = (
    <>
      <Button onClick={() => answer(false)}>{t('dialog.cancel')}</Button>
      <Button look="primary" onClick={() => answer(true)}>
        {t(question.confirm)}
      </Button>
    </>
  );
  return (
    <Dialog title={t(question.title)} onClose={() => answer(false)} actions={actions}>
      <p>{t(question.text)}</p>
    </Dialog>
  );
}

export function ask(question: Question): Promise<boolean> {
  return new Promise((resolve) => {
    openDialog((close) => (
      <Confirmation
        question={question}
        answer={(yes) => {
          close();
          resolve(yes);
        }}
      />
    ));
  });
}
