import { CircleAlert, Play } from 'lucide-react';
import { memo } from 'react';
import { valuesOf } from '#app/formats/path/columns';
import { formatNumber } from '#app/numbers';
import type { RowFault } from '#app/path/check';
import { DELAY, MoveMode, PATH_COMMANDS, type PathSegment } from '#app/path/commands';
import { supportedCommands } from '#app/path/group';
import { useText, type Translator } from '../../../state/text';
import styles from './editor.module.css';
import { applies, Column, fieldOf, isChoice, type Sheet } from './sheet';
import { committedRows, setCell, useEditor, type Cell } from './store';

export const ROW_HEIGHT = 24;
export const CURSOR_ID = 'path-cursor';

function textOf(t: Translator, column: number, value: number): string {
  if (column === Column.Cmd) return PATH_COMMANDS[value]?.name ?? String(value);
  if (column === Column.Mode) return t(value === MoveMode.Blending ? 'editor.blending' : 'editor.noBlending');
  return formatNumber(value);
}

function choicesFor(column: number, { setup, absolute }: Sheet): number[] {
  if (column === Column.Mode) return Object.values(MoveMode);
  return supportedCommands(setup.interpolation, setup.axes.length)
    .filter((command) => command.absolute !== !absolute)
    .map(({ number }) => number);
}

function ChoiceCell({ cell, value, label, sheet }: { cell: Cell; value: number; label: string; sheet: Sheet }) {
  const t = useText();
  return (
    <select
      aria-label={label}
      tabIndex={-1}
      value={value}
      onChange={(event) => setCell(cell, Number(event.target.value))}
    >
      {[...new Set([...choicesFor(cell.column, sheet), value])].map((choice) => (
        <option key={choice} value={choice}>
          {textOf(t, cell.column, choice)}
        </option>
      ))}
    </select>
  );
}

function takeFocus(input: HTMLInputElement | null): void {
  input?.focus();
  input?.setSelectionRange(input.value.length, input.value.length);
}

function commitIfSound(): void {
  try {
    if (document.hasFocus()) committedRows();
  } catch {
    // The text stays in its cell, and whatever next needs the rows says what is wrong with it.
  }
}

function NumberCell({ label, shown }: { label: string; shown: string }) {
  const typed = useEditor((editor) => editor.typed);
  if (typed === undefined) return shown;
  return (
    <input
      ref={takeFocus}
      aria-label={label}
      inputMode="decimal"
      autoComplete="off"
      value={typed}
      onChange={(event) => useEditor.setState({ typed: event.target.value })}
      onBlur={commitIfSound}
    />
  );
}

interface GridRowProps {
  index: number;
  row: PathSegment;
  sheet: Sheet;
  faults?: readonly RowFault[];
  running: boolean;
  /** The selected columns, if the row is in the selection. */
  left?: number;
  right?: number;
  /** The cursor's column, if it is in this row. */
  cursor?: number;
}

export const GridRow = memo(function GridRow({
  index,
  row,
  sheet,
  faults,
  running,
  left = Infinity,
  right = -1,
  cursor,
}: GridRowProps) {
  const t = useText();
  const causes = faults?.map((fault) => t(fault.message)).join('\n');
  return (
    <div
      role="row"
      className={styles.row}
      aria-rowindex={index + 2}
      aria-current={running ? 'step' : undefined}
      data-row={index}
      data-selected={right >= 0 || undefined}
      style={{ top: (index + 1) * ROW_HEIGHT }}
    >
      <div role="rowheader" title={causes}>
        {running && <Play size={11} role="img" aria-label={t('editor.running')} />}
        {causes && <CircleAlert size={13} className={styles.faultMark} role="img" aria-label={causes} />}
        {index + 1}
      </div>
      {valuesOf(row, sheet.axes).map((value, column) => {
        const used = applies(row.cmd, column, sheet.setup);
        const fault = used ? faults?.find(({ field }) => field === fieldOf(column)) : undefined;
        const unit = row.cmd === DELAY && column === Column.VelHigh ? ' ms' : '';
        const shown = used || (value !== 0 && !isChoice(column)) ? textOf(t, column, value) + unit : '';
        const label = () => t('pathFile.rowField', { row: index + 1, name: sheet.columns[column] ?? '' });
        const editor = () =>
          isChoice(column) ? (
            <ChoiceCell cell={{ row: index, column }} value={value} label={label()} sheet={sheet} />
          ) : (
            <NumberCell label={label()} shown={shown} />
          );
        return (
          <div
            key={column}
            id={column === cursor ? CURSOR_ID : undefined}
            role="gridcell"
            aria-selected={column >= left && column <= right}
            aria-disabled={!used}
            aria-invalid={fault !== undefined}
            title={fault && t(fault.message)}
            data-column={column}
            data-cursor={column === cursor || undefined}
          >
            {column === cursor && used ? editor() : shown}
          </div>
        );
      })}
    </div>
  );
});
