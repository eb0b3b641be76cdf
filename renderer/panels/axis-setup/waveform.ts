import type { OPTIONS } from '#app/card/options';

export type PulseMode = keyof typeof OPTIONS.pulseOut.values;
type Pin = 'OUT' | 'DIR';

type Scheme = 'step' | 'twoTrains' | 'outLeads' | 'dirLeads';

/** How each mode tells the direction, and the pins that it inverts. */
const MODES: Record<PulseMode, readonly [Scheme, ...Pin[]]> = {
  outDir: ['step'],
  outDirOutLow: ['step', 'OUT'],
  outDirDirLow: ['step', 'DIR'],
  outDirBothLow: ['step', 'OUT', 'DIR'],
  cwCcw: ['twoTrains'],
  cwCcwLow: ['twoTrains', 'OUT', 'DIR'],
  cwCcwOutLow: ['twoTrains', 'OUT'],
  cwCcwDirLow: ['twoTrains', 'DIR'],
  ab: ['outLeads'],
  ba: ['dirLeads'],
};

// Three pulses, a digit to each quarter of a period.
const PULSES = '00110011001100';
const LATE = '00011001100110';
const LOW = '00000000000000';
const HIGH = '11111111111111';

/** Each scheme's OUT and DIR, moving forwards and then backwards. */
// prettier-ignore
const TRACES: Record<Scheme, Record<Pin, readonly [string, string]>> = {
  step: { OUT: [PULSES, PULSES], DIR: [HIGH, LOW] },
  twoTrains: { OUT: [PULSES, LOW], DIR: [LOW, PULSES] },
  outLeads: { OUT: [PULSES, LATE], DIR: [LATE, PULSES] },
  dirLeads: { OUT: [LATE, PULSES], DIR: [PULSES, LATE] },
};

/** A pin's level over time: true is high. */
export function levelsOf(mode: PulseMode, pin: Pin, direction: 1 | -1): boolean[] {
  const [scheme, ...inverted] = MODES[mode];
  const trace = TRACES[scheme][pin][direction > 0 ? 0 : 1];
  return Array.from(trace, (digit) => (digit === '1') !== inverted.includes(pin));
}
