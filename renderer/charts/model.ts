import type { Palette } from './palette';

export type Range = readonly [from: number, to: number];

/** The points of one curve. A y of NaN is a gap. */
export interface Trace {
  x: ArrayLike<number>;
  y: ArrayLike<number>;
}

/** Where a chart gets its points, outside React. */
export interface ChartSource {
  /** The x range that holds data, if any does. */
  extent(): Range | undefined;
  /** One trace for each series, hidden ones too, thinned to a few points a pixel: see `thin`. */
  read(range: Range, pixels: number): readonly Trace[];
  /** Every call of the listener costs a draw, so a live source keeps quiet while its values are flat. */
  subscribe?(listener: () => void): () => void;
}

export interface ChartSeries {
  label: string;
  /** An index into the theme's series colours. */
  color: number;
  /** The key of its y scale. The first scale is the default. */
  scale?: string;
  /** Holds each value until the next, as a bit does. */
  stepped?: boolean;
  dashed?: boolean;
  /** In CSS pixels. */
  width?: number;
  /** Its x rises, and it may turn in every pixel. It is then drawn a quicker way. */
  dense?: boolean;
  hidden?: boolean;
}

/** An end that is not given fits the data in view. */
export interface Bounds {
  min?: number;
  max?: number;
}

export interface ChartScale extends Bounds {
  key: string;
  label: string;
  side?: 'left' | 'right' | 'none';
  includeZero?: boolean;
  /** Shows 0 to this, or as far below 0 too if a value is negative. */
  limit?: number;
  /** The part of the plot's height that it takes, from 0 at the bottom to 1: for lanes of bits. */
  band?: Range;
}

/** A vertical line that the pointer can drag. */
export interface ChartCursor {
  x: number;
  label: string;
}

/** Places in CSS pixels, for drawing over the curves. */
export interface ChartFrame {
  left: number;
  top: number;
  width: number;
  height: number;
  xRange: Range;
  xToPixel(x: number): number;
  yToPixel(y: number, scale: string): number;
}

/** All of it may change with any render, at the cost of one draw. */
export interface ChartOptions {
  source: ChartSource;
  series: readonly ChartSeries[];
  scales: readonly ChartScale[];
  xLabel: string;
  /** Shows the latest stretch of this length. Without it, the source's whole extent is shown. */
  follow?: number;
  xBounds?: Bounds;
  /** A unit of x is as long as a unit of the first y scale. */
  equalScale?: boolean;
  /** The directions that a drag and the wheel zoom. The default is x alone. */
  zoom?: { x: boolean; y: boolean };
  cursors?: readonly ChartCursor[];
  onCursor?: (index: number, x: number) => void;
  /** Draws over the curves, and so into saved images too. */
  overlay?: (context: CanvasRenderingContext2D, frame: ChartFrame, palette: Palette) => void;
  /** Called after a draw that changed the x range in view. */
  onView?: (range: Range) => void;
}
