import { useState } from 'react';
import type { Config } from '#app/config/config';
import { BIN_LAYOUTS, writeConfigFile, type BinLayout, type ConfigFormat } from '#app/formats/config/file';
import { describeError, message, type Message } from '#app/message';
import { saveFile } from '../../link/files';
import { useCard } from '../../state/card';
import { send } from '../../state/commands';
import { usePolled } from '../../state/polled';
import { useSubmission } from '../../state/submission';
import { useText } from '../../state/text';
import { Button } from '../../widgets/Button';
import { Segmented } from '../../widgets/Choice';
import { Dialog } from '../../widgets/Dialog';
import { Messages } from '../../widgets/Messages';

const REREAD_MS = 2000;
const FORMATS = (['cfg', 'bin'] as const).map((value) => ({ value, label: `.${value}` }));
const LAYOUTS = BIN_LAYOUTS.map((value) => ({ value, label: value }));

function preview(config: Config, format: ConfigFormat, layout: BinLayout): { warnings: Message[]; cannot?: Message } {
  try {
    return writeConfigFile(format, { config }, layout);
  } catch (error) {
    return { warnings: [], cannot: describeError(error) };
  }
}

export default function SaveDialog({ onClose }: { onClose: () => void }) {
  const t = useText();
  const { number: device, name: card } = useCard();
  const [format, setFormat] = useState<ConfigFormat>('cfg');
  const [layout, setLayout] = useState<BinLayout>('2012');
  const { busy: saving, refusal, submit } = useSubmission();
  const { value: config, fault } = usePolled('config.read', { device }, REREAD_MS);
  const { warnings = [], cannot } = config ? preview(config, format, layout) : {};
  const isNote = ({ key }: Message) => key === 'config.binSuitsDriver';

  async function save(): Promise<void> {
    const { bytes } = writeConfigFile(format, { config: await send('config.read', { device }) }, layout);
    const name = `${/^[\w-]+/.exec(card)?.[0] ?? 'card'}.${format}`;
    const file = await saveFile({ title: t('configDialog.save'), name, bytes });
    if (file !== null) onClose();
  }

  const actions = (
    <>
      <Button onClick={onClose}>{t('dialog.cancel')}</Button>
      <Button look="primary" disabled={!config || cannot !== undefined || saving} onClick={() => void submit(save)}>
        {t('configDialog.saveAs')}
      </Button>
    </>
  );
  return (
    <Dialog title={t('configDialog.save')} width={560} onClose={onClose} actions={actions}>
      <p>{t('configDialog.saveAbout', { card })}</p>
      <div className="fields">
        <Segmented label={t('configDialog.format')} value={format} choices={FORMATS} onChange={setFormat} />
        {format === 'bin' && (
          <Segmented label={t('configDialog.layout')} value={layout} choices={LAYOUTS} onChange={setLayout} />
        )}
      </div>
      <Messages
        tone="info"
        messages={format === 'cfg' ? [message('configDialog.cfgAbout')] : warnings.filter(isNote)}
      />
      <Messages tone="warning" messages={warnings.filter((warning) => !isNote(warning))} />
      <Messages tone="error" messages={[refusal, fault, cannot].filter((entry) => entry !== undefined)} />
    </Dialog>
  );
}
