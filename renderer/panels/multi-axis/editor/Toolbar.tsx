import { FilePlus, FolderOpen, Redo2, Save, Undo2 } from 'lucide-react';
import { useState } from 'react';
import { MAX_SEGMENTS } from '#app/path/commands';
import type { originOf } from '#app/path/edit';
import { useCard } from '../../../state/card';
import { canRedo, canUndo } from '../../../state/history';
import { attempt } from '../../../state/notices';
import { useText } from '../../../state/text';
import { Button, IconButton } from '../../../widgets/Button';
import { Segmented } from '../../../widgets/Choice';
import { MenuButton } from '../../../widgets/MenuButton';
import { NumberField, readNumber } from '../../../widgets/NumberField';
import styles from './editor.module.css';
import { addRows, deleteRows, switchOrigin } from './edits';
import { newPath, openPath, savePath } from './files';
import type { Sheet } from './sheet';
import { isUnsaved, redoEdit, setRows, undoEdit, useEditor } from './store';

const COUNT_RANGE = { min: 1, max: MAX_SEGMENTS, integer: true };
const doing = (work: () => unknown) => () => void attempt(work);

export function Toolbar({ sheet, origin }: { sheet: Sheet; origin: ReturnType<typeof originOf> }) {
  const t = useText();
  const { axes } = useCard();
  const history = useEditor((editor) => editor.history);
  const name = useEditor((editor) => editor.name) ?? t('editor.untitled');
  const unsaved = useEditor(isUnsaved);
  const [count, setCount] = useState('1');
  const empty = history.present.length === 0;
  const add = (where: 'before' | 'after') =>
    doing(() => addRows(readNumber(count, t('editor.count'), COUNT_RANGE), where, sheet));
  const formats = (['csv', 'bin'] as const).map((extension) => ({
    label: t(`editor.saveAs.${extension}`),
    onSelect: doing(() => savePath(extension, axes)),
  }));
  return (
    <div className={styles.toolbar}>
      <IconButton icon={FilePlus} label={t('editor.new')} onClick={doing(newPath)} />
      <IconButton icon={FolderOpen} label={t('editor.open')} onClick={doing(openPath)} />
      <MenuButton items={formats}>
        <IconButton icon={Save} label={t('editor.save')} disabled={empty} />
      </MenuButton>
      <IconButton icon={Undo2} label={t('edit.undo')} disabled={!canUndo(history)} onClick={undoEdit} />
      <IconButton icon={Redo2} label={t('edit.redo')} disabled={!canRedo(history)} onClick={redoEdit} />
      <span className={styles.name} title={name}>
        {name}
        {unsaved && <span className="muted"> · {t('edit.notSaved')}</span>}
      </span>
      <Segmented
        hideLabel
        label={t('group.origin')}
        value={origin ?? (sheet.absolute ? 'absolute' : 'relative')}
        choices={[
          { value: 'relative', label: t('move.relative') },
          { value: 'absolute', label: t('move.absolute') },
        ]}
        onChange={(chosen) => void attempt(() => switchOrigin(chosen === 'absolute', sheet))}
      />
      <span className={styles.count} title={t('editor.count')}>
        <NumberField
          hideLabel
          label={t('editor.count')}
          unit={t('editor.rowsUnit')}
          range={COUNT_RANGE}
          text={count}
          onText={setCount}
        />
      </span>
      <Button title={t('editor.addHint')} onClick={add('after')}>
        {t('editor.add')}
      </Button>
      <Button title={t('editor.insertHint')} onClick={add('before')}>
        {t('editor.insert')}
      </Button>
      <Button disabled={empty} onClick={deleteRows}>
        {t('editor.delete')}
      </Button>
      <Button disabled={empty} onClick={() => setRows([])}>
        {t('edit.clearAll')}
      </Button>
    </div>
  );
}
