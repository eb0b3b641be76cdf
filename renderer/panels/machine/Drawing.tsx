import { useState } from 'react';
import type { AxisChange, AxisMachineState, MachineState } from '#app/card/machine';
import { useSelectedAxis } from '../../state/card';
import { selectAxis } from '../../state/devices';
import { useText } from '../../state/text';
import { Button } from '../../widgets/Button';
import { Readout } from '../../widgets/Readout';
import { Section } from '../../widgets/Section';
import styles from './machine.module.css';
import { Track, type Span } from './Track';

const CLOSE_UP_PULSES = 50_000;
const TRAIL_LENGTH = 600;

function wholeSpan({ limitNegative, limitPositive, originStart, position }: AxisMachineState): Span {
  const places = [limitNegative, limitPositive, originStart, position];
  const [low, high] = [Math.min(...places), Math.max(...places)];
  const margin = Math.max(1000, (high - low) * 0.05);
  return [low - margin, high + margin];
}

/** It holds still while the carriage is within it, so that the switches can be watched from one place. */
function CloseUp({ axis, onChange }: { axis: AxisMachineState; onChange: (change: Omit<AxisChange, 'axis'>) => void }) {
  const t = useText();
  const { position } = axis;
  const [view, setView] = useState({ from: position - CLOSE_UP_PULSES * 0.3, trail: [position] });
  if (view.trail.at(-1) !== position) {
    const share = (position - view.from) / CLOSE_UP_PULSES;
    const from = share > 0.03 && share < 0.97 ? view.from : position - CLOSE_UP_PULSES / 2;
    setView({ from, trail: [...view.trail.slice(-TRAIL_LENGTH), position] });
  }
  return (
    <Track
      label={t('machine.closeUp')}
      axis={axis}
      span={[view.from, view.from + CLOSE_UP_PULSES]}
      trail={view.trail}
      onChange={onChange}
    />
  );
}

interface DrawingProps {
  machine: MachineState;
  stale: boolean;
  onChange: (change: AxisChange) => void;
}

export function Drawing({ machine, stale, onChange }: DrawingProps) {
  const t = useText();
  const selected = useSelectedAxis();
  const shown = machine.axes[selected];
  return (
    <Section
      title={t('machine.title')}
      className="grow"
      actions={<span className="hint">{t('machine.drawingHelp')}</span>}
    >
      <div className={styles.tracks}>
        {machine.axes.map((state, axis) => (
          <div key={axis}>
            <Button
              look="quiet"
              aria-pressed={axis === selected}
              aria-label={t('machine.showAxis', { axis })}
              onClick={() => selectAxis(axis)}
            >
              {t('axis.name', { axis })}
            </Button>
            <Track
              label={t('machine.track', { axis })}
              axis={state}
              span={wholeSpan(state)}
              onChange={(change) => onChange({ axis, ...change })}
            />
            <Readout label={t('machine.carriageOf', { axis })} value={String(state.position)} stale={stale} />
          </div>
        ))}
      </div>
      {shown && <CloseUp key={selected} axis={shown} onChange={(change) => onChange({ axis: selected, ...change })} />}
    </Section>
  );
}
