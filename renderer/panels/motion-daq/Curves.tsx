import { Eraser, FileDown } from 'lucide-react';
import { useMemo, useRef } from 'react';
import { DAQ_SOURCES, sampleTimeMs } from '#app/card/motion-daq';
import { motionDaqCsv } from '#app/formats/motion-daq-csv';
import { axisKey, axisUnits } from '#app/units';
import { BoundField, POSITIVE_BOUND } from '../../charts/fields';
import type { ChartScale, ChartSeries } from '../../charts/model';
import { SaveImageButton } from '../../charts/SaveImageButton';
import { fixedSource } from '../../charts/thin';
import { TimeChart, type ChartHandle } from '../../charts/TimeChart';
import { saveFile } from '../../link/files';
import { useCard, useCardStatus } from '../../state/card';
import { attempt } from '../../state/notices';
import { useSettings } from '../../state/settings';
import { useText } from '../../state/text';
import { Button } from '../../widgets/Button';
import { Checkbox } from '../../widgets/Choice';
import { Section } from '../../widgets/Section';
import { useDisplay, type Acquisition } from './acquisition';
import styles from './motion-daq.module.css';

const LAG = DAQ_SOURCES.indexOf('lag');

function usePlotted(curves: Acquisition['curves']) {
  const { number } = useCard();
  const settings = useCardStatus((card) => card?.settings);
  const axisScales = useSettings((all) => all.axisScales);
  return useMemo(() => {
    const plotted = curves.map((curve) => {
      const units = axisUnits(settings?.[curve.axis]?.ppu ?? 1, axisScales[axisKey(number, curve.axis)]);
      const x = curve.pulses.map((_, index) => sampleTimeMs(index, curve.period));
      const y = curve.pulses.map((pulses) => pulses / units.pulsesPerShown);
      return { ...curve, x, y, unit: units.name, scale: `${curve.type === LAG} ${units.name}` };
    });
    return { plotted, source: fixedSource(plotted) };
  }, [curves, settings, axisScales, number]);
}

export function Curves({ acquisition: { curves, acquiring, order } }: { acquisition: Acquisition }) {
  const t = useText();
  const chart = useRef<ChartHandle>(null);
  const { colors, maxPosition, maxLag, zoom } = useDisplay();
  const { plotted, source } = usePlotted(curves);

  const series = plotted.map(({ channel, axis, type, scale }): ChartSeries => {
    const source = DAQ_SOURCES[type];
    const what = source ? t(`motionDaq.source.${source}`) : type;
    const label = t('motionDaq.curve', { channel, axis, what });
    return { label, scale, color: colors[channel] ?? channel, dashed: source === 'actual' };
  });
  // Lag is tiny beside a position, so it has a scale of its own.
  const scales = [...new Map(plotted.map((curve) => [curve.scale, curve])).values()].map(
    ({ scale, type, unit }): ChartScale => ({
      key: scale,
      label: t(type === LAG ? 'motionDaq.lagIn' : 'chart.positionIn', { unit: t(`unit.${unit}`) }),
      side: type === LAG ? 'right' : 'left',
      includeZero: type === LAG,
      limit: type === LAG ? maxLag : maxPosition,
    }),
  );
  const fullLength = Math.max(0, ...curves.map(({ count, period }) => count * period));

  async function exportCsv(): Promise<void> {
    await saveFile({ title: t('motionDaq.export'), name: 'motion-daq.csv', bytes: motionDaqCsv(curves) });
  }

  function clear(): void {
    order('motionDaq.clear', {});
    chart.current?.resetZoom();
  }

  function setScale(part: { maxPosition?: number; maxLag?: number }): void {
    useDisplay.setState(part);
    // A zoom would hide the scale that has just been typed.
    chart.current?.resetZoom();
  }

  const hasData = curves.some(({ pulses }) => pulses.length > 0);
  const actions = (
    <>
      <Button look="quiet" icon={Eraser} disabled={acquiring} onClick={clear}>
        {t('motionDaq.clear')}
      </Button>
      <Button look="quiet" icon={FileDown} disabled={!hasData} onClick={() => void attempt(exportCsv)}>
        {t('motionDaq.export')}
      </Button>
      <SaveImageButton name="motion-daq" canvas={() => chart.current?.picture()} />
    </>
  );
  const setZoom = (part: Partial<typeof zoom>) => useDisplay.setState({ zoom: { ...zoom, ...part } });
  return (
    <Section title={t('motionDaq.curves')} actions={actions}>
      <div className={styles.display}>
        <BoundField
          label={t('chart.maxPosition')}
          range={POSITIVE_BOUND}
          value={maxPosition}
          onCommit={(value) => setScale({ maxPosition: value })}
        />
        <BoundField
          label={t('motionDaq.maxLag')}
          range={POSITIVE_BOUND}
          value={maxLag}
          onCommit={(value) => setScale({ maxLag: value })}
        />
        <Checkbox label={t('chart.hZoom')} checked={zoom.x} onChange={(x) => setZoom({ x })} />
        <Checkbox label={t('chart.vZoom')} checked={zoom.y} onChange={(y) => setZoom({ y })} />
      </div>
      {curves.length === 0 ? (
        <p className={styles.empty}>{t('motionDaq.empty')}</p>
      ) : (
        <TimeChart
          ref={chart}
          label={t('panel.motionDaq')}
          source={source}
          series={series}
          scales={scales}
          xLabel={t('motionDaq.time')}
          xBounds={{ min: 0, max: acquiring || !hasData ? fullLength : undefined }}
          zoom={zoom}
        />
      )}
    </Section>
  );
}
