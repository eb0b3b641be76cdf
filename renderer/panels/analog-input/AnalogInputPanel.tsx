import { Eraser } from 'lucide-react';
import { useEffect, useRef } from 'react';
import type { AnalogReading } from '#app/contract/io';
import { SaveImageButton } from '../../charts/SaveImageButton';
import { TimeChart, type ChartHandle } from '../../charts/TimeChart';
import { useCard, useStale } from '../../state/card';
import { send } from '../../state/commands';
import { attempt } from '../../state/notices';
import { useText } from '../../state/text';
import { Badge } from '../../widgets/Badge';
import { IconButton } from '../../widgets/Button';
import { Segmented, Select } from '../../widgets/Choice';
import { LiveNumberField } from '../../widgets/NumberField';
import { Readout } from '../../widgets/Readout';
import { Section } from '../../widgets/Section';
import styles from './analog-input.module.css';
import { sampleFromNow, usePeriod, useReadings } from './sampler';
import { trendOf } from './trend';

const PERIOD = { min: 200, max: 10_000, integer: true };
const SHOWN_READINGS = 150;
/** Within this share of full scale, a 12-bit converter is on its last count or two. */
const END_OF_RANGE = 0.999;
/** Each value of CFG_DaqAiRanges halves the one before. */
const fullScale = (range: number): number => 10 / 2 ** range;

function Channel({ channel, reading, stale }: { channel: number; reading: AnalogReading; stale: boolean }) {
  const t = useText();
  const value = reading.channels[channel];
  const clipped = value && Math.abs(value.volts) >= END_OF_RANGE * fullScale(reading.range);
  const warning = clipped && <Badge tone="warning">{t('analog.atEndOfRange')}</Badge>;
  return (
    <Section title={t('analog.channel', { channel })} actions={warning}>
      {value ? (
        <div className={styles.values}>
          <Readout
            large
            label={t('analog.voltsOf', { channel })}
            value={value.volts.toFixed(3)}
            unit="V"
            stale={stale}
          />
          <Readout
            label={t('analog.rawOf', { channel })}
            value={String(value.raw)}
            unit={t('analog.counts')}
            stale={stale}
          />
        </div>
      ) : (
        <p className={`muted ${styles.values}`}>{t('analog.onChannel1')}</p>
      )}
    </Section>
  );
}

export default function AnalogInputPanel() {
  const t = useText();
  const { number: device, features } = useCard();
  const { ms } = usePeriod();
  const { reading, failed = false } = useReadings((all) => all[device]) ?? {};
  const stale = useStale() || failed;
  const chart = useRef<ChartHandle>(null);
  const trend = trendOf(device, features.analogInputs);
  const channels = Array.from({ length: features.analogInputs }, (_, channel) => channel);

  useEffect(() => void sampleFromNow(device), [device]);

  const change = (part: { differential?: boolean; range?: number }) =>
    void attempt(() => send('io.setAnalog', { device, ...part })).then(() => sampleFromNow(device));
  function changePeriod(wanted: number): Promise<void> {
    usePeriod.setState({ ms: wanted });
    return sampleFromNow(device);
  }

  const chartActions = (
    <>
      <IconButton icon={Eraser} label={t('analog.clear')} onClick={() => trend.clear()} />
      <SaveImageButton name="analog-input" canvas={() => chart.current?.picture()} />
    </>
  );

  return (
    <div className={styles.panel}>
      <div className="stack">
        {reading &&
          channels.map((channel) => <Channel key={channel} channel={channel} reading={reading} stale={stale} />)}
        <Section title={t('single.configuration')} className="grow">
          <div className="fields">
            {reading && (
              <>
                <Segmented
                  label={t('analog.mode')}
                  value={reading.differential}
                  choices={[
                    { value: false, label: t('analog.singleEnded') },
                    { value: true, label: t('analog.differential') },
                  ]}
                  onChange={(differential) => change({ differential })}
                />
                <Select
                  label={t('analog.range')}
                  value={reading.range}
                  choices={reading.ranges.map((value) => ({ value, label: `±${fullScale(value)} V` }))}
                  onChange={(range) => change({ range })}
                />
              </>
            )}
            <LiveNumberField label={t('analog.period')} unit="ms" range={PERIOD} value={ms} onCommit={changePeriod} />
          </div>
          <p className="hint">{t('analog.help', { min: PERIOD.min, max: PERIOD.max })}</p>
        </Section>
      </div>
      <Section title={t('analog.trend')} actions={chartActions}>
        <TimeChart
          ref={chart}
          label={t('analog.trend')}
          source={trend}
          series={channels.map((channel) => ({ label: t('analog.channel', { channel }), color: channel }))}
          scales={[{ key: 'volts', label: t('analog.volts'), includeZero: true }]}
          xLabel={t('chart.seconds')}
          follow={(SHOWN_READINGS * ms) / 1000}
        />
      </Section>
    </div>
  );
}
