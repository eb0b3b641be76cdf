import { useMemo, useRef } from 'react';
import { create } from 'zustand';
import { Problem } from '#app/message';
import { useCard } from '../state/card';
import { useText } from '../state/text';
import { Checkbox, Select } from '../widgets/Choice';
import { positionColumn, type AxisRecorder, type PositionKind } from './axis-recorder';
import styles from './charts.module.css';
import { BoundField } from './fields';
import { LiveSection } from './LiveSection';
import type { Bounds, ChartFrame, ChartSeries, ChartSource, Trace } from './model';
import type { Palette } from './palette';
import { padded, rangeOf, union } from './ranges';
import { TimeChart, type ChartHandle } from './TimeChart';
import { useAxisRecorder, type ChartKind } from './use-axis-recorder';

const ANY_BOUND = { min: -1e12, max: 1e12 };
const TRACE_COLOR = 0;
const PREVIEW_COLOR = 7;
const BOTH_WAYS = { x: true, y: true };

/** A polyline: for each of the plot's `axes` in turn, its positions in the driver's units. NaN breaks the line. */
export type Polyline = readonly ArrayLike<number>[];

interface Direction extends Bounds {
  /** Which of the plot's axes, counted from 0. */
  place: number;
  kind: PositionKind;
}

interface XySettings {
  horizontal: Direction;
  vertical: Direction;
  equalScale?: boolean;
}

const DEFAULTS: XySettings = { horizontal: { place: 0, kind: 'command' }, vertical: { place: 1, kind: 'command' } };

/** By card and axes. */
const useXySettings = create<Record<string, XySettings>>(() => ({}));

function xySource(recorder: AxisRecorder, { horizontal, vertical }: XySettings, preview: Polyline | undefined) {
  const { recording, axes } = recorder;
  const shown = ({ place }: Direction) =>
    Float64Array.from(preview?.[place] ?? []).map((position) => position * (axes[place]?.factor ?? 1));
  const fixed: Trace = { x: shown(horizontal), y: shown(vertical) };
  const fixedExtent = rangeOf(fixed.x);
  const pointsOf = ({ place, kind }: Direction) => recording.points(positionColumn(place, kind));

  function recorded(direction: Direction): Float64Array {
    const points = pointsOf(direction);
    return new Float64Array(points.length).map((_, row) => points.y(row));
  }

  const source: ChartSource = {
    subscribe: (listener) => recording.subscribe(listener),
    extent: () => padded(union([fixedExtent, rangeOf(recorded(horizontal))]) ?? [0, 0]),
    read: () => [fixed, { x: recorded(horizontal), y: recorded(vertical) }],
  };

  function markLatest(context: CanvasRenderingContext2D, frame: ChartFrame, palette: Palette): void {
    const [x, y] = [pointsOf(horizontal), pointsOf(vertical)];
    if (x.length === 0) return;
    context.fillStyle = palette.series(TRACE_COLOR);
    context.beginPath();
    context.arc(frame.xToPixel(x.y(x.length - 1)), frame.yToPixel(y.y(y.length - 1), 'y'), 3.5, 0, 2 * Math.PI);
    context.fill();
  }

  return { source, markLatest };
}

interface XyPlotProps {
  /** A path has equal scales, so that a circle looks round, until the user chooses. */
  kind: Exclude<ChartKind, 'speed'>;
  /** The axes to choose from, at least two. At first, the first is horizontal and the second vertical. */
  axes: readonly number[];
  title?: string;
  /** Drawn under the live trace. Keep it with `useMemo`. */
  preview?: Polyline;
  className?: string;
}

export function XyPlot({ kind: chartKind, axes, title, preview, className }: XyPlotProps) {
  const t = useText();
  const chart = useRef<ChartHandle>(null);
  const recorder = useAxisRecorder(chartKind, axes);
  const key = `${useCard().number} ${axes.join()} ${chartKind}`;
  const settings = useXySettings((all) => all[key] ?? DEFAULTS);
  const { horizontal, vertical } = settings;
  const isEqual = settings.equalScale ?? chartKind === 'path';
  const { source, markLatest } = useMemo(() => xySource(recorder, settings, preview), [recorder, settings, preview]);

  function change(part: Partial<XySettings>): void {
    useXySettings.setState({ [key]: { ...settings, ...part } });
    chart.current?.resetZoom();
  }

  function changeDirection(which: 'horizontal' | 'vertical', direction: Direction): void {
    // Equal scales would widen the range that has just been typed.
    const isBounded = direction.min !== settings[which].min || direction.max !== settings[which].max;
    change({ [which]: direction, equalScale: isEqual && !isBounded });
  }

  function labelOf({ place, kind }: Direction): string {
    const { axis = 0, name = 'pulse' } = recorder.axes[place] ?? {};
    return t('chart.inUnit', { what: t('chart.ofAxis', { axis, what: t(`chart.${kind}`) }), unit: t(`unit.${name}`) });
  }

  const series: ChartSeries[] = [
    { label: t('chart.preview'), color: PREVIEW_COLOR, width: 1, hidden: !preview },
    { label: t('chart.trace'), color: TRACE_COLOR },
  ];
  const fields = (
    <>
      {(['horizontal', 'vertical'] as const).map((which) => (
        <DirectionFields
          key={which}
          name={t(`chart.${which}`)}
          axes={axes}
          direction={settings[which]}
          onChange={(direction) => changeDirection(which, direction)}
        />
      ))}
      <div className={styles.line}>
        <Checkbox label={t('chart.equalScale')} checked={isEqual} onChange={(on) => change({ equalScale: on })} />
      </div>
    </>
  );
  const name = title ?? t('chart.pathPlot');
  return (
    <LiveSection
      title={name}
      fileName="path-plot"
      className={className}
      recorder={recorder}
      chart={chart}
      settings={fields}
    >
      <TimeChart
        ref={chart}
        label={name}
        source={source}
        series={series}
        scales={[{ key: 'y', label: labelOf(vertical), min: vertical.min, max: vertical.max }]}
        xLabel={labelOf(horizontal)}
        xBounds={horizontal}
        equalScale={isEqual}
        zoom={BOTH_WAYS}
        overlay={markLatest}
      />
    </LiveSection>
  );
}

interface DirectionFieldsProps {
  name: string;
  axes: readonly number[];
  direction: Direction;
  onChange: (direction: Direction) => void;
}

function DirectionFields({ name, axes, direction, onChange }: DirectionFieldsProps) {
  const t = useText();

  function setBounds(bounds: Bounds): void {
    const next = { ...direction, ...bounds };
    const { min = -Infinity, max = Infinity } = next;
    if (min >= max) throw new Problem('chart.emptyRange', { name, min, max });
    onChange(next);
  }

  return (
    <div className={styles.direction} role="group" aria-label={name}>
      <Select
        label={name}
        value={direction.place}
        choices={axes.map((axis, value) => ({ value, label: t('axis.name', { axis }) }))}
        onChange={(place) => onChange({ ...direction, place })}
      />
      <Select
        label={t('chart.positionType')}
        hideLabel
        value={direction.kind}
        choices={(['command', 'feedback'] as const).map((value) => ({ value, label: t(`chart.${value}`) }))}
        onChange={(kind) => onChange({ ...direction, kind })}
      />
      <BoundField
        label={t('chart.min')}
        range={ANY_BOUND}
        value={direction.min}
        onCommit={(min) => setBounds({ min })}
      />
      <BoundField
        label={t('chart.max')}
        range={ANY_BOUND}
        value={direction.max}
        onCommit={(max) => setBounds({ max })}
      />
    </div>
  );
}
