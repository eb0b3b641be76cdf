import { useText } from '../state/text';

export type LampState = 'unsupported' | 'disabled' | 'ignored' | 'off' | 'on' | 'stale';

interface LampProps {
  label: string;
  state: LampState;
  /** What the signal means, in words. */
  hint?: string;
  /** Lit, it means trouble. */
  alarm?: boolean;
}

/** Each state has a shape of its own, so none rests on colour. */
export function Lamp({ label, state, hint, alarm }: LampProps) {
  const t = useText();
  const name = `${label}: ${t(`lamp.${state}`)}`;
  return (
    <span
      className="lamp"
      role="img"
      aria-label={name}
      title={hint ? `${name}\n${hint}` : name}
      data-state={state}
      data-alarm={alarm || undefined}
    >
      <span className="lamp-bulb" />
      {label}
    </span>
  );
}
