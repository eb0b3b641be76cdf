import { engagingDistance, lawFault } from '#app/cam/coupling';
import { stateName } from '#app/card/status';
import type { CouplingLaw, Link } from '#app/contract/sync';
import { Problem, throwIfFault } from '#app/message';
import type { Api } from '../api';
import { readPulses, type CounterCall } from '../axis/counters';
import {
  markStarted,
  requireAtRest,
  requireReachable,
  requireReady,
  requireWayClear,
  requireWholeScale,
} from '../axis/guards';
import { ensureSpeeds } from '../axis/speeds';
import type { Axis, Card } from '../cards/card';
import { leadersOf } from '../axis/couplings';
import { recordsOf } from './records';
import { camIn, requireSupport, usableTable } from './tables';

interface Request {
  master: number;
  slave: number;
  law: CouplingLaw;
  confirmed: number;
}

/** Behind a moving master the slave would have to reach its speed in one cycle. */
function requireStandingStill(api: Api, card: Card, master: Axis): void {
  for (const axis of [master, ...leadersOf(card, master)]) {
    if (!axis.coupling) requireAtRest(api, axis);
    else if (api.read('AxGetCmdVelocity', axis.handle) !== 0) {
      throw new Problem('axis.busy', { axis: axis.index, state: stateName(api.read('AxGetState', axis.handle)) });
    }
  }
}

function readCounters(api: Api, master: Axis, slave: Axis): Link['start'] {
  const places = (counter: CounterCall) => ({
    master: readPulses(api, master, counter),
    slave: readPulses(api, slave, counter),
  });
  return { command: places('AxGetCmdPosition'), feedback: places('AxGetActualPosition') };
}

export function engage(api: Api, card: Card, { law, confirmed, ...pair }: Request): void {
  const [master, slave] = [card.axis(pair.master), card.axis(pair.slave)];
  requireSupport(card, law.kind);
  if (master === slave) throw new Problem('sync.sameAxis', { axis: slave.index });
  throwIfFault(lawFault(law));
  if (leadersOf(card, master).includes(slave)) throw new Problem('sync.cycle', pair);
  if (card.groupOf(slave)) throw new Problem('sync.slaveInGroup', { slave: slave.index });
  const status = requireReady(api, slave);
  requireWholeScale(api, master);
  requireStandingStill(api, card, master);
  // The slave catches up, and stops once it is uncoupled, on its own speeds.
  ensureSpeeds(api, slave, undefined);
  const table = law.kind === 'cam' ? usableTable(api, card, master, law) : undefined;

  const start = readCounters(api, master, slave);
  const from = start.command.slave;
  const distance = engagingDistance(law, { master: start[law.source].master, slave: from }, table);
  requireWayClear(api, slave, status, distance);
  requireReachable(api, slave, from, from + distance);
  if (distance !== 0 && distance !== confirmed) {
    throw new Problem('sync.wouldMove', { slave: slave.index, distance, from, to: from + distance });
  }

  markStarted(card, slave);
  const followsFeedback = law.source === 'feedback';
  const source = Number(followsFeedback);
  if (law.kind === 'gear') {
    api.call('AxGearInAx', slave.handle, master.handle, law.numerator, law.denominator, source, Number(law.absolute));
  } else if (law.kind === 'gantry') api.call('AxGantryInAx', slave.handle, master.handle, source, Number(law.opposite));
  else if (table) camIn(api, card, { master, slave }, law, table);
  slave.coupling = { kind: law.kind, master: master.index, followsFeedback };
  recordsOf(card).links.set(slave, { master: master.index, slave: slave.index, law, start });
}
