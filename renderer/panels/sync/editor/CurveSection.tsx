import { Redo2, Undo2, WandSparkles } from 'lucide-react';
import { useMemo, useRef, type KeyboardEvent, type PointerEvent } from 'react';
import type { TracePoint } from '#app/cam/checks';
import { dragPoint, isEndPoint } from '#app/cam/edit';
import type { CamTable } from '#app/formats/cam/cam-table';
import type { ChartFrame } from '../../../charts/model';
import { SaveImageButton } from '../../../charts/SaveImageButton';
import { TimeChart, type ChartHandle } from '../../../charts/TimeChart';
import { openDialog } from '../../../state/dialogs';
import { canRedo, canUndo } from '../../../state/history';
import { attempt } from '../../../state/notices';
import { useText } from '../../../state/text';
import { Button, IconButton } from '../../../widgets/Button';
import { Segmented } from '../../../widgets/Choice';
import { Section } from '../../../widgets/Section';
import { camSource } from './cam-source';
import { isInPlot, keyAction, placeAt, pointAt, type Pixel } from './curve-input';
import styles from './editor.module.css';
import { LawsDialog } from './LawsDialog';
import { drawMarks, POSITION_SCALE } from './marks';
import { commit, currentTable, insertTyped, select, travel, useEditor } from './store';

/** A press that slips by less than this selects a point without moving it. */
const SLIP_PX = 3;

/** With room above and below the points for new ones. */
function heightBounds({ moduleRange, points }: CamTable) {
  const heights = points.map(({ y }) => y);
  const [low, high] = [Math.min(...heights), Math.max(...heights)];
  if (low === high) return { min: low - moduleRange / 4, max: high + moduleRange / 2 };
  return { min: low - (high - low) / 4, max: high + (high - low) / 4 };
}

function pixelOf({ currentTarget, clientX, clientY }: PointerEvent): Pixel {
  const { left, top } = currentTarget.getBoundingClientRect();
  return { x: clientX - left, y: clientY - top };
}

function Tools({ picture }: { picture: () => HTMLCanvasElement | undefined }) {
  const t = useText();
  const history = useEditor((editor) => editor.history);
  const tool = useEditor((editor) => editor.tool);
  return (
    <>
      <Segmented
        hideLabel
        label={t('cam.tool')}
        value={tool}
        choices={(['add', 'select'] as const).map((value) => ({ value, label: t(`cam.tool.${value}`) }))}
        onChange={(chosen) => useEditor.setState({ tool: chosen })}
      />
      <Button look="quiet" icon={WandSparkles} onClick={() => openDialog((close) => <LawsDialog onClose={close} />)}>
        {t('cam.laws')}
      </Button>
      <IconButton icon={Undo2} label={t('edit.undo')} disabled={!canUndo(history)} onClick={() => travel('undo')} />
      <IconButton icon={Redo2} label={t('edit.redo')} disabled={!canRedo(history)} onClick={() => travel('redo')} />
      <SaveImageButton name="cam-curve" canvas={picture} />
    </>
  );
}

/** Presses and keys that concern a point are taken on their way down to the chart, which zooms on the rest. */
export function CurveSection({ table, trace }: { table: CamTable; trace: readonly TracePoint[] }) {
  const t = useText();
  const chart = useRef<ChartHandle>(null);
  const frame = useRef<ChartFrame>(undefined);
  const drag = useRef<{ index: number; from: Pixel }>(undefined);
  const selected = useEditor((editor) => editor.selected);
  const tool = useEditor((editor) => editor.tool);
  // The scale ignores a drag until it ends, or the point would run from under the pointer.
  const settled = useEditor(({ history }) => history.present);
  const source = useMemo(() => camSource(trace, ({ position }) => position), [trace]);

  function press(event: PointerEvent<HTMLDivElement>): void {
    const plot = event.target instanceof Element ? event.target.closest<HTMLElement>('[role=img]') : null;
    if (!frame.current || !plot || event.button !== 0 || event.shiftKey) return;
    const from = pixelOf(event);
    const index = pointAt(frame.current, from);
    if (index === undefined && (tool !== 'add' || !isInPlot(frame.current, from))) {
      select();
      return;
    }
    event.stopPropagation();
    plot.focus();
    if (index === undefined) {
      const place = placeAt(frame.current, from);
      void attempt(() => insertTyped(place));
      return;
    }
    select(index);
    if (isEndPoint(table, index)) return;
    drag.current = { index, from };
    event.currentTarget.setPointerCapture(event.pointerId);
  }

  function move(event: PointerEvent): void {
    if (!drag.current || !frame.current) return;
    const { index, from } = drag.current;
    const to = pixelOf(event);
    if (!useEditor.getState().dragged && Math.hypot(to.x - from.x, to.y - from.y) < SLIP_PX) return;
    const place = placeAt(frame.current, to);
    void attempt(() => useEditor.setState({ dragged: dragPoint(currentTable(), index, place) }));
  }

  function drop(): void {
    const { dragged } = useEditor.getState();
    drag.current = undefined;
    if (dragged) commit(dragged);
  }

  function pressKey(event: KeyboardEvent): void {
    const { key, shiftKey, ctrlKey, altKey, metaKey, target } = event;
    if (!frame.current || drag.current || ctrlKey || altKey || metaKey || target instanceof HTMLButtonElement) return;
    const action = keyAction(key, shiftKey, frame.current);
    if (!action) return;
    event.preventDefault();
    event.stopPropagation();
    void attempt(action);
  }

  const index = selected.at(-1) ?? -1;
  const point = table.points[index];
  return (
    <Section title={t('cam.curve')} actions={<Tools picture={() => chart.current?.picture()} />}>
      <div
        className={styles.curve}
        role="application"
        aria-label={t('cam.keys')}
        data-tool={tool}
        onPointerDownCapture={press}
        onPointerMove={move}
        onLostPointerCapture={drop}
        onKeyDownCapture={pressKey}
      >
        <TimeChart
          ref={chart}
          hideLegend
          label={t('cam.curve')}
          source={source}
          series={[{ label: t('cam.slaveAxis'), color: 0 }]}
          scales={[{ key: POSITION_SCALE, label: t('cam.slaveAxis'), ...heightBounds(settled) }]}
          xLabel={t('cam.masterAxis')}
          zoom={{ x: true, y: true }}
          overlay={(context, drawn) => {
            frame.current = drawn;
            drawMarks(context, drawn, table, selected);
          }}
        />
        <p className={styles.keys} aria-hidden>
          {t('cam.keys')}
        </p>
        <output className="sr-only">{point && t('cam.pointAt', { point: index + 1, x: point.x, y: point.y })}</output>
      </div>
    </Section>
  );
}
