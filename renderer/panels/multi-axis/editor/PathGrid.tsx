import { defaultRangeExtractor, useVirtualizer } from '@tanstack/react-virtual';
import {
  useCallback,
  useEffect,
  useMemo,
  useRef,
  type CSSProperties,
  type KeyboardEvent,
  type MouseEvent,
} from 'react';
import type { RowFault } from '#app/path/check';
import { attempt } from '../../../state/notices';
import { useText } from '../../../state/text';
import styles from './editor.module.css';
import { copySelection, deleteSelection, paste, selectRows } from './edits';
import { CURSOR_ID, GridRow, ROW_HEIGHT } from './GridRow';
import { actionFor, startTyping } from './keys';
import { columnWidths, type Sheet } from './sheet';
import { blockOf, select, useEditor, useRows } from './store';

interface PathGridProps {
  sheet: Sheet;
  faults: readonly RowFault[];
  runningRow?: number;
}

function byRow(faults: readonly RowFault[]): Map<number, RowFault[]> {
  const rows = new Map<number, RowFault[]>();
  for (const fault of faults) rows.set(fault.row, [...(rows.get(fault.row) ?? []), fault]);
  return rows;
}

/** The browser sends these to the page rather than to the table, which holds no text selection. */
function listenToClipboard(grid: HTMLElement, sheet: Sheet): () => void {
  function onClipboard(event: ClipboardEvent): void {
    const { clipboardData, type } = event;
    if (!clipboardData || !grid.contains(document.activeElement) || useEditor.getState().typed !== undefined) return;
    event.preventDefault();
    grid.focus();
    void attempt(() => {
      if (type === 'paste') paste(clipboardData.getData('text/plain'), sheet);
      else clipboardData.setData('text/plain', copySelection(sheet));
      if (type === 'cut') deleteSelection(sheet);
    });
  }
  const ended = new AbortController();
  for (const type of ['copy', 'cut', 'paste'] as const) document.addEventListener(type, onClipboard, ended);
  return () => ended.abort();
}

/** A press starts a selection, and a drag or Shift extends it. A row's number stands for the whole row. */
function pointAt(target: Element, extend: boolean, sheet: Sheet): void {
  const row = Number(target.closest<HTMLElement>('[data-row]')?.dataset.row);
  const column = Number(target.closest<HTMLElement>('[data-column]')?.dataset.column);
  if (Number.isNaN(row)) return;
  const { anchor } = useEditor.getState();
  if (Number.isNaN(column)) selectRows(extend ? anchor.row : row, row, sheet);
  else select({ row, column }, extend ? anchor : undefined);
}

export function PathGrid({ sheet, faults, runningRow }: PathGridProps) {
  const t = useText();
  const grid = useRef<HTMLDivElement>(null);
  const dragging = useRef(false);
  const rows = useRows();
  const cursor = useEditor((editor) => editor.cursor);
  const anchor = useEditor((editor) => editor.anchor);
  const block = blockOf({ anchor, cursor });
  const widths = useMemo(() => columnWidths(rows, sheet), [rows, sheet]);
  const faultsByRow = useMemo(() => byRow(faults), [faults]);

  // oxlint-disable-next-line react/incompatible-library -- Nothing here is memoised by a compiler.
  const virtualizer = useVirtualizer({
    count: rows.length,
    getScrollElement: () => grid.current,
    estimateSize: () => ROW_HEIGHT,
    paddingStart: ROW_HEIGHT,
    scrollPaddingStart: ROW_HEIGHT,
    overscan: 6,
    // The cursor's row stays in the page when it is scrolled away, or the focus would go with it.
    rangeExtractor: useCallback(
      (range: Parameters<typeof defaultRangeExtractor>[0]) =>
        [...new Set([...defaultRangeExtractor(range), cursor.row])].sort((a, b) => a - b),
      [cursor.row],
    ),
  });

  useEffect(() => (grid.current ? listenToClipboard(grid.current, sheet) : undefined), [sheet]);
  useEffect(() => {
    document.getElementById(CURSOR_ID)?.scrollIntoView({ block: 'nearest', inline: 'nearest' });
  }, [cursor]);
  useEffect(() => {
    if (runningRow !== undefined && useEditor.getState().typed === undefined) virtualizer.scrollToIndex(runningRow);
  }, [runningRow, virtualizer]);

  /** The cell's own control is about to go, unless a number is being typed in it. */
  function act(action: () => void): void {
    void attempt(() => {
      action();
      if (useEditor.getState().typed === undefined) grid.current?.focus();
    });
  }

  function openChoice(): void {
    const list = grid.current?.querySelector('select');
    list?.focus();
    list?.showPicker();
  }

  function onKeyDown(event: KeyboardEvent): void {
    const action = event.nativeEvent.isComposing ? undefined : actionFor(event, sheet, openChoice);
    if (!action) return;
    event.preventDefault();
    if (action === openChoice) openChoice();
    else act(action);
  }

  function onMouseDown({ target, button, shiftKey, nativeEvent }: MouseEvent): void {
    dragging.current = false;
    if (
      button !== 0 ||
      !(target instanceof Element) ||
      target.matches('input, select') ||
      !target.closest('[data-row]')
    )
      return;
    nativeEvent.preventDefault();
    act(() => {
      pointAt(target, shiftKey, sheet);
      dragging.current = true;
    });
  }

  function onMouseMove({ target, buttons }: MouseEvent): void {
    dragging.current &&= buttons === 1;
    if (dragging.current && target instanceof Element && !target.closest('[data-cursor]'))
      act(() => pointAt(target, true, sheet));
  }

  const layout = {
    '--row': `${ROW_HEIGHT}px`,
    '--columns': widths.map((width) => `minmax(${width}px, ${width}fr)`).join(' '),
    '--least-width': `${widths.reduce((sum, width) => sum + width)}px`,
  } as CSSProperties;
  return (
    <div
      ref={grid}
      className={`scroll ${styles.grid}`}
      style={layout}
      role="grid"
      tabIndex={0}
      aria-label={t('editor.table')}
      aria-multiselectable
      aria-rowcount={rows.length + 1}
      aria-activedescendant={rows.length > 0 ? CURSOR_ID : undefined}
      onKeyDown={onKeyDown}
      onMouseDown={onMouseDown}
      onMouseMove={onMouseMove}
      onDoubleClick={({ target }) => target instanceof Element && target.matches('[data-cursor]') && startTyping(sheet)}
    >
      <div className={styles.rows} role="rowgroup" style={{ height: virtualizer.getTotalSize() }}>
        <div role="row" className={`${styles.row} ${styles.head}`} aria-rowindex={1}>
          <div role="columnheader">#</div>
          {sheet.columns.map((name) => (
            <div key={name} role="columnheader">
              {name}
            </div>
          ))}
        </div>
        {virtualizer.getVirtualItems().map(({ index }) => {
          const row = rows[index];
          const columns = index >= block.top && index <= block.bottom ? { left: block.left, right: block.right } : {};
          return (
            row && (
              <GridRow
                key={index}
                index={index}
                row={row}
                sheet={sheet}
                faults={faultsByRow.get(index)}
                running={index === runningRow}
                cursor={index === cursor.row ? cursor.column : undefined}
                {...columns}
              />
            )
          );
        })}
      </div>
    </div>
  );
}
