import './styles/theme.css';
import './styles/base.css';
import './widgets/widgets.css';
import { createRoot } from 'react-dom/client';
import { resumeDownloads } from './dialogs/firmware/resume';
import { guardClosing } from './link/closing';
import { Shell } from './shell/Shell';
import { listenForStopKey } from './shell/stop-key';
import { listDevices } from './state/devices';
import { loadSettings } from './state/settings';
import { followStatus } from './state/status';

listenForStopKey();
guardClosing();
void resumeDownloads();
void followStatus();
void listDevices();
void loadSettings().then(() => {
  const root = document.getElementById('root');
  if (root) createRoot(root).render(<Shell />);
});
