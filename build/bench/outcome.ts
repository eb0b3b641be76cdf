export interface Options {
  soakMinutes?: number;
}

export interface Target {
  what: string;
  value: number;
  unit: string;
  must: 'at most' | 'under' | 'at least';
  limit: number;
}

export interface Outcome {
  /** What was measured, by name. */
  figures: Record<string, string>;
  targets: Target[];
}

export interface Row {
  title: string;
  /** Throws if the app did not do the work that was to be measured. */
  measure(options: Options): Promise<Outcome>;
}

/** NaN meets no target. */
export function isMet({ value, must, limit }: Target): boolean {
  return { 'at most': value <= limit, under: value < limit, 'at least': value >= limit }[must];
}

export const shown = (value: number): string => String(Number(value.toPrecision(value >= 1000 ? 4 : 3)));

export function describe({ figures, targets }: Outcome): string {
  const width = Math.max(...Object.keys(figures).map((name) => name.length));
  return [
    ...Object.entries(figures).map(([name, figure]) => `  ${name.padEnd(width)}  ${figure}`),
    ...targets.map((target) => {
      const { what, value, unit, must, limit } = target;
      return `  ${isMet(target) ? 'met ' : 'MISS'}  ${what}: ${shown(value)}${unit} (${must} ${limit}${unit})`;
    }),
  ].join('\n');
}

/** By nearest rank, so it is always a value that occurred. */
export function percentile(values: readonly number[], percent: number): number {
  return values.toSorted((a, b) => a - b)[Math.ceil((percent * values.length) / 100) - 1] ?? NaN;
}

export const median = (values: readonly number[]): number => percentile(values, 50);
export const sum = (values: readonly number[]): number => values.reduce((total, value) => total + value, 0);
export const mean = (values: readonly number[]): number => sum(values) / values.length;

export function spread(values: readonly number[], unit: string): string {
  const range = `${shown(Math.min(...values))} to ${shown(Math.max(...values))}`;
  return `median ${shown(median(values))} ${unit} (${range}, n = ${values.length})`;
}
