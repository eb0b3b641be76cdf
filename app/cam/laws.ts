/** A lift of 1 over a travel of 1, from rest to rest. */
export interface LiftLaw {
  position: (u: number) => number;
  slope: (u: number) => number;
}

const { PI, sin, cos } = Math;
const SINE_SCALE = 4 + PI;

/** A quarter wave of acceleration over the first eighth, then one three times as long. The second half mirrors it. */
const modifiedSine: LiftLaw = {
  position(u) {
    if (u > 0.5) return 1 - modifiedSine.position(1 - u);
    const wave = u < 1 / 8 ? sin(4 * PI * u) / 4 : (9 * sin((PI + 4 * PI * u) / 3)) / 4 - 2;
    return (PI * u - wave) / SINE_SCALE;
  },
  slope(u) {
    if (u > 0.5) return modifiedSine.slope(1 - u);
    const wave = u < 1 / 8 ? cos(4 * PI * u) : 3 * cos((PI + 4 * PI * u) / 3);
    return (PI * (1 - wave)) / SINE_SCALE;
  },
};

export const LAW_NAMES = ['polynomial345', 'cycloid', 'modifiedSine'] as const;
export type LawName = (typeof LAW_NAMES)[number];

/** Each is steepest at its middle. */
export const LIFT_LAWS: Readonly<Record<LawName, LiftLaw>> = {
  polynomial345: {
    position: (u) => u ** 3 * (10 - 15 * u + 6 * u ** 2),
    slope: (u) => 30 * (u * (1 - u)) ** 2,
  },
  cycloid: {
    position: (u) => u - sin(2 * PI * u) / (2 * PI),
    slope: (u) => 1 - cos(2 * PI * u),
  },
  modifiedSine,
};
