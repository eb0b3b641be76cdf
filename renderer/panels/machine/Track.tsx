import { useState, type PointerEvent } from 'react';
import type { AxisChange, AxisMachineState } from '#app/card/machine';
import styles from './machine.module.css';

export type Span = readonly [from: number, to: number];
type Movable = 'limitNegative' | 'limitPositive' | 'originStart';

const MOST_MARKS = 120;

interface TrackProps {
  label: string;
  axis: AxisMachineState;
  /** The stretch of the machine that is drawn, in pulses. */
  span: Span;
  /** Where the carriage has been, oldest first. With it the track is tall, and names its switches. */
  trail?: readonly number[];
  onChange: (change: Omit<AxisChange, 'axis'>) => void;
}

function indexMarks({ indexOffset, indexPeriod }: AxisMachineState, [from, to]: Span): number[] {
  const first = indexOffset + Math.ceil((from - indexOffset) / indexPeriod) * indexPeriod;
  const count = Math.floor((to - first) / indexPeriod) + 1;
  return count > MOST_MARKS ? [] : Array.from({ length: Math.max(0, count) }, (_, mark) => first + mark * indexPeriod);
}

/** One axis of the machine. Its switches can be dragged; the fields below the drawing do the same by keyboard. */
export function Track({ label, axis: actual, span, trail, onChange }: TrackProps) {
  const [drag, setDrag] = useState<{ what: Movable; fromX: number; pulsesPerPixel: number; by: number }>();
  const axis = drag ? { ...actual, [drag.what]: actual[drag.what] + drag.by } : actual;
  const [from, to] = span;
  const share = (place: number) => Math.min(105, Math.max(-5, (100 * (place - from)) / (to - from)));
  const x = (place: number) => `${share(place)}%`;

  function begin(what: Movable, { currentTarget, clientX, pointerId }: PointerEvent<SVGRectElement>): void {
    currentTarget.setPointerCapture(pointerId);
    setDrag({
      what,
      fromX: clientX,
      pulsesPerPixel: (to - from) / (currentTarget.ownerSVGElement?.clientWidth ?? 1),
      by: 0,
    });
  }

  function finish(): void {
    if (drag && drag.by !== 0) onChange({ [drag.what]: axis[drag.what] });
    setDrag(undefined);
  }

  const switches = [
    {
      what: 'limitNegative',
      name: 'LMT−',
      start: -Infinity,
      end: axis.limitNegative,
      pressed: axis.pressed.limitNegative,
    },
    {
      what: 'limitPositive',
      name: 'LMT+',
      start: axis.limitPositive,
      end: Infinity,
      pressed: axis.pressed.limitPositive,
    },
    {
      what: 'originStart',
      name: 'ORG',
      start: axis.originStart,
      end: axis.originStart + axis.originWidth,
      pressed: axis.pressed.origin,
    },
  ] as const;

  return (
    <svg className={trail ? styles.closeUp : styles.track} role="img" aria-label={label}>
      {indexMarks(axis, span).map((mark) => (
        <g key={mark}>
          <line
            className={styles.index}
            x1={x(mark)}
            x2={x(mark)}
            y1={trail ? 14 : '30%'}
            y2={trail ? '100%' : '70%'}
          />
          {trail && (to - from) / axis.indexPeriod < 12 && (
            <text x={x(mark)} y={11}>
              EZ {mark}
            </text>
          )}
        </g>
      ))}
      {switches.map(({ what, name, start, end, pressed }) => (
        <g
          key={what}
          className={what === 'originStart' ? styles.origin : styles.limit}
          data-pressed={pressed || undefined}
        >
          <rect
            x={x(start)}
            width={`${Math.max(0.3, share(end) - share(start))}%`}
            y={trail ? 14 : 0}
            height="100%"
            onPointerDown={(event) => begin(what, event)}
            onPointerMove={({ clientX }) =>
              drag && setDrag({ ...drag, by: Math.round((clientX - drag.fromX) * drag.pulsesPerPixel) })
            }
            onPointerUp={finish}
            onPointerCancel={() => setDrag(undefined)}
          />
          {trail && (
            <text x={`${(share(start) + share(end)) / 2}%`} y="96%">
              {name}
            </text>
          )}
        </g>
      ))}
      <line className={styles.rail} x1={0} x2="100%" y1={trail ? 28 : '50%'} y2={trail ? 28 : '50%'} />
      {trail && (
        <svg y={38} height="55%" viewBox={`0 0 100 ${Math.max(trail.length, 60)}`} preserveAspectRatio="none">
          <polyline
            className={styles.trail}
            points={trail.map((place, step) => `${share(place)},${trail.length - step}`).join(' ')}
          />
        </svg>
      )}
      <svg
        x={x(axis.position)}
        y={trail ? 28 : '50%'}
        overflow="visible"
        className={styles.carriage}
        data-stalled={axis.stalled || undefined}
      >
        <rect x={-11} y={-7} width={22} height={14} rx={3} />
        <line y1={-7} y2={7} />
      </svg>
    </svg>
  );
}
