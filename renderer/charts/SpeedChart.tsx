import { useRef, useState } from 'react';
import { create } from 'zustand';
import { SAMPLED, type Sampled } from '#app/card/status';
import { useText, type Translator } from '../state/text';
import { Checkbox, Select } from '../widgets/Choice';
import { LiveNumberField } from '../widgets/NumberField';
import { speedUnit, type ChartedAxis } from './axis-recorder';
import styles from './charts.module.css';
import { BoundField, ColorSelect, POSITIVE_BOUND } from './fields';
import { LiveSection } from './LiveSection';
import type { ChartScale, ChartSeries } from './model';
import { TimeChart, type ChartHandle } from './TimeChart';
import { useAxisRecorder } from './use-axis-recorder';

const TIME_LENGTH = { min: 0.1, max: 300 };

interface SpeedSettings {
  sources: Record<Sampled, boolean>;
  /** The colours that the user has chosen, by series. */
  colors: Record<number, number>;
  seconds: number;
  maxSpeed?: number;
  maxPosition?: number;
  zoom: { x: boolean; y: boolean };
}

const defaults = (feedback: boolean): SpeedSettings => ({
  sources: { speed: true, command: true, feedback },
  colors: {},
  seconds: 10,
  zoom: { x: true, y: false },
});

const useSpeedSettings = create(() => ({ axis: defaults(true), group: defaults(false) }));

/** In the order of the recording's columns. */
function seriesFor(t: Translator, axes: readonly ChartedAxis[], { sources, colors }: SpeedSettings): ChartSeries[] {
  const isGroup = axes.length > 1;
  const speed = { label: t(isGroup ? 'chart.pathSpeed' : 'chart.speed'), color: 0, hidden: !sources.speed };
  const positions = axes.flatMap(({ axis, name }, place) =>
    (['command', 'feedback'] as const).map((kind) => ({
      label: isGroup ? t('chart.ofAxis', { axis, what: t(`chart.${kind}`) }) : t(`chart.${kind}`),
      color: !isGroup && kind === 'feedback' ? 2 : 1 + place,
      scale: name,
      dashed: kind === 'feedback',
      hidden: !sources[kind],
    })),
  );
  return [speed, ...positions].map((series, index) => ({ ...series, color: colors[index] ?? series.color }));
}

interface SpeedChartProps {
  /** With more than one, the speed is that along their path. */
  axes: readonly number[];
  title?: string;
  className?: string;
}

export function SpeedChart({ axes, title, className }: SpeedChartProps) {
  const t = useText();
  const chart = useRef<ChartHandle>(null);
  const recorder = useAxisRecorder('speed', axes);
  const kind = axes.length > 1 ? 'group' : 'axis';
  const settings = useSpeedSettings((all) => all[kind]);

  function change(part: Partial<SpeedSettings>): void {
    useSpeedSettings.setState({ [kind]: { ...settings, ...part } });
    // A zoom would hide the scale that has just been typed.
    if ('seconds' in part || 'maxSpeed' in part || 'maxPosition' in part) chart.current?.resetZoom();
  }

  const series = seriesFor(t, recorder.axes, settings);
  const unit = `${t(`unit.${speedUnit(recorder.axes)}`)}/s`;
  const scales: ChartScale[] = [
    { key: 'speed', label: t('chart.speedIn', { unit }), includeZero: true, limit: settings.maxSpeed },
    ...[...new Set(recorder.axes.map(({ name }) => name))].map((name) => ({
      key: name,
      label: t('chart.positionIn', { unit: t(`unit.${name}`) }),
      side: 'right' as const,
      limit: settings.maxPosition,
    })),
  ];
  const name = title ?? t('chart.speedChart');
  return (
    <LiveSection
      title={name}
      fileName="speed-chart"
      className={className}
      recorder={recorder}
      chart={chart}
      settings={<Settings settings={settings} series={series} speedUnit={unit} change={change} />}
    >
      <TimeChart
        ref={chart}
        label={name}
        source={recorder.recording}
        series={series}
        scales={scales}
        xLabel={t('chart.seconds')}
        follow={settings.seconds}
        zoom={settings.zoom}
      />
    </LiveSection>
  );
}

interface SettingsProps {
  settings: SpeedSettings;
  series: readonly ChartSeries[];
  speedUnit: string;
  change: (part: Partial<SpeedSettings>) => void;
}

function Settings({ settings, series, speedUnit, change }: SettingsProps) {
  const t = useText();
  const { sources, colors, zoom } = settings;
  const [chosen, setChosen] = useState(0);
  const curve = chosen < series.length ? chosen : 0;
  return (
    <>
      <div className={styles.line}>
        {SAMPLED.map((what) => (
          <Checkbox
            key={what}
            label={t(`chart.${what}`)}
            checked={sources[what]}
            onChange={(shown) => change({ sources: { ...sources, [what]: shown } })}
          />
        ))}
        <Checkbox label={t('chart.hZoom')} checked={zoom.x} onChange={(x) => change({ zoom: { ...zoom, x } })} />
        <Checkbox label={t('chart.vZoom')} checked={zoom.y} onChange={(y) => change({ zoom: { ...zoom, y } })} />
      </div>
      <BoundField
        label={t('chart.maxSpeed')}
        unit={speedUnit}
        range={POSITIVE_BOUND}
        value={settings.maxSpeed}
        onCommit={(maxSpeed) => change({ maxSpeed })}
      />
      <BoundField
        label={t('chart.maxPosition')}
        range={POSITIVE_BOUND}
        value={settings.maxPosition}
        onCommit={(maxPosition) => change({ maxPosition })}
      />
      <LiveNumberField
        label={t('chart.timeLength')}
        unit="s"
        range={TIME_LENGTH}
        value={settings.seconds}
        onCommit={(seconds) => change({ seconds })}
      />
      <div className={styles.pair}>
        <Select
          label={t('chart.curve')}
          hideLabel
          value={curve}
          choices={series.map(({ label }, value) => ({ value, label }))}
          onChange={setChosen}
        />
        <ColorSelect
          label={t('chart.curveColor')}
          hideLabel
          color={series[curve]?.color ?? 0}
          onChange={(color) => change({ colors: { ...colors, [curve]: color } })}
        />
      </div>
    </>
  );
}
