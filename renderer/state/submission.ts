import { useState } from 'react';
import { describeError, type Message } from '#app/message';

/** For a dialog's main button: whether its work is under way, and why it was last refused, to show in the dialog. */
export function useSubmission() {
  const [busy, setBusy] = useState(false);
  const [refusal, setRefusal] = useState<Message>();

  /** Tells whether the work went through. */
  async function submit(work: () => Promise<void>): Promise<boolean> {
    setBusy(true);
    setRefusal(undefined);
    try {
      await work();
      return true;
    } catch (error) {
      setRefusal(describeError(error));
      return false;
    } finally {
      setBusy(false);
    }
  }

  return { busy, refusal, setRefusal, submit };
}
