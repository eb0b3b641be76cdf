import { useEffect, useState } from 'react';
import type { ProgramLanguage } from '#app/contract/field-kit';
import { describeError, type Message } from '#app/message';
import { saveFile } from '../../link/files';
import { useCard } from '../../state/card';
import { send } from '../../state/commands';
import { attempt } from '../../state/notices';
import { useText } from '../../state/text';
import { Banner } from '../../widgets/Banner';
import { Button } from '../../widgets/Button';
import { Segmented } from '../../widgets/Choice';
import { Dialog } from '../../widgets/Dialog';
import styles from './log.module.css';
import { useLogView } from './store';

const LANGUAGES = [
  { value: 'c', label: 'C' },
  { value: 'python', label: 'Python' },
] as const;
const FILE_NAMES = { c: 'program.c', python: 'program.py' };
const PREVIEW_LINES = 1000;

interface Made {
  language: ProgramLanguage;
  text?: string;
  refusal?: Message;
}

/** The program from its steps on: the helpers above them are always the same. */
function Preview({ text }: { text: string }) {
  const t = useText();
  const lines = text.slice(text.search(/^(static void|def) run\(/m)).split('\n');
  const count = lines.length - PREVIEW_LINES;
  return (
    <>
      <textarea
        className={`mono ${styles.program}`}
        aria-label={t('export.preview')}
        readOnly
        wrap="off"
        value={lines.slice(0, PREVIEW_LINES).join('\n')}
      />
      {count > 0 && <p className="hint">{t('export.moreLines', { count })}</p>}
    </>
  );
}

export function ExportDialog({ onClose }: { onClose: () => void }) {
  const t = useText();
  const { number: device, name: card } = useCard();
  const { from, to, language } = useLogView();
  const [made, setMade] = useState<Made>();
  const text = made?.language === language ? made.text : undefined;

  useEffect(() => {
    let wanted = true;
    void send('log.export', { device, language, from: from?.id, to: to?.id })
      .then(
        (program) => ({ text: program }),
        (error: unknown) => ({ refusal: describeError(error) }),
      )
      .then((outcome) => wanted && setMade({ language, ...outcome }));
    return () => {
      wanted = false;
    };
  }, [device, language, from, to]);

  async function save(): Promise<void> {
    const bytes = new TextEncoder().encode(text);
    const file = await saveFile({ title: t('export.save'), name: FILE_NAMES[language], bytes });
    if (file !== null) onClose();
  }

  const actions = (
    <>
      <Button onClick={onClose}>{t('dialog.cancel')}</Button>
      <Button look="primary" disabled={text === undefined} onClick={() => void attempt(save)}>
        {t('export.save')}
      </Button>
    </>
  );
  return (
    <Dialog title={t('export.open')} width={860} onClose={onClose} actions={actions}>
      {made?.refusal ? (
        <Banner tone="error">{t(made.refusal)}</Banner>
      ) : (
        <>
          <div className="row">
            <p className="grow">{t('export.about', { card })}</p>
            <Segmented
              label={t('export.language')}
              hideLabel
              value={language}
              choices={LANGUAGES}
              onChange={(chosen) => useLogView.setState({ language: chosen })}
            />
          </div>
          <Preview text={text ?? ''} />
        </>
      )}
    </Dialog>
  );
}
