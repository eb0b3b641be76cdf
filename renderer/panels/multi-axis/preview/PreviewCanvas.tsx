import {
  useEffect,
  useLayoutEffect,
  useMemo,
  useRef,
  useState,
  type KeyboardEvent,
  type MouseEvent,
  type RefObject,
} from 'react';
import type { Preview } from '#app/path/preview';
import { useCardStatus } from '../../../state/card';
import { useTheme } from '../../../state/settings';
import { useText } from '../../../state/text';
import { useGroup } from '../GroupProvider';
import { drawDot, drawRows, drawScene, penFor } from './draw';
import { rowAt } from './pick';
import styles from './preview.module.css';
import { project, type Projection, type Turn, type View } from './projection';

const FIRST_TURN: Turn = { yaw: -0.6, pitch: 0.5 };
const RADIANS_PER_PIXEL = 0.01;
/** A pointer that moves further between press and release was turning the view. */
const CLICK_PIXELS = 3;
const KEY_PIXELS: Partial<Record<string, [number, number]>> = {
  ArrowLeft: [-10, 0],
  ArrowRight: [10, 0],
  ArrowUp: [0, -10],
  ArrowDown: [0, 10],
};

export interface Marks {
  faultyRows?: readonly number[];
  selectedFrom?: number;
  selectedTo?: number;
  runningRow?: number;
  /** A row's track was clicked. */
  onPick?: (row: number) => void;
}

interface PreviewCanvasProps extends Marks {
  canvas: RefObject<HTMLCanvasElement | null>;
  preview?: Preview;
  view: View;
}

/** Where the group is now. It moves every frame, so it is no part of the canvas. */
function LiveDot({ projection, members }: { projection: Projection; members: readonly number[] }) {
  const translate = useCardStatus((card) => {
    const point = members.map((axis) => card?.axes[axis]?.command ?? 0);
    return card && !card.stale ? `${projection.x(point).toFixed(1)}px ${projection.y(point).toFixed(1)}px` : undefined;
  });
  return translate && <span className={styles.dot} style={{ translate }} />;
}

export function PreviewCanvas({
  canvas,
  preview,
  view,
  faultyRows,
  selectedFrom = 0,
  selectedTo = -1,
  runningRow,
  onPick,
}: PreviewCanvasProps) {
  const t = useText();
  const theme = useTheme();
  const { report, formed, setup } = useGroup();
  const { axes } = setup;
  const box = useRef<HTMLDivElement>(null);
  const [{ width, height }, setSize] = useState({ width: 0, height: 0 });
  const dragged = useRef(0);
  const [turn, setTurn] = useState(FIRST_TURN);

  useLayoutEffect(() => {
    const observer = new ResizeObserver(([entry]) => {
      if (entry) setSize({ width: entry.target.clientWidth, height: entry.target.clientHeight });
    });
    if (box.current) observer.observe(box.current);
    return () => observer.disconnect();
  }, []);

  const drawn = useMemo(() => {
    if (!preview || width === 0 || height === 0) return undefined;
    const scene = { preview, view, axes, projection: project(preview.extents, view, turn, width, height) };
    const backdrop = document.createElement('canvas');
    const pen = penFor(backdrop, width, height);
    if (pen) drawScene(pen, scene, faultyRows ?? []);
    return { scene, backdrop, theme };
  }, [preview, view, axes, turn, width, height, faultyRows, theme]);

  useEffect(() => {
    const pen = canvas.current && penFor(canvas.current, width, height);
    if (!pen || !drawn) return;
    const { scene, backdrop } = drawn;
    const { rows, extents } = scene.preview;
    pen.drawImage(backdrop, 0, 0, width, height);
    drawRows(pen, scene, rows.slice(selectedFrom, selectedTo + 1), 'accent', 3);
    const end = rows[selectedTo]?.points.slice(-extents.length);
    if (end?.length) drawDot(pen, scene.projection, end, 'accent');
    if (runningRow !== undefined) drawRows(pen, scene, [rows[runningRow]], 'ok', 3);
  }, [canvas, drawn, width, height, selectedFrom, selectedTo, runningRow, theme]);

  function turnBy(across: number, down: number): void {
    setTurn(({ yaw, pitch }) => ({
      yaw: yaw + across * RADIANS_PER_PIXEL,
      pitch: Math.max(-Math.PI / 2, Math.min(Math.PI / 2, pitch + down * RADIANS_PER_PIXEL)),
    }));
  }

  function onKeyDown(event: KeyboardEvent): void {
    const pixels = KEY_PIXELS[event.key];
    if (event.ctrlKey || (!pixels && event.key !== 'Home')) return;
    event.preventDefault();
    if (pixels) turnBy(...pixels);
    else setTurn(FIRST_TURN);
  }

  function onClick({ nativeEvent: { offsetX, offsetY } }: MouseEvent): void {
    if (!drawn || !onPick || dragged.current > CLICK_PIXELS) return;
    const row = rowAt(drawn.scene.preview, drawn.scene.projection, offsetX, offsetY);
    if (row !== undefined) onPick(row);
  }

  const turnable = view === '3d';
  return (
    <div ref={box} className={styles.box}>
      <canvas
        ref={canvas}
        role="img"
        aria-label={t(turnable ? 'preview.turnable' : 'preview.flat', { view: view.toUpperCase() })}
        title={turnable ? t('preview.turnable') : undefined}
        tabIndex={turnable ? 0 : undefined}
        onKeyDown={turnable ? onKeyDown : undefined}
        onClick={onClick}
        onPointerDown={({ currentTarget, pointerId }) => {
          dragged.current = 0;
          if (turnable) currentTarget.setPointerCapture(pointerId);
        }}
        onPointerMove={({ currentTarget, pointerId, movementX, movementY }) => {
          if (!currentTarget.hasPointerCapture(pointerId)) return;
          dragged.current += Math.hypot(movementX, movementY);
          turnBy(movementX, movementY);
        }}
      />
      {drawn && formed && report && <LiveDot projection={drawn.scene.projection} members={report.members} />}
    </div>
  );
}
