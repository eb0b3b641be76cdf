import fc from 'fast-check';
import { PATH_COMMANDS } from '../commands';

// FT_DevIpoTypeMap as the vendor's virtual cards report it.
export const IPO = { 'PCI-1245': 151985415, 'PCI-1245E': 16842753, 'PCI-1265': 957291807 };

/** A group at the driver's defaults. `axes` is a count, or each axis's differences from the default. */
export function setupOf(axes, changes = {}) {
  const list = typeof axes === 'number' ? Array.from({ length: axes }, () => ({})) : axes;
  return {
    axes: list.map((axis, index) => ({ name: 'XYZUVW'[index], ppu: 1, position: 0, maxVel: 5_000_000, ...axis })),
    interpolation: IPO['PCI-1245'],
    ppu: 1,
    velLow: 2000,
    velHigh: 8000,
    acc: 10_000,
    dec: 10_000,
    sCurve: false,
    plane: 0,
    blendTime: 0,
    speedForward: false,
    ...changes,
  };
}

export function row(name, end, changes = {}) {
  const cmd = PATH_COMMANDS.findIndex((command) => command.name === name);
  return { cmd, mode: 1, velHigh: 8000, velLow: 2000, center: [0, 0, 0], end, ...changes };
}

const travel = fc.oneof(fc.constant(0), fc.integer({ min: -3000, max: 3000 }));
const pace = fc
  .record({ mode: fc.constantFrom(0, 0, 1), velHigh: fc.integer({ min: 3000, max: 40_000 }), low: fc.nat(4) })
  .map(({ mode, velHigh, low }) => ({ mode, velHigh, velLow: (velHigh * low) / 4 }));

/** A centre and an end on its circle, relative to the start. */
export const anyArc = fc
  .record({ x: fc.integer({ min: 5, max: 1500 }), y: travel, degrees: fc.integer({ min: 0, max: 359 }) })
  .map(({ x, y, degrees }) => {
    const [radius, angle] = [Math.hypot(x, y), (degrees * Math.PI) / 180];
    const end = [x + radius * Math.cos(angle), y + radius * Math.sin(angle)].map((value) => Math.round(value) + 0);
    return { center: [x, y, 0], end };
  });

/** A valid relative row for a group of three in the XY plane. */
const anyRow = fc.oneof(
  fc
    .tuple(fc.constantFrom('Rel3DLine', 'Rel3DDirect'), fc.tuple(travel, travel, travel), pace)
    .map(([name, end, speeds]) => row(name, end, speeds)),
  fc
    .tuple(fc.constantFrom('Rel2DArcCW', 'Rel2DArcCCW'), anyArc, pace)
    .map(([name, { center, end }, speeds]) => row(name, [...end, 0], { center, ...speeds })),
  fc
    .tuple(fc.constantFrom('Rel3DHelixCW', 'Rel3DHelixCCW'), anyArc, fc.integer({ min: -50, max: 50 }), pace)
    .map(([name, { center, end }, rise, speeds]) => row(name, [...end, rise], { center, ...speeds })),
  { weight: 1, arbitrary: fc.nat(200).map((ms) => row('GPDELAY', [0, 0, 0], { velHigh: ms, velLow: 0 })) },
);

export const anyPath = fc.array(anyRow, { minLength: 1, maxLength: 6 });

export const sumOfEnds = (rows) => [0, 1, 2].map((axis) => rows.reduce((sum, { end }) => sum + end[axis], 0));
