import { useMemo, type ComponentType } from 'react';
import type { Preview } from '#app/path/preview';
import { SpeedChart } from '../../charts/SpeedChart';
import { useAxisRecorder } from '../../charts/use-axis-recorder';
import { XyPlot, type Polyline } from '../../charts/XyPlot';
import { useText } from '../../state/text';
import { Banner } from '../../widgets/Banner';
import { useGroup } from './GroupProvider';
import { MoveButton } from './InterpolationTab';
import { useMove } from './move';
import styles from './multi-axis.module.css';
import { usePath } from './run/path';
import { RunBar } from './run/RunBar';
import { usePanel } from './store';

interface ChartProps {
  members: readonly number[];
  preview?: Preview;
}

function polylineOf({ rows, extents }: Preview): Polyline {
  const axes = extents.length;
  const count = rows.reduce((sum, { points }) => sum + points.length / axes, 0);
  return Array.from({ length: axes }, (_, place) => {
    const positions = new Float64Array(count);
    let filled = 0;
    for (const { points } of rows) {
      for (let at = place; at < points.length; at += axes) positions[filled++] = points[at] ?? 0;
    }
    return positions;
  });
}

function Plot({ members, preview }: ChartProps) {
  const line = useMemo(() => preview && polylineOf(preview), [preview]);
  return <XyPlot kind="path" className="grow" axes={members} preview={line} />;
}

const Speed = ({ members }: ChartProps) => <SpeedChart className="grow" axes={members} />;

interface RunnerProps {
  members: readonly number[];
  Chart: ComponentType<ChartProps>;
}

function WithMove({ members, Chart }: RunnerProps) {
  const t = useText();
  const { form, preview, fault, start } = useMove();
  const summary = t('group.moveSummary', {
    kind: t(`group.kind.${form.kind}`),
    end: preview?.end.join(', ') ?? '',
    seconds: preview?.duration?.toFixed(2) ?? '–',
  });
  return (
    <>
      <Chart members={members} preview={preview} />
      <div className={styles.run}>
        <div className="row">
          <MoveButton onClick={start} />
          <span className="hint">{fault ? t(fault.message) : summary}</span>
        </div>
      </div>
    </>
  );
}

function WithPath({ members, Chart }: RunnerProps) {
  const { preview, isLoaded } = usePath();
  return (
    <>
      <Chart members={members} preview={preview} />
      <RunBar isLoaded={isLoaded} />
    </>
  );
}

/** A chart, above the controls of whichever was shown last: the interpolation or the path. */
function ChartTab({ Chart }: Pick<RunnerProps, 'Chart'>) {
  const t = useText();
  const { report, formed } = useGroup();
  const Runner = usePanel(({ motion }) => motion) === 'move' ? WithMove : WithPath;
  return (
    <div className="stack">
      {report && formed ? (
        <Runner members={report.members} Chart={Chart} />
      ) : (
        <Banner tone="info">{t('group.tooFewAxes')}</Banner>
      )}
    </div>
  );
}

/** Starts the two charts' recordings with the group, so that they have what ran before their tab was first opened. */
export function ChartRecordings() {
  const { report, formed } = useGroup();
  return report && formed && <Recordings members={report.members} />;
}

function Recordings({ members }: Pick<ChartProps, 'members'>) {
  useAxisRecorder('path', members);
  useAxisRecorder('speed', members);
  return null;
}

export const PathPlotTab = () => <ChartTab Chart={Plot} />;
export const SpeedChartTab = () => <ChartTab Chart={Speed} />;
