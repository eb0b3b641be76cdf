import { allowedOptions, type PropertyValues } from '#app/card/property-rules';
import { choiceText } from '../../properties/wording';
import { useText } from '../../state/text';
import { Badge } from '../../widgets/Badge';
import styles from './axis-setup.module.css';
import { draftKey, useSetup, type Target } from './store';
import { levelsOf, type PulseMode } from './waveform';

const STEP = 7.5;
const SWING = 16;
// prettier-ignore
const ROWS = [{ pin: 'OUT', low: 40 }, { pin: 'DIR', low: 68 }] as const;
// prettier-ignore
const COLUMNS = [{ direction: 1, left: 32, label: 'setup.forwards' }, { direction: -1, left: 152, label: 'setup.backwards' }] as const;

function points(levels: boolean[], left: number, low: number): string {
  const corners = levels.flatMap((high, at) =>
    [at, at + 1].map((x) => `${left + x * STEP},${low - (high ? SWING : 0)}`),
  );
  return corners.join(' ');
}

function Waveform({ mode }: { mode: PulseMode }) {
  const t = useText();
  return (
    <svg viewBox="0 0 260 74" role="img" aria-label={t('setup.waveformOf', { mode: choiceText(mode) })}>
      {ROWS.map(({ pin, low }) => (
        <text key={pin} x={0} y={low - 4}>
          {pin}
        </text>
      ))}
      {COLUMNS.map(({ direction, left, label }) => (
        <g key={direction}>
          <text x={left} y={13}>
            {t(label)}
          </text>
          {ROWS.map(({ pin, low }) => (
            <g key={pin} data-pin={pin}>
              <rect x={left} y={low - SWING} width={levelsOf(mode, pin, direction).length * STEP} height={SWING} />
              <polyline points={points(levelsOf(mode, pin, direction), left, low)} />
            </g>
          ))}
        </g>
      ))}
    </svg>
  );
}

/** Every pulse mode that the card has, side by side, to hold against the drive's data sheet. */
export function Waveforms({ target, values }: { target: Target; values: PropertyValues }) {
  const t = useText();
  const draft = useSetup(({ drafts }) => drafts[draftKey(target, 'CFG_AxPulseOutMode')]?.value);
  return (
    <div className={styles.waveforms}>
      {allowedOptions('CFG_AxPulseOutMode', values)?.map(({ name, value }) => {
        const isHeld = value === values.CFG_AxPulseOutMode;
        return (
          <figure key={name} aria-current={isHeld} data-pending={value === draft || undefined}>
            <figcaption>
              {t(choiceText(name))}
              {isHeld && <Badge tone="active">{t('setup.inUse')}</Badge>}
            </figcaption>
            <Waveform mode={name as PulseMode} />
          </figure>
        );
      })}
      <p className="hint">{t('setup.waveformsAbout')}</p>
    </div>
  );
}
