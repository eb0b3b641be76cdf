export const COLOR_NAMES = ['blue', 'orange', 'green', 'purple', 'red', 'teal', 'olive', 'grey'] as const;

const seriesVariable = (color: number): string => `--series-${(color % COLOR_NAMES.length) + 1}`;

/** For a style attribute. */
export const seriesCss = (color: number): string => `var(${seriesVariable(color)})`;

export interface Palette {
  surface: string;
  grid: string;
  text: string;
  muted: string;
  font: string;
  series(color: number): string;
}

/** The theme in force, for a canvas. */
export function readPalette(): Palette {
  const style = getComputedStyle(document.body);
  const series = COLOR_NAMES.map((_, color) => style.getPropertyValue(seriesVariable(color)));
  return {
    surface: style.getPropertyValue('--surface'),
    grid: style.getPropertyValue('--line'),
    text: style.getPropertyValue('--text'),
    muted: style.getPropertyValue('--muted'),
    font: `11px ${style.fontFamily}`,
    series: (color) => series[color % series.length] ?? '',
  };
}
