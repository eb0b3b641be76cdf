import { useState } from 'react';
import type { DigitalHistory } from '#app/contract/io';
import { HISTORY_MS, stretchesOn } from '#app/card/digital-history';
import { useCard } from '../../state/card';
import { changeSettings, useSettings } from '../../state/settings';
import { useText } from '../../state/text';
import { Button } from '../../widgets/Button';
import { Lamp } from '../../widgets/Lamp';
import { TextField } from '../../widgets/TextField';
import styles from './digital-io.module.css';

const LONGEST_NAME = 40;
/** In hundredths of the strip: the briefest pulse stays visible. */
const NARROWEST = 0.8;

function ChannelName({ channel }: { channel: string }) {
  const t = useText();
  const key = `${useCard().number}/${channel}`;
  const { [key]: name = '', ...others } = useSettings((settings) => settings.channelNames);
  const [draft, setDraft] = useState<string>();

  function commit(): void {
    if (draft === undefined) return;
    changeSettings({ channelNames: draft.trim() ? { ...others, [key]: draft.trim() } : others });
    setDraft(undefined);
  }

  return (
    <TextField
      hideLabel
      label={t('io.nameOf', { channel })}
      placeholder={t('io.name')}
      maxLength={LONGEST_NAME}
      text={draft ?? name}
      onText={setDraft}
      onBlur={commit}
      onKeyDown={({ key: pressed }) => pressed === 'Enter' && commit()}
    />
  );
}

interface BitRowProps {
  port: 'inputs' | 'outputs';
  bit: number;
  history: DigitalHistory | undefined;
  stale: boolean;
  /** For an output. */
  onSet?: (on: boolean) => void;
}

export function BitRow({ port, bit, history, stale, onSet }: BitRowProps) {
  const t = useText();
  const { states = [], now = 0 } = history ?? {};
  const channel = `${port === 'inputs' ? 'DI' : 'DO'}${bit}`;
  const on = (((states.at(-1)?.[port] ?? 0) >> bit) & 1) === 1;
  const stretches = stretchesOn(states, now, port, bit).filter(([, to]) => to > now - HISTORY_MS);
  const x = (time: number) => Math.max(0, 100 - (100 * (now - time)) / HISTORY_MS);
  const lamp = <Lamp label={channel} state={stale ? 'stale' : on ? 'on' : 'off'} />;
  return (
    <div className={styles.bit}>
      {onSet ? (
        <Button aria-label={channel} aria-pressed={on} disabled={stale} onClick={() => onSet(!on)}>
          {lamp}
        </Button>
      ) : (
        lamp
      )}
      <ChannelName channel={channel} />
      <svg
        viewBox="0 0 100 10"
        preserveAspectRatio="none"
        role="img"
        aria-label={t('io.history', { channel, count: stretches.length })}
        data-stale={stale || undefined}
      >
        <line x1={x(states[0]?.at ?? now)} x2={100} y1={9} y2={9} />
        {stretches.map(([from, to]) => (
          <rect
            key={from}
            x={Math.min(x(from), x(to) - NARROWEST)}
            width={Math.max(x(to) - x(from), NARROWEST)}
            y={1}
            height={8}
          />
        ))}
      </svg>
    </div>
  );
}
