import { HOME_STEPS, type HomeModeName, type HomeSignal, type HomeStep } from './home-modes';

/** A made-up axis, 100 long, on which the home modes are drawn. Homing runs to the right. */
export const SKETCH = { originStart: 38, originEnd: 54, limit: 84, indexMarks: [24, 64, 74] } as const;
/** How far a ramped stop carries past the origin's edge, and a move off a switch past its edge. */
const BRAKING = 4;
const CLEARANCE = 7;

export type SketchStart = 'before' | 'on' | 'past';

/** The manual's letters: a brakes at a signal, b leaves a switch; c and d do the same at VelLow. */
type LegKind = 'a' | 'b' | 'c' | 'd';

interface SketchLeg {
  kind: LegKind;
  from: number;
  to: number;
}

export interface HomeSketch {
  start: number;
  legs: SketchLeg[];
  endsInError: boolean;
}

const firstSignal = (mode: HomeModeName): HomeSignal => HOME_STEPS[mode][0]?.signal ?? 'origin';

/** The starts that make a difference to the mode. */
export function sketchStarts(mode: HomeModeName): SketchStart[] {
  return firstSignal(mode) === 'origin' ? ['before', 'on', 'past'] : ['before', 'on'];
}

const STARTS: Record<HomeSignal, Record<SketchStart, number>> = {
  origin: { before: 8, on: 47, past: 69 },
  limit: { before: 8, on: 92, past: 92 },
  index: { before: 8, on: 24, past: 24 },
};

/** The legs of one step from `at`. The last is missing where the step cannot succeed. */
function legsOf({ action, signal, direction }: HomeStep, at: number): { ends: [LegKind, number][]; fails?: true } {
  if (signal === 'index') {
    const ahead = SKETCH.indexMarks.filter((mark) => (mark - at) * direction > 0);
    return { ends: [['c', direction > 0 ? Math.min(...ahead) : Math.max(...ahead)]] };
  }
  const edge = signal === 'origin' ? SKETCH.originStart : SKETCH.limit;
  const approach: [LegKind, number] = ['a', signal === 'origin' ? edge + BRAKING : edge];
  const leave: [LegKind, number] = ['b', edge - CLEARANCE];
  if (action === 'leave') return { ends: [['d', edge - CLEARANCE]] };
  if (action === 'refind') return { ends: [['c', edge]] };
  if (at < edge) return { ends: [approach] };
  if (action === 'touch') return signal === 'limit' ? { ends: [] } : { ends: [['a', SKETCH.limit]], fails: true };
  if (signal === 'limit' || at <= SKETCH.originEnd) return { ends: [leave, approach] };
  return { ends: [['a', SKETCH.limit], ['a', SKETCH.originEnd - BRAKING], leave, approach] };
}

export function sketchHoming(mode: HomeModeName, from: SketchStart): HomeSketch {
  const start = STARTS[firstSignal(mode)][from];
  const legs: SketchLeg[] = [];
  let at = start;
  for (const step of HOME_STEPS[mode]) {
    const { ends, fails } = legsOf(step, at);
    for (const [kind, to] of ends) {
      legs.push({ kind, from: at, to });
      at = to;
    }
    if (fails) return { start, legs, endsInError: true };
  }
  return { start, legs, endsInError: false };
}
