import { Plus, X } from 'lucide-react';
import { useState } from 'react';
import type { CardInfo } from '#app/card/status';
import {
  AXIS_KINDS,
  CARD_KINDS,
  isAmong,
  kindName,
  MAX_CHANNELS,
  signalKey,
  signalName,
  type Signal,
  type SignalKind,
} from '#app/scope/signals';
import { useCard } from '../../state/card';
import { useText } from '../../state/text';
import { Button, IconButton } from '../../widgets/Button';
import { Select } from '../../widgets/Choice';
import styles from './scope.module.css';
import { useSetup } from './setup';

function countOf({ axes, features }: CardInfo, kind: SignalKind): number {
  if (!isAmong(CARD_KINDS, kind)) return axes;
  return { di: features.digitalInputs, do: features.digitalOutputs, ai: features.analogInputs }[kind];
}

export function ChannelSetup() {
  const t = useText();
  const card = useCard();
  const [{ signals, source }, edit] = useSetup();
  const [next, setNext] = useState<Signal>({ kind: 'command', index: 1 });
  const kinds = [...AXIS_KINDS, ...CARD_KINDS]
    .filter((kind) => countOf(card, kind) > 0)
    .map((value) => {
      const name = kindName(value);
      return { value, label: typeof name === 'string' ? name : t(name) };
    });
  const places = Array.from({ length: countOf(card, next.kind) }, (_, value) => ({
    value,
    label: isAmong(AXIS_KINDS, next.kind) ? t('axis.name', { axis: value }) : String(value),
  }));
  const isListed = signals.some((signal) => signalKey(signal) === signalKey(next));
  const refusal = isListed
    ? t('scope.listed')
    : signals.length >= MAX_CHANNELS
      ? t('scope.full', { count: MAX_CHANNELS })
      : undefined;

  function remove(place: number): void {
    const kept = source === place ? 0 : source > place ? source - 1 : source;
    edit({ signals: signals.toSpliced(place, 1), source: kept });
  }

  return (
    <div className="stack">
      <div className={styles.adder}>
        <Select
          hideLabel
          label={t('scope.signal')}
          value={next.kind}
          choices={kinds}
          onChange={(kind: SignalKind) => setNext({ kind, index: next.index < countOf(card, kind) ? next.index : 0 })}
        />
        <Select
          hideLabel
          label={t('scope.signalPlace')}
          value={next.index}
          choices={places}
          onChange={(index) => setNext({ ...next, index })}
        />
        <Button
          icon={Plus}
          disabled={refusal !== undefined}
          title={refusal}
          onClick={() => edit({ signals: [...signals, next] })}
        >
          {t('scope.add')}
        </Button>
      </div>
      <ul className={`grow scroll ${styles.channels}`} aria-label={t('scope.channelList')}>
        {signals.map((signal, place) => (
          <li key={signalKey(signal)}>
            {t(signalName(signal))}
            <IconButton
              icon={X}
              label={t('scope.remove', { name: signalName(signal) })}
              onClick={() => remove(place)}
            />
          </li>
        ))}
      </ul>
    </div>
  );
}
