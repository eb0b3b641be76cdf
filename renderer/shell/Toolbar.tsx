import { useSelectedCard } from '../state/card';
import { useSettings } from '../state/settings';
import { useText } from '../state/text';
import { Button } from '../widgets/Button';
import { ACTIONS, perform, type Action } from './actions';
import styles from './shell.module.css';

export function Toolbar() {
  const t = useText();
  const card = useSelectedCard();
  const treeShown = useSettings((settings) => settings.deviceTree);
  const { install, refresh, save, load, download, hideTree, showTree } = ACTIONS;
  const actions: Action[] = [install, refresh, save, load, download, treeShown ? hideTree : showTree];
  return (
    <div className={styles.toolbar} role="group" aria-label={t('view.toolbar')}>
      {actions.map((action, place) => (
        // Keyed by place, so that the tree's button keeps the focus as it changes.
        <Button
          key={place}
          look="quiet"
          icon={action.icon}
          disabled={action.needsCard && !card}
          onClick={() => perform(action)}
        >
          {t(action.label)}
        </Button>
      ))}
    </div>
  );
}
