import { ipcRenderer } from 'electron';
import { ECHO, ECHO_KEY } from './channels';

ipcRenderer.on(ECHO, () => ipcRenderer.send(ECHO));
addEventListener('keyup', ({ key }) => key === ECHO_KEY && ipcRenderer.send(ECHO), { capture: true });
