import { Cpu, FolderOpen, Info, PanelLeft, RefreshCw, Save, type LucideIcon } from 'lucide-react';
import type { ComponentType } from 'react';
import type { MessageKey } from '#app/message';
import { openSupportPage, quit } from '../link/files';
import { refreshDevices } from '../state/devices';
import { openDialog } from '../state/dialogs';
import { attempt } from '../state/notices';
import { changeSettings, useSettings } from '../state/settings';

/** Something that a menu, the toolbar or both offer. */
export interface Action {
  label: MessageKey;
  icon?: LucideIcon;
  needsCard?: true;
  run: () => unknown;
}

/** A dialog's code is loaded when it is first wanted. */
function dialog(load: () => Promise<{ default: ComponentType<{ onClose: () => void }> }>): Action['run'] {
  return async () => {
    const { default: Content } = await load();
    openDialog((close) => <Content onClose={close} />);
  };
}

const toggleTree = () => changeSettings({ deviceTree: !useSettings.getState().deviceTree });

// prettier-ignore
export const ACTIONS = {
  install: { label: 'action.install', icon: Info, run: dialog(() => import('../dialogs/install/InstallDialog')) },
  refresh: { label: 'action.refresh', icon: RefreshCw, run: refreshDevices },
  save: { label: 'action.save', icon: Save, needsCard: true, run: dialog(() => import('../dialogs/config/SaveDialog')) },
  load: { label: 'action.load', icon: FolderOpen, needsCard: true, run: async () => (await import('../dialogs/config/load')).loadConfig() },
  backups: { label: 'action.backups', needsCard: true, run: dialog(() => import('../dialogs/config/BackupsDialog')) },
  compare: { label: 'action.compare', run: dialog(() => import('../dialogs/config/CompareDialog')) },
  openCapture: { label: 'action.openCapture', run: dialog(() => import('../panels/scope/CaptureDialog')) },
  download: { label: 'action.download', icon: Cpu, needsCard: true, run: dialog(() => import('../dialogs/firmware/FirmwareDialog')) },
  hideTree: { label: 'action.hideTree', icon: PanelLeft, run: toggleTree },
  showTree: { label: 'action.showTree', icon: PanelLeft, run: toggleTree },
  whyNotMoving: { label: 'action.whyNotMoving', needsCard: true, run: dialog(() => import('../dialogs/diagnosis/DiagnosisDialog')) },
  supportBundle: { label: 'action.supportBundle', run: dialog(() => import('../dialogs/support/SupportDialog')) },
  supportPage: { label: 'action.supportPage', run: openSupportPage },
  about: { label: 'action.about', run: dialog(() => import('../dialogs/install/AboutDialog')) },
  exit: { label: 'action.exit', run: quit },
} satisfies Record<string, Action>;

export function perform(action: Action): void {
  void attempt(action.run);
}
