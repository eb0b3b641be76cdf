import { FolderOpen, Plus, Save } from 'lucide-react';
import { memo, useEffect, useRef, useState } from 'react';
import { backwardPoints } from '#app/cam/checks';
import { changePoint, flatCam, isEndPoint, removePoints, rescale } from '#app/cam/edit';
import { MAX_CAM_POINTS, type CamTable } from '#app/formats/cam/cam-table';
import { message } from '#app/message';
import type { CamPoint } from '#app/motion/cam-curve';
import { formatNumber } from '#app/numbers';
import { attempt, notify } from '../../../state/notices';
import { useText } from '../../../state/text';
import { Button } from '../../../widgets/Button';
import { Checkbox } from '../../../widgets/Choice';
import { MenuButton } from '../../../widgets/MenuButton';
import { LiveNumberField, NumberField, readNumber } from '../../../widgets/NumberField';
import { Section } from '../../../widgets/Section';
import styles from './editor.module.css';
import { loadIntoEditor, saveFromEditor } from './files';
import {
  COLUMN_KEYS,
  COLUMNS,
  commit,
  currentTable,
  insertTyped,
  isUnsaved,
  select,
  SLOPE_RANGE,
  useEditor,
} from './store';

interface RowProps {
  index: number;
  point: CamPoint;
  fixed: boolean;
  selected: boolean;
  backwards: boolean;
}

const Row = memo(function Row({ index, point, fixed, selected, backwards }: RowProps) {
  const t = useText();
  const row = useRef<HTMLTableRowElement>(null);
  useEffect(() => {
    if (selected) row.current?.scrollIntoView({ block: 'nearest' });
  }, [selected]);

  function toggle(on: boolean): void {
    const others = useEditor.getState().selected.filter((other) => other !== index);
    select(...others, ...(on ? [index] : []));
  }

  return (
    <tr ref={row} data-selected={selected || undefined} data-backwards={backwards || undefined}>
      <th scope="row">
        <span className="row">
          <Checkbox hideLabel label={t('cam.selectPoint', { point: index + 1 })} checked={selected} onChange={toggle} />
          {index + 1}
        </span>
      </th>
      {COLUMN_KEYS.map((key) => (
        <td key={key} onFocus={() => select(index)}>
          <LiveNumberField
            hideLabel
            label={t('camFile.field', { point: index + 1, name: COLUMNS[key] })}
            disabled={fixed && (key === 'x' || key === 'y')}
            value={point[key]}
            onCommit={(value) => commit(changePoint(currentTable(), index, { [key]: value }))}
          />
        </td>
      ))}
    </tr>
  );
});

function NewPoint() {
  const t = useText();
  const fields = useEditor(({ newPoint }) => newPoint);
  const add = () => void attempt(() => insertTyped());
  return (
    <div className={styles.newPoint} role="group" aria-label={t('cam.newPoint')}>
      {COLUMN_KEYS.map((key) => (
        <NumberField
          key={key}
          label={COLUMNS[key]}
          range={key === 'slope' ? SLOPE_RANGE : undefined}
          text={fields[key]}
          onText={(text) => useEditor.setState({ newPoint: { ...fields, [key]: text } })}
          onKeyDown={(event) => event.key === 'Enter' && add()}
        />
      ))}
    </div>
  );
}

function ModuleRange({ table }: { table: CamTable }) {
  const t = useText();
  const [text, setText] = useState<string>();

  function change(): void {
    if (text === undefined) return;
    void attempt(() => {
      const rescaled = rescale(table, readNumber(text, 'ModuleRange'));
      commit(rescaled);
      setText(undefined);
      const reshaped = rescaled.moduleRange !== table.moduleRange && table.points.some(({ slope }) => slope !== 0);
      if (reshaped) notify('warning', message('cam.slopesKept'));
    });
  }

  return (
    <div className={styles.moduleRange}>
      <NumberField
        label="ModuleRange"
        unit={t('unit.pulse')}
        text={text ?? formatNumber(table.moduleRange)}
        pending={text !== undefined}
        onText={setText}
        onKeyDown={({ key }) => key === 'Enter' && change()}
      />
      <Button disabled={text === undefined} onClick={change}>
        {t('cam.change')}
      </Button>
    </div>
  );
}

export function PointTable({ table }: { table: CamTable }) {
  const t = useText();
  const selected = useEditor((editor) => editor.selected);
  const fileName = useEditor((editor) => editor.fileName);
  const unsaved = useEditor(isUnsaved);
  const { points } = table;
  const backwards = backwardPoints(points).flatMap((index) => [index, index + 1]);
  const removable = selected.filter((index) => !isEndPoint(table, index));

  const formats = (['csv', 'bin'] as const).map((format) => ({
    label: t(`cam.format.${format}`),
    onSelect: () => void attempt(() => saveFromEditor(format)),
  }));
  const actions = (
    <>
      <Button look="quiet" icon={FolderOpen} onClick={() => void attempt(loadIntoEditor)}>
        {t('cam.load')}
      </Button>
      <MenuButton items={formats}>
        <Button look="quiet" icon={Save}>
          {t('cam.save')}
        </Button>
      </MenuButton>
    </>
  );
  const count = t('cam.count', { points: points.length, max: MAX_CAM_POINTS });
  return (
    <Section title={t('cam.table')} actions={actions}>
      <p className={styles.file}>{[count, unsaved && t('edit.notSaved'), fileName].filter(Boolean).join(' · ')}</p>
      <div className={`grow scroll ${styles.rows}`}>
        <table className={`table ${styles.cells}`} aria-label={t('cam.table')}>
          <thead>
            <tr>
              <th>{t('cam.rowNumber')}</th>
              {COLUMN_KEYS.map((key) => (
                <th key={key} className="number">
                  {COLUMNS[key]}
                </th>
              ))}
            </tr>
          </thead>
          <tbody>
            {points.map((point, index) => (
              <Row
                key={index}
                index={index}
                point={point}
                fixed={isEndPoint(table, index)}
                selected={selected.includes(index)}
                backwards={backwards.includes(index)}
              />
            ))}
          </tbody>
        </table>
      </div>
      <NewPoint />
      <div className={styles.rowButtons}>
        <Button icon={Plus} onClick={() => void attempt(() => insertTyped())}>
          {t('cam.tool.add')}
        </Button>
        <Button disabled={removable.length === 0} onClick={() => commit(removePoints(table, removable), [])}>
          {t('cam.deleteRow')}
        </Button>
        <Button onClick={() => commit(flatCam(table.moduleRange), [])}>{t('edit.clearAll')}</Button>
      </div>
      <ModuleRange table={table} />
    </Section>
  );
}
