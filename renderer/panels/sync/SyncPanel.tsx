import { AxesBar } from './AxesBar';
import { CamEditor } from './editor/CamEditor';
import { RunView } from './RunView';
import { useSetup } from './setup';

export default function SyncPanel() {
  const [{ view }] = useSetup();
  return (
    <div className="stack">
      <AxesBar />
      {view === 'run' ? <RunView /> : <CamEditor />}
    </div>
  );
}
