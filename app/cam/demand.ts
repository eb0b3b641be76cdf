import type { AxisSettings } from '../card/status';
import { message, type Message } from '../message';
import type { CamSample } from '../motion/cam-curve';

/** The slave's travel per master travel, and its change, at each place of a coupling. A gear has one. */
export type Ratios = readonly Pick<CamSample, 'slope' | 'curvature'>[];

/** In pulses, as a cam table is. */
export interface Pace {
  speed: number;
  acceleration: number;
}

/** An S-curve's acceleration peaks at twice its setting. */
export function masterPace({ velLow, velHigh, acc, dec, curve, ppu }: AxisSettings): Pace {
  const ramp = velLow === velHigh ? 0 : Math.max(acc, dec) * (curve ? 2 : 1);
  return { speed: velHigh * ppu, acceleration: ramp * ppu };
}

export const slaveLimits = ({ maxVel, maxAcc, ppu }: AxisSettings): Pace => ({
  speed: maxVel * ppu,
  acceleration: maxAcc * ppu,
});

export function scaleRatios(ratios: Ratios, masterScaling: number, slaveScaling: number): Ratios {
  return ratios.map(({ slope, curvature }) => ({
    slope: (slope * slaveScaling) / masterScaling,
    curvature: (curvature * slaveScaling) / masterScaling ** 2,
  }));
}

/** The most that the slave is asked for. The master may ramp anywhere, since a stop can come at any time. */
export function slavePace(ratios: Ratios, master: Pace): Pace {
  const peak = { speed: 0, acceleration: 0 };
  for (const { slope, curvature } of ratios) {
    const acceleration = Math.abs(curvature) * master.speed ** 2 + Math.abs(slope) * master.acceleration;
    peak.speed = Math.max(peak.speed, Math.abs(slope) * master.speed);
    peak.acceleration = Math.max(peak.acceleration, acceleration);
  }
  return peak;
}

/** The master speed up to which the slave keeps within both limits. 0 if the master's ramp alone is too much. */
export function topMasterSpeed(ratios: Ratios, masterAcceleration: number, limits: Pace): number {
  let top = Infinity;
  for (const { slope, curvature } of ratios) {
    const spare = limits.acceleration - Math.abs(slope) * masterAcceleration;
    if (spare < 0) return 0;
    top = Math.min(top, limits.speed / Math.abs(slope), curvature ? Math.sqrt(spare / Math.abs(curvature)) : Infinity);
  }
  return top;
}

export function demandWarning(ratios: Ratios, master: Pace, limits: Pace): Message | undefined {
  const needed = slavePace(ratios, master);
  const tooFast = needed.speed > limits.speed;
  if (!tooFast && needed.acceleration <= limits.acceleration) return undefined;
  const top = Math.floor(topMasterSpeed(ratios, master.acceleration, limits));
  const what = tooFast ? 'speed' : 'acceleration';
  return message(tooFast ? 'cam.pastMaxVel' : 'cam.pastMaxAcc', {
    speed: master.speed,
    needed: Math.ceil(needed[what]),
    limit: limits[what],
    advice: top > 0 ? message('cam.keepBelow', { top }) : message('cam.rampGently'),
  });
}
