import { CircleStop, Play } from 'lucide-react';
import { DAQ_PERIOD_MS, DAQ_SOURCES, DAQ_STATES, DaqTrigger, type DaqChannel } from '#app/card/motion-daq';
import { ColorSelect } from '../../charts/fields';
import { Swatch } from '../../charts/TimeChart';
import { axisNumbers, useCard } from '../../state/card';
import { useText } from '../../state/text';
import { AxisSelect } from '../../widgets/AxisSelect';
import { Badge } from '../../widgets/Badge';
import { Banner } from '../../widgets/Banner';
import { Button } from '../../widgets/Button';
import { Select } from '../../widgets/Choice';
import { LiveNumberField } from '../../widgets/NumberField';
import { Readout } from '../../widgets/Readout';
import { Section } from '../../widgets/Section';
import { useDisplay, type Acquisition } from './acquisition';
import styles from './motion-daq.module.css';

const COLUMNS = ['channel', 'axis', 'method', 'type', 'count', 'recorded', 'state', 'color'] as const;
const TONES = { ready: 'rest', waiting: 'warning', started: 'active' } as const;

interface RowProps {
  channel: number;
  shown: DaqChannel;
  acquisition: Acquisition;
}

function ChannelRow({ channel, shown, acquisition: { status, stale, acquiring, order } }: RowProps) {
  const t = useText();
  const color = useDisplay(({ colors }) => colors[channel] ?? channel);
  const label = (column: (typeof COLUMNS)[number]) => t('motionDaq.cell', { channel, what: t(`motionDaq.${column}`) });
  const cell = (column: (typeof COLUMNS)[number]) => ({
    label: label(column),
    hideLabel: true,
    disabled: acquiring || stale,
  });
  const set = (key: 'axis' | 'method' | 'type' | 'count') => (value: number) =>
    order('motionDaq.setChannel', { channel, change: { [key]: value } });
  const methods = [
    { value: DaqTrigger.Disabled, label: t('motionDaq.disabled') },
    { value: DaqTrigger.Software, label: t('motionDaq.software') },
    ...axisNumbers(useCard()).map((axis) => ({
      value: DaqTrigger.FirstAxis + axis,
      label: t('motionDaq.axisStarts', { axis }),
    })),
  ];
  const types = DAQ_SOURCES.map((source, value) => ({ value, label: t(`motionDaq.source.${source}`) }));
  const state = DAQ_STATES[shown.state];
  const stateText = state ? t(`motionDaq.state.${state}`) : String(shown.state);
  return (
    <tr>
      <th scope="row">
        <span className="row">
          <Swatch color={color} />
          {channel}
        </span>
      </th>
      <td>
        <AxisSelect {...cell('axis')} axis={shown.axis} onChange={set('axis')} />
      </td>
      <td>
        <Select {...cell('method')} value={shown.method} choices={methods} onChange={set('method')} />
      </td>
      <td>
        <Select {...cell('type')} value={shown.type} choices={types} onChange={set('type')} />
      </td>
      <td>
        <LiveNumberField
          {...cell('count')}
          range={{ min: 0, max: status?.maxCount ?? 0, integer: true }}
          value={shown.count}
          onCommit={set('count')}
        />
      </td>
      <td>
        <Readout label={label('recorded')} value={String(shown.recorded)} stale={stale} />
      </td>
      <td>
        <Badge tone={stale || !state ? 'warning' : TONES[state]} label={label('state')}>
          {stale ? t('lamp.stale') : stateText}
        </Badge>
      </td>
      <td>
        <ColorSelect
          label={label('color')}
          hideLabel
          color={color}
          onChange={(chosen) => useDisplay.setState(({ colors }) => ({ colors: { ...colors, [channel]: chosen } }))}
        />
      </td>
    </tr>
  );
}

export function Channels({ acquisition }: { acquisition: Acquisition }) {
  const t = useText();
  const { status, stale, fault, acquiring, order } = acquisition;
  const [first] = status?.channels ?? [];
  const actions = first && (
    <div className={styles.actions}>
      <LiveNumberField
        label={t('motionDaq.period')}
        unit="ms"
        range={DAQ_PERIOD_MS}
        disabled={acquiring || stale}
        value={first.period}
        onCommit={(period) => order('motionDaq.setPeriod', { period })}
      />
      <Button look="primary" icon={Play} disabled={acquiring || stale} onClick={() => order('motionDaq.start', {})}>
        {t('motionDaq.start')}
      </Button>
      <Button icon={CircleStop} disabled={!acquiring} onClick={() => order('motionDaq.stop', {})}>
        {t('motionDaq.stop')}
      </Button>
    </div>
  );
  return (
    <Section title={t('motionDaq.channels')} actions={actions}>
      {fault && !status && <Banner tone="error">{t(fault)}</Banner>}
      <table className={`table ${styles.channels}`}>
        <thead>
          <tr>
            {COLUMNS.map((column) => (
              <th key={column} scope="col" data-column={column}>
                {t(`motionDaq.${column}`)}
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {status?.channels.map((shown, channel) => (
            <ChannelRow key={channel} channel={channel} shown={shown} acquisition={acquisition} />
          ))}
        </tbody>
      </table>
    </Section>
  );
}
