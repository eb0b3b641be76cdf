/** In the canvas's pixels. */
const TOLERANCE = 0.3;

/**
 * Draws a polyline in as few strokes as keep every point within half a pixel of the line. Without a GPU, a chart's
 * cost is mostly its number of strokes.
 */
export class Pen {
  private fromX = 0;
  private fromY = 0;
  /** The end of the stroke that is not drawn yet, as seen from its start. */
  private toX = 0;
  private toY = 0;
  /** The direction in which that stroke set out, and how far it has come: 0 if there is none. */
  private aheadX = 0;
  private aheadY = 0;
  private reach = 0;
  /** The slopes, against that direction, that pass near enough to every point so far. */
  private lowSlope = 0;
  private highSlope = 0;

  constructor(private readonly path: Pick<Path2D, 'moveTo' | 'lineTo'>) {}

  moveTo(x: number, y: number): void {
    this.finish();
    this.path.moveTo(x, y);
    this.fromX = x;
    this.fromY = y;
  }

  lineTo(x: number, y: number): void {
    if (this.reach > 0 && this.extend(x - this.fromX, y - this.fromY)) return;
    this.finish();
    const dx = x - this.fromX;
    const dy = y - this.fromY;
    const length = Math.sqrt(dx * dx + dy * dy);
    if (length <= TOLERANCE) return;
    this.toX = dx;
    this.toY = dy;
    this.aheadX = dx / length;
    this.aheadY = dy / length;
    this.reach = length;
    this.highSlope = TOLERANCE / length;
    this.lowSlope = -this.highSlope;
  }

  finish(): void {
    if (this.reach === 0) return;
    this.fromX += this.toX;
    this.fromY += this.toY;
    this.path.lineTo(this.fromX, this.fromY);
    this.reach = 0;
  }

  /** Takes the point into the stroke, if it lies on its way. */
  private extend(dx: number, dy: number): boolean {
    if (Math.abs(dx - this.toX) + Math.abs(dy - this.toY) <= TOLERANCE / 2) return true;
    const along = dx * this.aheadX + dy * this.aheadY;
    // Turning back is how a spike looks.
    if (along < this.reach) return false;
    const slope = (dy * this.aheadX - dx * this.aheadY) / along;
    if (!(slope >= this.lowSlope && slope <= this.highSlope)) return false;
    this.lowSlope = Math.max(this.lowSlope, slope - TOLERANCE / along);
    this.highSlope = Math.min(this.highSlope, slope + TOLERANCE / along);
    this.toX = dx;
    this.toY = dy;
    this.reach = along;
    return true;
  }
}
