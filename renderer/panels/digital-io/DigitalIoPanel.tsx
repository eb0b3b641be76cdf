import { useState } from 'react';
import type { DigitalHistory } from '#app/contract/io';
import { HISTORY_MS, WATCH_PERIOD_MS } from '#app/card/digital-history';
import { Problem } from '#app/message';
import { useCard } from '../../state/card';
import { send } from '../../state/commands';
import { attempt } from '../../state/notices';
import { usePolled } from '../../state/polled';
import { useText } from '../../state/text';
import { Button } from '../../widgets/Button';
import { Readout } from '../../widgets/Readout';
import { Section } from '../../widgets/Section';
import { TextField } from '../../widgets/TextField';
import { BitRow } from './BitRow';
import styles from './digital-io.module.css';

const PERIOD_MS = 100;
const BITS = [7, 6, 5, 4, 3, 2, 1, 0];

function readByte(text: string): number {
  const digits = /^(?:0x)?([0-9a-f]{1,2})$/i.exec(text.normalize('NFKC').trim())?.[1];
  if (digits === undefined) throw new Problem('io.notAByte', { text });
  return Number.parseInt(digits, 16);
}

function ByteForm({ onSet }: { onSet: (work: () => Promise<void>) => void }) {
  const t = useText();
  const device = useCard().number;
  const [text, setText] = useState('00');
  return (
    <form
      className={styles.byte}
      onSubmit={(event) => {
        event.preventDefault();
        onSet(() => send('io.setByte', { device, byte: readByte(text) }));
      }}
    >
      <TextField label={t('io.newByte')} text={text} onText={setText} />
      <Button type="submit">{t('io.setByte')}</Button>
    </form>
  );
}

interface PortProps {
  port: 'inputs' | 'outputs';
  history: DigitalHistory | undefined;
  stale: boolean;
  onSet?: (work: () => Promise<void>) => void;
}

function Port({ port, history, stale, onSet }: PortProps) {
  const t = useText();
  const device = useCard().number;
  const byte = history?.states.at(-1)?.[port];
  const title = t(`io.${port}`);
  return (
    <Section title={title}>
      <div className={styles.summary}>
        <span className="muted">{t('io.hex')}</span>
        <Readout
          large
          label={`${title} ${t('io.hex')}`}
          value={byte?.toString(16).toUpperCase().padStart(2, '0') ?? '–'}
          stale={stale}
        />
        <span className="grow" />
        {onSet && <ByteForm onSet={onSet} />}
      </div>
      <div className={styles.bits}>
        {BITS.map((bit) => (
          <BitRow
            key={bit}
            port={port}
            bit={bit}
            history={history}
            stale={stale}
            onSet={onSet && ((on) => onSet(() => send('io.setBit', { device, bit, on })))}
          />
        ))}
      </div>
      <p className="hint">{t('io.historyHelp', { seconds: HISTORY_MS / 1000, ms: WATCH_PERIOD_MS })}</p>
    </Section>
  );
}

export default function DigitalIoPanel() {
  const { number: device, features } = useCard();
  const { value, stale, refresh } = usePolled('io.readDigital', { device }, PERIOD_MS);
  return (
    <div className={styles.panel}>
      {features.digitalInputs > 0 && <Port port="inputs" history={value} stale={stale} />}
      {features.digitalOutputs > 0 && (
        <Port port="outputs" history={value} stale={stale} onSet={(work) => void attempt(work).then(refresh)} />
      )}
    </div>
  );
}
