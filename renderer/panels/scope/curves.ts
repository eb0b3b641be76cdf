import { formatNumber, significant } from '#app/numbers';
import { derive } from '#app/scope/derive';
import type { Recording } from '#app/scope/recording';
import type { Series } from '#app/scope/series';
import { signalKey, signalName, type Channel } from '#app/scope/signals';
import type { Translator } from '../../state/text';
import type { View } from './view';

export const DERIVATIVES = ['velocity', 'acceleration'] as const;
type Derivative = (typeof DERIVATIVES)[number];

/** A channel of a recording, or what is derived from one. */
export interface Curve {
  /** The same for a curve and its twin in the overlay. */
  key: string;
  recording: Recording;
  channel: Channel;
  derivative?: Derivative;
  series: Series;
  isBefore: boolean;
  color: number;
}

export const isPosition = ({ kind }: Channel): boolean => kind === 'command' || kind === 'feedback';
export const derivedKey = (channel: Channel, derivative: Derivative): string => `${signalKey(channel)}/${derivative}`;

/** A derived series keeps its pyramid for as long as its reach stays the same. */
const derivedSeries = new WeakMap<Series, Partial<Record<Derivative, { reach: number; series: Series }>>>();

function derivedOf(recording: Recording, position: Series, derivative: Derivative, reach: number): Series {
  const known = derivedSeries.get(position) ?? {};
  if (known[derivative]?.reach === reach) return known[derivative].series;
  const series = derive(recording, position, derivative === 'velocity' ? 1 : 2, reach);
  derivedSeries.set(position, { ...known, [derivative]: { reach, series } });
  return series;
}

export function curvesOf(view: Pick<View, 'recording' | 'before' | 'derived' | 'reach'>): Curve[] {
  const curves: Omit<Curve, 'color'>[] = [];
  for (const [place, recording] of [view.recording, view.before?.recording].entries()) {
    for (const [index, channel] of recording?.info.channels.entries() ?? []) {
      const series = recording?.series[index];
      if (!recording || !series) continue;
      const common = { recording, channel, isBefore: place > 0 };
      curves.push({ ...common, key: signalKey(channel), series });
      for (const derivative of DERIVATIVES) {
        const key = derivedKey(channel, derivative);
        if (!view.derived.includes(key)) continue;
        curves.push({ ...common, key, derivative, series: derivedOf(recording, series, derivative, view.reach) });
      }
    }
  }
  // Recorded curves take their colours first, so that deriving one recolours none.
  const recorded = curves.filter(({ derivative }) => !derivative).map(({ key }) => key);
  const colors = [...new Set([...recorded, ...view.derived])];
  return curves.map((curve) => ({ ...curve, color: colors.indexOf(curve.key) }));
}

export function curveName(t: Translator, { channel, derivative, isBefore }: Curve): string {
  const name = derivative ? t(`scope.of.${derivative}`, { name: signalName(channel) }) : t(signalName(channel));
  return isBefore ? t('scope.ofBefore', { name }) : name;
}

export function unitName(t: Translator, { unit, kind }: Channel, derivative?: Derivative): string {
  if (unit === 'bit' || unit === 'code') return '';
  if (unit === 'volt') return 'V';
  const perTime = derivative === 'acceleration' ? '/s²' : derivative || kind === 'speed' ? '/s' : '';
  return t(`unit.${unit}`) + perTime;
}

export function curveHeading(t: Translator, curve: Curve): string {
  const unit = unitName(t, curve.channel, curve.derivative);
  return unit ? t('chart.inUnit', { what: curveName(t, curve), unit }) : curveName(t, curve);
}

export const NO_VALUE = '–';

/** A whole number keeps every digit. */
export function showValue(value: number | undefined, digits = 7): string {
  if (value === undefined || !Number.isFinite(value)) return NO_VALUE;
  const rounded = Math.abs(value) >= 10 ** digits ? Math.round(value) : significant(value, digits);
  return formatNumber(Number(rounded.toFixed(9)));
}
