import { useEffect } from 'react';
import { CardContext, useSelectedCard } from '../state/card';
import { modelName } from '../state/card-name';
import { useDialogs } from '../state/dialogs';
import { useSettings } from '../state/settings';
import { useText } from '../state/text';
import { AxisStrip } from './AxisStrip';
import { DeviceTree } from './DeviceTree';
import { Guard } from './Guard';
import { MenuBar } from './MenuBar';
import styles from './shell.module.css';
import { StatusBar } from './StatusBar';
import { StopAll } from './StopAll';
import { Toasts } from './Toasts';
import { Toolbar } from './Toolbar';
import { Welcome } from './Welcome';
import { Workspace } from './Workspace';

const PRODUCT = 'Motion Utility';

/** A dialog covers the panel only. All else goes inert, but for the stops, the axes' readings and the messages. */
export function Shell() {
  const t = useText();
  const card = useSelectedCard();
  const toolbar = useSettings((settings) => settings.toolbar);
  const deviceTree = useSettings((settings) => settings.deviceTree);
  const statusBar = useSettings((settings) => settings.statusBar);
  const dialogs = useDialogs(({ open }) => open);
  const covered = dialogs.length > 0;

  useEffect(() => {
    const name = card && (card.simulated ? t('card.simulatedName', { card: modelName(card) }) : card.name);
    document.title = name ? `${name} – ${PRODUCT}` : PRODUCT;
  }, [card, t]);

  return (
    <CardContext value={card}>
      <div className={styles.shell}>
        <header className={styles.top}>
          <h1 className="sr-only">{PRODUCT}</h1>
          <div className={styles.commands} inert={covered}>
            <MenuBar />
            {toolbar && <Toolbar />}
          </div>
          <StopAll />
        </header>
        <div className={styles.body}>
          {deviceTree && <DeviceTree inert={covered} />}
          <main className={styles.main}>
            {card && <AxisStrip />}
            <div className={styles.stage}>
              <div className={styles.workspace} inert={covered}>
                {card ? <Workspace key={card.number} /> : <Welcome />}
              </div>
              {dialogs.map(({ id, content }, depth) => (
                <div key={id} className={styles.scrim} inert={depth < dialogs.length - 1}>
                  <Guard>{content}</Guard>
                </div>
              ))}
              <Toasts />
            </div>
          </main>
        </div>
        {statusBar && <StatusBar />}
      </div>
    </CardContext>
  );
}
