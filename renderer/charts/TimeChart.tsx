import 'uplot/dist/uPlot.min.css';
import { ZoomOut } from 'lucide-react';
import { useImperativeHandle, useLayoutEffect, useRef, useState, type Ref } from 'react';
import { useText } from '../state/text';
import { Button } from '../widgets/Button';
import { Chart } from './chart';
import styles from './charts.module.css';
import type { ChartOptions, ChartSeries, Range } from './model';
import { seriesCss } from './palette';

export interface ChartHandle {
  /** For `SaveImageButton`: the chart with its axes, title and legend. */
  picture(): HTMLCanvasElement | undefined;
  /** Zooms to an x range. */
  show(range: Range): void;
  resetZoom(): void;
}

interface TimeChartProps extends ChartOptions {
  /** Its accessible name, and a saved image's title. Its accessible description gives each curve's range. */
  label: string;
  /** For a panel that names the curves itself. A saved image has the legend all the same. */
  hideLegend?: boolean;
  ref?: Ref<ChartHandle>;
}

/** Fills its box: give it a flex column, such as a `Section`, or a grid cell. */
export function TimeChart({ label, hideLegend, ref, ...options }: TimeChartProps) {
  const t = useText();
  const box = useRef<HTMLDivElement>(null);
  const selection = useRef<HTMLDivElement>(null);
  const chart = useRef<Chart>(undefined);
  const [zoomed, setZoomed] = useState(false);

  useLayoutEffect(() => {
    if (chart.current) chart.current.update(options);
    else if (box.current && selection.current) {
      chart.current = new Chart(box.current, selection.current, options, setZoomed);
    }
  }, [options]);

  useLayoutEffect(
    () => () => {
      chart.current?.destroy();
      chart.current = undefined;
    },
    [],
  );

  useImperativeHandle(
    ref,
    () => ({
      picture: () => chart.current?.picture(label),
      show: (range) => chart.current?.show(range),
      resetZoom: () => chart.current?.resetZoom(),
    }),
    [label],
  );

  return (
    <div className={styles.chart}>
      <div className={styles.area}>
        {/* oxlint-disable-next-line jsx-a11y/no-noninteractive-tabindex -- keys pan and zoom it */}
        <div ref={box} className={styles.plot} role="img" aria-label={label} tabIndex={0} />
        <div ref={selection} className={styles.selection} hidden />
        {zoomed && (
          <Button icon={ZoomOut} className={styles.reset} onClick={() => chart.current?.resetZoom()}>
            {t('chart.resetZoom')}
          </Button>
        )}
      </div>
      {!hideLegend && <Legend series={options.series} />}
    </div>
  );
}

export function Swatch({ color, dashed }: Pick<ChartSeries, 'color' | 'dashed'>) {
  const style = { borderColor: seriesCss(color), borderTopStyle: dashed ? 'dotted' : 'solid' } as const;
  return <span className={styles.swatch} style={style} />;
}

function Legend({ series }: { series: readonly ChartSeries[] }) {
  const t = useText();
  return (
    <ul className={styles.legend} aria-label={t('chart.legend')}>
      {series.map(
        ({ label, hidden, color, dashed }, index) =>
          !hidden && (
            <li key={index}>
              <Swatch color={color} dashed={dashed} />
              {label}
            </li>
          ),
      )}
    </ul>
  );
}
