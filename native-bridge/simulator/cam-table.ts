import { camCurve, camPositionAt, type CamCurve, type CamPoint } from '#app/motion/cam-curve';

/** One of the card's cam tables, in pulses. Until points are loaded it is 0 everywhere. */
export class CamTable {
  periodic = false;
  masterAbsolute = false;
  slaveAbsolute = false;

  private curve: CamCurve = [];
  private length = 0;

  load(points: readonly CamPoint[]): void {
    this.curve = camCurve(points);
    this.length = points.at(-1)?.x ?? 0;
  }

  /** The slave's place by the master's. A curve that ends higher than it starts climbs by as much each turn. */
  law(moduleRange: number): (master: number) => number {
    const { curve } = this;
    const period = moduleRange || this.length;
    if (!this.periodic || period <= 0) return (master) => camPositionAt(curve, master);
    const rise = camPositionAt(curve, period) - camPositionAt(curve, 0);
    return (master) => {
      const turns = Math.floor(master / period);
      return turns * rise + camPositionAt(curve, master - turns * period);
    };
  }
}
