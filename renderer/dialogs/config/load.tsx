import { send } from '../../state/commands';
import { openDialog } from '../../state/dialogs';
import { currentText } from '../../state/text';
import { chooseConfigFile } from './choose-file';
import { PlanDialog } from './PlanDialog';

export async function loadConfig(): Promise<void> {
  const file = await chooseConfigFile('configDialog.load');
  if (!file) return;
  const { name, config, warnings } = file;
  openDialog((close) => (
    <PlanDialog
      title={currentText('configDialog.load')}
      source={name}
      config={config}
      warnings={warnings}
      confirm={currentText('configDialog.loadToCard')}
      apply={(target) => send('config.apply', { ...target, config })}
      onClose={close}
    />
  ));
}
