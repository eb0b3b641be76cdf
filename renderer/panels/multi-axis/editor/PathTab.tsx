import { Maximize2, Minimize2 } from 'lucide-react';
import { useMemo, useState } from 'react';
import { originOf } from '#app/path/edit';
import { useCard } from '../../../state/card';
import { attempt } from '../../../state/notices';
import { useText } from '../../../state/text';
import { IconButton } from '../../../widgets/Button';
import { useGroup } from '../GroupProvider';
import { PreviewPane } from '../preview/PreviewPane';
import { usePath } from '../run/path';
import { RunBar } from '../run/RunBar';
import styles from './editor.module.css';
import { selectRows } from './edits';
import { FaultBar } from './FaultBar';
import { PathGrid } from './PathGrid';
import { endColumns, sheetOf } from './sheet';
import { blockOf, useEditor, useRows } from './store';
import { Toolbar } from './Toolbar';

export function PathTab() {
  const t = useText();
  const card = useCard();
  const { setup } = useGroup();
  const rows = useRows();
  const { reviewed, faults, preview, runningRow, isLoaded } = usePath();
  const [enlarged, setEnlarged] = useState(false);
  const top = useEditor((editor) => blockOf(editor).top);
  const bottom = useEditor((editor) => blockOf(editor).bottom);
  const preferAbsolute = useEditor((editor) => editor.absolute);

  const origin = useMemo(() => originOf(rows), [rows]);
  const axes = useMemo(() => endColumns(rows, card.axes), [rows, card.axes]);
  const absolute = origin === 'absolute' || (origin !== 'relative' && preferAbsolute);
  const sheet = useMemo(() => sheetOf(axes, absolute, setup), [axes, absolute, setup]);
  const faultyRows = useMemo(() => faults.map(({ row }) => row), [faults]);

  return (
    <div className={styles.tab} data-enlarged={enlarged || undefined}>
      <div className={styles.editor}>
        <Toolbar sheet={sheet} origin={origin} />
        <PathGrid sheet={sheet} faults={faults} runningRow={runningRow} />
        <FaultBar faults={faults} reviewed={reviewed} />
      </div>
      <PreviewPane
        preview={preview}
        faultyRows={faultyRows}
        selectedFrom={top}
        selectedTo={bottom}
        runningRow={runningRow}
        onPick={(row) => void attempt(() => selectRows(row, row, sheet))}
      >
        <IconButton
          icon={enlarged ? Minimize2 : Maximize2}
          label={t(enlarged ? 'preview.shrink' : 'preview.enlarge')}
          onClick={() => setEnlarged(!enlarged)}
        />
      </PreviewPane>
      <RunBar isLoaded={isLoaded} />
    </div>
  );
}
