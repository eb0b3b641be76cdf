import fc from 'fast-check';
import { expect, test } from 'vitest';
import { GROUP_PROPERTIES } from '#app/card/properties';
import { previewPath } from '#app/path/preview';
import { anyArc, anyPath, setupOf, sumOfEnds } from '#app/path/testing/paths';
import { CALLS } from '../../calls';
import { PCI_1245 } from '../descriptions';
import { ok } from '../testing/rig';
import { openGroup } from './testing/group-rig';

const holds = (numRuns, ...property) => fc.assert(fc.asyncProperty(...property), { seed: 1245, numRuns });
const anyBlendTime = fc.constantFrom(0, 20, 200);
const gap = (a, b) => Math.hypot(...a.map((value, axis) => value - b[axis]));

async function running(path, blendTime) {
  const rig = await openGroup(3);
  rig.set(rig.gp, { CFG_GpBldTime: blendTime });
  rig.run(path);
  return rig;
}

test('a path lands on the pulse, within its extents and within 1% of its estimate', async () => {
  await holds(25, anyPath, anyBlendTime, async (path, blendTime) => {
    const { duration, extents } = previewPath(path, setupOf(3, { blendTime }));
    const rig = await running(path, blendTime);
    let inside = true;
    const ms = rig.settle(1, () => {
      inside &&= rig.where().every((value, axis) => value >= extents[axis].min - 1 && value <= extents[axis].max + 1);
    });
    expect([rig.where(), inside]).toEqual([sumOfEnds(path), true]);
    expect(Math.abs(ms - Math.max(1, duration * 1000))).toBeLessThanOrEqual(ms / 100);
  });
});

test('the estimate holds for axes of different PPU', async () => {
  const straight = anyPath.map((path) => path.filter(({ center }) => center[0] === 0)).filter(({ length }) => length);
  await holds(10, straight, async (path) => {
    const ppu = [2, 5, 1];
    const rig = await openGroup(3, PCI_1245, ({ set }) => ppu.forEach((CFG_AxPPU, axis) => set(axis, { CFG_AxPPU })));
    const setup = setupOf(
      ppu.map((value) => ({ ppu: value })),
      { ppu: 2, acc: 5000, dec: 5000 },
    );
    rig.run(path);
    const ms = rig.settle();
    expect(Math.abs(ms - Math.max(1, previewPath(path, setup).duration * 1000))).toBeLessThanOrEqual(ms / 100);
    expect(rig.where()).toEqual(sumOfEnds(path));
  });
});

test('an arc stays within a pulse of its radius on each axis, also while it is stopped', async () => {
  await holds(30, anyArc, fc.nat(1), fc.nat(3000), async ({ center, end }, direction, stopAt) => {
    const rig = await openGroup();
    expect(rig.move('CircularRel', [center, end], direction)).toBe('SUCCESS');
    const radius = Math.hypot(center[0], center[1]);
    let worst = 0;
    rig.settle(1, () => {
      if (rig.now() === stopAt) ok(rig.driver.GpStopDec(rig.gp));
      const [x, y] = rig.where().map((value, axis) => Math.abs(value - center[axis]));
      // The nearest and the farthest point of the square that reaches a pulse each way.
      const [near, far] = [Math.hypot(Math.max(0, x - 1), Math.max(0, y - 1)), Math.hypot(x + 1, y + 1)];
      worst = Math.max(worst, near - radius, radius - far);
    });
    expect(worst).toBe(0);
  });
});

test('a ramped stop at any instant never speeds up, jumps or leaves the path', async () => {
  await holds(
    40,
    anyPath,
    anyBlendTime,
    fc.double({ min: 0, max: 0.99, noNaN: true }),
    async (path, blendTime, share) => {
      const [rig, whole] = [await running(path, blendTime), await running(path, blendTime)];
      const stopAt = Math.floor(previewPath(path, setupOf(3, { blendTime })).duration * 1000 * share);
      rig.advance(stopAt);
      whole.advance(stopAt);
      let [speed, place, plannedSpeed] = [rig.groupSpeed(), rig.where(), rig.groupSpeed()];
      const longest = speed / 10 + 2;
      const faults = [];
      ok(rig.driver.GpStopDec(rig.gp));
      const ms = rig.settle(1, () => {
        const now = rig.groupSpeed();
        // Only a blend slows faster than the group's deceleration of 10 a cycle.
        const steepest = blendTime ? Infinity : 10.001;
        if (now > speed || (rig.moving() && speed - now > steepest)) faults.push(`speed ${speed} to ${now}`);
        if (Math.abs(rig.where()[0] - place[0]) > (1.1 * speed) / 1000 + 1) faults.push(`jump at ${rig.now()}`);
        [speed, place] = [now, rig.where()];
      });
      let nearest = gap(place, whole.where());
      for (let cycle = 0; cycle <= ms; cycle++) {
        whole.advance(1);
        plannedSpeed = Math.max(plannedSpeed, whole.groupSpeed());
        nearest = Math.min(nearest, gap(place, whole.where()));
      }
      expect(faults).toEqual([]);
      expect(ms).toBeLessThanOrEqual(longest);
      expect(nearest).toBeLessThanOrEqual(plannedSpeed / 1000 + 2);
    },
  );
});

test('where a path is does not depend on how often it is polled', async () => {
  await holds(
    15,
    anyPath,
    anyBlendTime,
    fc.array(fc.integer({ min: 1, max: 90 }), { minLength: 8 }),
    async (path, blendTime, steps) => {
      const [often, once] = [await running(path, blendTime), await running(path, blendTime)];
      for (const ms of steps) {
        often.advance(ms);
        often.where();
      }
      once.advance(often.now());
      expect([once.where(), once.groupSpeed(), once.pathStatus()]).toEqual([
        often.where(),
        often.groupSpeed(),
        often.pathStatus(),
      ]);
    },
  );
});

test('no sequence of calls throws or yields NaN, and the group can always be stopped', async () => {
  const names = Object.keys(CALLS).filter((name) => /^Gp(?!Close|LoadPath)|Tangent|^AxStop/.test(name));
  const odd = fc.constantFrom(0, 1e-300, 1e300, NaN, Infinity, -1, 2 ** 31, 0.4);
  const number = fc.oneof(
    { weight: 4, arbitrary: fc.constantFrom(0, 1000, 2000, 5e6, -1000) },
    { weight: 1, arbitrary: odd },
  );
  const step = fc.record({
    name: fc.constantFrom(...names, ...Array(10).fill('GpAddPath'), ...Array(6).fill('set'), 'GpMovePath'),
    numbers: fc.array(number, { minLength: 8, maxLength: 8 }),
    small: fc.nat(30),
    ms: fc.nat(30),
  });
  await holds(150, fc.array(step, { minLength: 30, maxLength: 60 }), async (steps) => {
    const rig = await openGroup(3);
    rig.set(3, { CFG_AxModuleRange: 3600 });
    const seen = [];
    for (const { name, numbers, small, ms } of steps) {
      const unused = [...numbers];
      const { id, type } = Object.values(GROUP_PROPERTIES)[small % 11];
      const argument = ([cType, param]) => {
        if (cType === 'HAND') return { group: rig.gp, path: 0n }[param] ?? rig.ax[small % 4];
        if (cType === 'PHAND') return BigUint64Array.of(rig.gp);
        if (cType === 'PF64') return Float64Array.from(unused.splice(0, 3));
        if (cType === 'PI16') return Int16Array.from(unused);
        if (cType.startsWith('P')) return Uint32Array.of(3);
        return cType === 'F64' ? unused.pop() : param === 'moveCmd' ? small : ms % 2;
      };
      const [call, ...args] =
        name === 'set' ? [`Set${type}Property`, rig.gp, id, numbers[0]] : [name, ...CALLS[name].params.map(argument)];
      seen.push(rig.driver[call](...args));
      rig.advance(ms);
      seen.push(
        rig.groupSpeed(),
        ...rig.pathStatus(),
        ...[0, 1, 2, 3].flatMap((axis) => [rig.command(axis), rig.speed(axis)]),
      );
    }
    ok(rig.driver.GpStopEmg(rig.gp));
    expect(seen.filter((value) => !Number.isFinite(value))).toEqual([]);
    expect([0, 1, 2, 3].map(rig.speed)).toEqual([0, 0, 0, 0]);
  });
});
