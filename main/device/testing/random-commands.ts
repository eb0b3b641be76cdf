import { EXAMPLE_CAM } from '#app/formats/cam/testing/example';
import { packPath } from '#app/path/packed';

const NONSENSE = [0, -1, 0.5, 1e12, -1e12, NaN, Infinity];

/** Gives a function that makes up `[name, args]` for one of the cards: mostly sensible, now and then nonsense. */
export function randomCommands({ int, chance, pick }, cards) {
  const number = (min, max) => (chance(0.02) ? pick(NONSENSE) : int(min, max));
  const flag = () => chance(0.5);
  const direction = () => pick([1, -1]);
  const length = () => number(-20_000, 20_000);
  const ramps = () => ({
    velLow: int(500, 2000),
    velHigh: number(2000, 30_000),
    acc: number(1e5, 1e6),
    dec: int(1e5, 1e6),
  });
  const speeds = () => ({ ...ramps(), curve: int(0, 1) });
  const mover = (at) => ({ ...at, speeds: chance(0.3) ? speeds() : undefined });
  const source = () => pick(['command', 'feedback']);
  const row = () => ({
    cmd: 2,
    mode: int(0, 1),
    velHigh: int(4000, 20_000),
    velLow: 2000,
    center: [],
    end: [int(-3000, 3000), int(1, 3000)],
  });
  const rows = () => packPath(Array.from({ length: int(1, 12) }, row));
  const cam = () => ({
    kind: 'cam',
    source: source(),
    tableId: number(0, 1),
    periodic: flag(),
    masterAbsolute: flag(),
    slaveAbsolute: flag(),
    masterOffset: 0,
    slaveOffset: pick([0, 500]),
    masterScaling: 1,
    slaveScaling: number(1, 2),
  });
  const gear = () => ({
    kind: 'gear',
    source: source(),
    numerator: number(-2, 2),
    denominator: number(1, 3),
    absolute: flag(),
  });
  const gantry = () => ({ kind: 'gantry', source: 'command', opposite: flag() });
  const setting = () =>
    pick([
      { PlsPerUnit: pick([1, 1, 1, 2]) },
      { AlmEnable: int(0, 1) },
      { ElReact: int(0, 1) },
      { SwPelEnable: int(0, 1), SwPelValue: number(1000, 90_000) },
      { BacklashEnable: int(0, 1) },
      { InpEnable: int(0, 1) },
      { GenDoEnable: int(0, 1) },
    ]);
  const mended = { alarm: false, stalled: false, wiring: { origin: 'ok', limitPositive: 'ok', encoder: 'ok' } };
  const axisFault = () =>
    pick([
      { alarm: true },
      { stalled: true },
      { wiring: { [pick(['origin', 'limitPositive', 'encoder'])]: pick(['broken', 'inverted']) } },
    ]);

  // Each with its weight. `at` names an axis, `on` a card, and `by` a group.
  const makers = [
    [60, ({ at }) => ['axis.moveBy', { ...mover(at), distance: length() }]],
    [30, ({ at }) => ['axis.moveTo', { ...mover(at), position: length() }]],
    [10, ({ at }) => ['axis.moveOn', { ...mover(at), direction: direction() }]],
    [10, ({ at }) => ['axis.home', { ...mover(at), direction: direction(), mode: int(0, 15) }]],
    [3, ({ at }) => ['axis.homeEx', { ...mover(at), directionMode: int(0, 3) }]],
    [20, ({ at }) => ['jog.start', { ...mover(at), direction: direction(), travel: int(1, 50_000) }]],
    [20, () => ['jog.beat', {}]],
    [20, () => ['jog.release', {}]],
    [80, ({ at }) => ['axis.stop', { ...at, emergency: chance(0.3) }]],
    [60, ({ at }) => ['axis.resetError', at]],
    [10, ({ at }) => ['axis.resetCounters', at]],
    [10, ({ at }) => ['axis.setSpeeds', { ...at, speeds: speeds() }]],
    [10, ({ at }) => ['axis.setServo', { ...at, on: flag() }]],
    [10, ({ at }) => ['axis.changeSpeed', { ...at, speed: number(2000, 30_000) }]],
    [10, ({ at }) => ['axis.changeTarget', { ...at, position: length() }]],
    [10, ({ at }) => ['axis.impose', { ...at, distance: length(), speed: number(1000, 5000) }]],
    [4, ({ at }) => ['axis.startExternalDrive', { ...at, mode: pick(['jog', 'mpg']) }]],
    [4, ({ at }) => ['axis.endExternalDrive', at]],
    [4, ({ at }) => ['axis.setOutput', { ...at, channel: int(4, 7), on: flag() }]],
    [4, ({ at }) => [pick(['axis.readIo', 'axis.readTriggers', 'axis.triggerLatch', 'axis.resetLatch']), at]],
    [
      4,
      ({ at, on }) => [
        'setup.edit',
        { ...on, config: { device: {}, axes: [...Array.from({ length: at.axis }, () => ({})), setting()] } },
      ],
    ],
    [25, ({ at, by }) => ['group.setMember', { ...by, axis: at.axis, member: chance(0.55) }]],
    [5, ({ by }) => ['group.change', { ...by, changes: { ...ramps(), blendTime: pick([0, 100]) } }]],
    [
      30,
      ({ by }) => [
        'group.move',
        {
          ...by,
          move: {
            kind: pick(['line', 'direct']),
            absolute: flag(),
            center: [],
            end: Array.from({ length: int(2, 3) }, length),
          },
        },
      ],
    ],
    [
      10,
      ({ by }) => [
        'group.move',
        {
          ...by,
          move: { kind: 'arc', absolute: false, clockwise: flag(), center: [3000, 0], end: [3000, number(3000, 3000)] },
        },
      ],
    ],
    [
      15,
      ({ by }) => [
        'group.movePath',
        { ...by, rows: rows(), selection: chance(0.3) ? { first: 1, last: 1, times: int(0, 3) } : undefined },
      ],
    ],
    [3, ({ by }) => ['group.loadPath', { ...by, rows: rows() }]],
    [20, ({ by }) => [pick(['group.stop', 'group.resetError', 'group.tangentStop']), by]],
    [
      5,
      ({ at, by }) => [
        'group.tangentIn',
        { ...by, tangent: { axis: at.axis, vector: [1, 0], opposite: flag(), moduleRange: 3600 } },
      ],
    ],
    [5, ({ on }) => ['group.list', on]],
    [3, ({ on }) => ['sync.download', { ...on, tableId: number(0, 1), table: EXAMPLE_CAM }]],
    [
      15,
      ({ on, at, other }) => [
        'sync.engage',
        { ...on, master: at.axis, slave: other, law: pick([cam, gear, gantry])() },
      ],
    ],
    [15, ({ on, other }) => ['sync.release', { ...on, slave: other }]],
    [4, ({ on }) => ['io.setByte', { ...on, byte: number(0, 255) }]],
    [
      4,
      ({ on }) => [pick(['io.readAnalog', 'sync.state', 'motionDaq.start', 'motionDaq.stop', 'motionDaq.curves']), on],
    ],
    [20, ({ on }) => ['card.open', on]],
    [4, ({ on, at }) => ['machine.change', { ...on, change: { axis: at.axis, ...axisFault() } }]],
    [25, ({ on, at }) => ['machine.change', { ...on, change: { axis: at.axis, ...mended } }]],
    [8, ({ on }) => ['machine.change', { ...on, change: { axis: 0, turnHandwheel: int(-500, 500), di: int(0, 15) } }]],
    [25, ({ on }) => ['machine.change', { ...on, change: { emergencyStop: chance(0.02), answering: chance(0.98) } }]],
  ];
  const deck = makers.flatMap(([weight, make]) => Array(weight).fill(make));

  return () => {
    const { number: device, axes } = pick(cards);
    const at = { device, axis: int(0, axes - 1) };
    return pick(deck)({ on: { device }, at, by: { device, group: int(0, 1) }, other: int(0, axes - 1) });
  };
}
