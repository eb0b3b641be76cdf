import type { HomeModeName } from '#app/motion/home-modes';
import { SKETCH, type HomeSketch } from '#app/motion/home-sketch';
import { useText } from '../../state/text';
import styles from './dialogs.module.css';

const WIDTH = 600;
const HEIGHT = 210;
const RAIL = 30;
const FIRST_ROW = 58;
const ROW = 22;
const x = (place: number): number => (place * WIDTH) / 100;

/** The switches along the top; below them one arrow for each leg, in order. */
export function HomeDiagram({ mode, sketch }: { mode: HomeModeName; sketch: HomeSketch }) {
  const t = useText();
  const { start, legs, endsInError } = sketch;
  const end = { x: x(legs.at(-1)?.to ?? start), y: FIRST_ROW + Math.max(0, legs.length - 1) * ROW };
  const zones = [
    { name: 'ORG', from: SKETCH.originStart, to: SKETCH.originEnd, className: styles.origin },
    { name: 'LMT+', from: SKETCH.limit, to: 100, className: styles.limit },
  ];
  return (
    <svg
      className={styles.diagram}
      viewBox={`0 0 ${WIDTH} ${HEIGHT}`}
      role="img"
      aria-label={t('home.diagram', { mode })}
    >
      {zones.map(({ name, from, to, className }) => (
        <g key={name}>
          <rect className={className} x={x(from)} y={0} width={x(to - from)} height={HEIGHT} />
          <text x={x((from + to) / 2)} y={20}>
            {name}
          </text>
        </g>
      ))}
      {SKETCH.indexMarks.map((mark) => (
        <g key={mark}>
          <line className={styles.index} x1={x(mark)} x2={x(mark)} y1={RAIL - 4} y2={HEIGHT} />
          <text x={x(mark)} y={20}>
            EZ
          </text>
        </g>
      ))}
      <line className={styles.rail} x1={0} x2={WIDTH} y1={RAIL} y2={RAIL} />
      {legs.map(({ kind, from, to }, row) => {
        const y = FIRST_ROW + row * ROW;
        const back = to > from ? -1 : 1;
        const middle = x((from + to) / 2);
        return (
          <g key={y} className={styles.leg} data-slow={kind === 'c' || kind === 'd' || undefined}>
            <path d={`M${x(from)} ${row === 0 ? y : y - ROW}V${y}H${x(to)}`} />
            <polygon points={`${middle - back * 5},${y} ${middle + back * 4},${y - 4} ${middle + back * 4},${y + 4}`} />
            <text x={middle} y={y - 7}>
              {kind}
            </text>
          </g>
        );
      })}
      <circle className={styles.start} cx={x(start)} cy={FIRST_ROW} r={5} />
      <circle className={endsInError ? styles.failed : styles.end} cx={end.x} cy={end.y} r={5} />
    </svg>
  );
}
