import { Copy } from 'lucide-react';
import { utilityRow, versionRows } from '#app/firmware/version-table';
import { message, type Message } from '#app/message';
import { useSelectedCard } from '../../state/card';
import { attempt, notify } from '../../state/notices';
import { usePolled } from '../../state/polled';
import { useVersion } from '../../state/settings';
import { useText } from '../../state/text';
import { Banner } from '../../widgets/Banner';
import { Button } from '../../widgets/Button';
import { Dialog } from '../../widgets/Dialog';
import styles from './install.module.css';
import { SupportButton } from './SupportButton';

const REREAD_MS = 2000;
const COLUMNS = ['name', 'version', 'description'] as const;

export default function InstallDialog({ onClose }: { onClose: () => void }) {
  const t = useText();
  const card = useSelectedCard();
  const utility = useVersion();
  const { value, fault } = usePolled('firmware.versions', { device: card?.number }, REREAD_MS);
  const words = (text: Message | string) => (typeof text === 'string' ? text : t(text));
  const titles = COLUMNS.map((column) => t(`install.${column}`));
  const rows = (value && !fault ? versionRows(value) : [utilityRow(utility)]).map((row) =>
    COLUMNS.map((column) => words(row[column])),
  );

  async function copy(): Promise<void> {
    const lines = [titles, ...rows, ...(fault ? [[t(fault)]] : [])].map((cells) => `${cells.join('\t')}\n`);
    await navigator.clipboard.writeText(lines.join(''));
    notify('done', message('install.copied'));
  }

  const actions = (
    <>
      <SupportButton />
      <span className="grow" />
      <Button icon={Copy} onClick={() => void attempt(copy)}>
        {t('install.copy')}
      </Button>
      <Button look="primary" onClick={onClose}>
        {t('dialog.close')}
      </Button>
    </>
  );
  return (
    <Dialog title={t('install.title')} onClose={onClose} width={680} actions={actions}>
      <table className={`table ${styles.versions}`}>
        <thead>
          <tr>
            {titles.map((title) => (
              <th key={title} scope="col">
                {title}
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {rows.map(([name, version, description]) => (
            <tr key={name}>
              <th scope="row">{name}</th>
              <td>{version}</td>
              <td className="muted">{description}</td>
            </tr>
          ))}
        </tbody>
      </table>
      {fault && <Banner tone="error">{t(fault)}</Banner>}
      {!fault && !card && <p className="hint">{t('install.noCard')}</p>}
    </Dialog>
  );
}
