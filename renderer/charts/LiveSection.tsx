import { Eraser, Pause, Play, SlidersHorizontal } from 'lucide-react';
import { useState, type ReactNode, type RefObject } from 'react';
import { useStore } from 'zustand';
import { useStale } from '../state/card';
import { useText } from '../state/text';
import { Badge } from '../widgets/Badge';
import { IconButton } from '../widgets/Button';
import { Section } from '../widgets/Section';
import type { AxisRecorder } from './axis-recorder';
import styles from './charts.module.css';
import { SaveImageButton } from './SaveImageButton';
import type { ChartHandle } from './TimeChart';

interface LiveSectionProps {
  title: string;
  fileName: string;
  className?: string;
  recorder: AxisRecorder;
  chart: RefObject<ChartHandle | null>;
  settings: ReactNode;
  children: ReactNode;
}

/** The box and the buttons that the Speed Chart and the Path Plot share. */
export function LiveSection({ title, fileName, className, recorder, chart, settings, children }: LiveSectionProps) {
  const t = useText();
  const running = useStore(recorder.running);
  const stale = useStale();
  const [unfolded, setUnfolded] = useState(false);

  function clear(): void {
    recorder.clear();
    chart.current?.resetZoom();
  }

  const actions = (
    <>
      {!running && <Badge tone="warning">{t('chart.stopped')}</Badge>}
      {running && stale && <Badge tone="warning">{t('lamp.stale')}</Badge>}
      <IconButton
        icon={running ? Pause : Play}
        label={t(running ? 'chart.stop' : 'chart.start')}
        onClick={() => recorder.setRunning(!running)}
      />
      <IconButton icon={Eraser} label={t('chart.clear')} onClick={clear} />
      <SaveImageButton name={fileName} canvas={() => chart.current?.picture()} />
      <IconButton
        icon={SlidersHorizontal}
        label={t('chart.settings')}
        aria-pressed={unfolded}
        onClick={() => setUnfolded(!unfolded)}
      />
    </>
  );
  return (
    <Section title={title} actions={actions} className={className}>
      <div className={styles.body}>
        {unfolded && <div className={styles.settings}>{settings}</div>}
        {children}
      </div>
    </Section>
  );
}
