import { FolderOpen } from 'lucide-react';
import { useState } from 'react';
import { diffConfigs } from '#app/config/diff';
import { message, type MessageKey } from '#app/message';
import { DifferenceTable } from '../../properties/DifferenceTable';
import { attempt } from '../../state/notices';
import { useText } from '../../state/text';
import { Banner } from '../../widgets/Banner';
import { Button } from '../../widgets/Button';
import { Dialog } from '../../widgets/Dialog';
import { Messages } from '../../widgets/Messages';
import { chooseConfigFile, type ChosenConfig } from './choose-file';
import styles from './config.module.css';

interface FileSlotProps {
  label: MessageKey;
  file: ChosenConfig | undefined;
  onFile: (file: ChosenConfig) => void;
}

function FileSlot({ label, file, onFile }: FileSlotProps) {
  const t = useText();
  async function choose(): Promise<void> {
    const chosen = await chooseConfigFile(label);
    if (chosen) onFile(chosen);
  }
  return (
    <div className="row grow">
      <Button icon={FolderOpen} onClick={() => void attempt(choose)}>
        {t(label)}
      </Button>
      <span className={file ? styles.route : 'muted'}>{file?.name ?? t('configDialog.noFile')}</span>
    </div>
  );
}

export default function CompareDialog({ onClose }: { onClose: () => void }) {
  const t = useText();
  const [first, setFirst] = useState<ChosenConfig>();
  const [second, setSecond] = useState<ChosenConfig>();
  const differences = first && second && diffConfigs(first.config, second.config);
  const warnings = [first, second].flatMap(
    (file) => file?.warnings.map((cause) => message('file.about', { file: file.name, cause })) ?? [],
  );
  const actions = <Button onClick={onClose}>{t('dialog.close')}</Button>;
  return (
    <Dialog title={t('action.compare')} width={940} onClose={onClose} actions={actions}>
      <div className="row">
        <FileSlot label="configDialog.chooseA" file={first} onFile={setFirst} />
        <FileSlot label="configDialog.chooseB" file={second} onFile={setSecond} />
      </div>
      <Messages tone="warning" messages={warnings} />
      {!differences && <p className="muted">{t('configDialog.compareAbout')}</p>}
      {differences?.length === 0 && <Banner tone="done">{t('config.noDifferences')}</Banner>}
      {differences && differences.length > 0 && (
        <DifferenceTable differences={differences} from={t('configDialog.fileA')} to={t('configDialog.fileB')} />
      )}
    </Dialog>
  );
}
