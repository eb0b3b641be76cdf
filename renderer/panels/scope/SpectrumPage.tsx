import { useMemo } from 'react';
import { MIN_SPECTRUM_SAMPLES, spectrumOf } from '#app/scope/spectrum';
import { fixedSource } from '../../charts/thin';
import { TimeChart } from '../../charts/TimeChart';
import { useText } from '../../state/text';
import { Checkbox, Select } from '../../widgets/Choice';
import { curveName, showValue, unitName, type Curve } from './curves';
import styles from './scope.module.css';
import type { PageProps } from './TracesPage';
import { spanOf, useView, useViewStore } from './view';

/** Against one unit. Below the floor lies only rounding noise. */
const inDecibels = (amplitude: number): number => 20 * Math.log10(Math.max(amplitude, 1e-9));

function Spectra({ curves, chart, chosen }: Omit<PageProps, 'recording'> & { chosen: Curve }) {
  const t = useText();
  const cursors = useView((view) => view.cursors);
  const shiftMs = useView((view) => view.shiftMs);

  const decibels = useView((view) => view.decibels);

  const { spectra, source } = useMemo(() => {
    // Amplitudes in another unit cannot share the axis.
    const twins = curves.filter(({ key, channel }) => key === chosen.key && channel.unit === chosen.channel.unit);
    const found = twins.flatMap((curve) => {
      const { recording, series, isBefore } = curve;
      const spectrum = spectrumOf(recording, series, spanOf(recording, cursors, isBefore ? shiftMs : 0));
      return spectrum ? { curve, ...spectrum } : [];
    });
    const traces = found.map(({ amplitudes, binHz }) => ({
      x: amplitudes.map((_, bin) => bin * binHz),
      y: decibels ? amplitudes.map(inDecibels) : amplitudes,
    }));
    return { spectra: found, source: fixedSource(traces) };
  }, [curves, chosen, cursors, shiftMs, decibels]);

  const unit = unitName(t, chosen.channel, chosen.derivative);
  const axisUnit = decibels ? `dB ${unit}`.trim() : unit;
  const label = axisUnit ? t('chart.inUnit', { what: t('scope.amplitude'), unit: axisUnit }) : t('scope.amplitude');
  return (
    <>
      {spectra.length === 0 ? (
        <p className={styles.empty}>{t('scope.tooFewSamples', { count: MIN_SPECTRUM_SAMPLES })}</p>
      ) : (
        <TimeChart
          ref={chart}
          label={t('scope.spectrumOf', { name: curveName(t, chosen) })}
          source={source}
          series={spectra.map(({ curve }) => ({
            label: curveName(t, curve),
            color: curve.color,
            dashed: curve.isBefore,
          }))}
          scales={[{ key: 'amplitude', label, min: decibels ? undefined : 0 }]}
          xLabel={t('scope.frequency')}
          zoom={{ x: true, y: true }}
        />
      )}
      {spectra.map(({ curve, peak, seconds }) => (
        <p key={String(curve.isBefore)}>
          {t(peak.amplitude > 0 ? 'scope.peak' : 'scope.flat', {
            name: curveName(t, curve),
            amplitude: `${showValue(peak.amplitude, 3)} ${unit}`.trim(),
            hz: showValue(peak.hz, 4),
            seconds: showValue(seconds, 3),
          })}
        </p>
      ))}
    </>
  );
}

export function SpectrumPage({ curves, chart }: PageProps) {
  const t = useText();
  const store = useViewStore();
  const wanted = useView((view) => view.spectrumOf);
  const cursors = useView((view) => view.cursors);
  const decibels = useView((view) => view.decibels);
  const live = useView((view) => view.live);
  const own = curves.filter(({ isBefore }) => !isBefore);
  const chosen = own.find(({ key }) => key === wanted) ?? own.find(({ channel }) => channel.kind === 'lag') ?? own[0];

  if (live || !chosen) return <p className={styles.empty}>{t('scope.afterStop')}</p>;
  return (
    <>
      <div className="row">
        <Select
          label={t('scope.curve')}
          value={chosen.key}
          choices={own.map((curve) => ({ value: curve.key, label: curveName(t, curve) }))}
          onChange={(key) => store.setState({ spectrumOf: key })}
        />
        <Checkbox label={t('scope.decibels')} checked={decibels} onChange={(on) => store.setState({ decibels: on })} />
        <span className="muted">{t(cursors ? 'scope.betweenCursors' : 'scope.wholeCapture')}</span>
      </div>
      <Spectra curves={curves} chart={chart} chosen={chosen} />
    </>
  );
}
