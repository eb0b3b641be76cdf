import { useMemo, useRef } from 'react';
import type { TracePoint } from '#app/cam/checks';
import { SaveImageButton } from '../../../charts/SaveImageButton';
import { Swatch, TimeChart, type ChartHandle } from '../../../charts/TimeChart';
import { useText } from '../../../state/text';
import { Section } from '../../../widgets/Section';
import { camSource } from './cam-source';

/** The slave's velocity and acceleration behind a master at constant speed, in pulses per second. */
export function RatesSection({ trace, masterSpeed }: { trace: readonly TracePoint[]; masterSpeed: number }) {
  const t = useText();
  const chart = useRef<ChartHandle>(null);
  const source = useMemo(
    () =>
      camSource(
        trace,
        ({ curvature }) => curvature * masterSpeed ** 2,
        ({ slope }) => slope * masterSpeed,
      ),
    [trace, masterSpeed],
  );
  const title = t('cam.rates', { speed: masterSpeed });
  const series = [
    { label: t('cam.acceleration'), color: 1, scale: 'acceleration' },
    { label: t('cam.velocity'), color: 2, scale: 'velocity' },
  ];
  const actions = (
    <>
      {series.toReversed().map(({ label, color }) => (
        <span key={color} className="row hint">
          <Swatch color={color} />
          {label}
        </span>
      ))}
      <SaveImageButton name="cam-velocity" canvas={() => chart.current?.picture()} />
    </>
  );
  return (
    <Section title={title} actions={actions}>
      <TimeChart
        ref={chart}
        hideLegend
        label={title}
        source={source}
        series={series}
        scales={[
          { key: 'velocity', label: `${t('unit.pulse')}/s`, includeZero: true },
          { key: 'acceleration', label: `${t('unit.pulse')}/s²`, includeZero: true, side: 'right' },
        ]}
        xLabel={t('cam.masterAxis')}
      />
    </Section>
  );
}
