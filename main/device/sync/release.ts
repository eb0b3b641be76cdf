import { AxisState } from '#app/card/constants';
import { isAtRest } from '#app/card/status';
import { message, Problem, throwIfFault, type Message } from '#app/message';
import type { Api } from '../api';
import type { Axis, Card } from '../cards/card';
import { now, sleep } from '../clock';
import type { Context, SessionId } from '../context';
import { stopAxis, stopCard, stopDirectly } from '../stop/stops';
import { leadersOf } from '../axis/couplings';
import { recordsOf } from './records';

const REST_POLL_MS = 20;
const LONGEST_RAMP_MS = 60_000;
/** A slave that follows an encoder may never be quite still. By now its master's motor has settled. */
const SETTLING_MS = 1000;

function isStill(api: Api, { handle }: Axis): boolean {
  const state = api.read('AxGetState', handle);
  return isAtRest(state) || (state === AxisState.SyncMotion && api.read('AxGetCmdVelocity', handle) === 0);
}

/** Runs `then` in the very turn in which the slave and its leaders are seen at rest, so no move falls between. */
async function onceAtRest(api: Api, card: Card, slave: Axis, leaders: readonly Axis[], then: () => void) {
  const askedAt = now();
  const starts = leaders.map(({ startedAt }) => startedAt);
  const restarted = () => leaders.some(({ startedAt }, at) => startedAt !== undefined && startedAt !== starts[at]);
  let movedAt = askedAt;
  let lastPlace = NaN;
  while (!card.released && !card.closing && !restarted() && now() - askedAt < LONGEST_RAMP_MS) {
    throwIfFault(card.unavailable);
    const place = api.read('AxGetCmdPosition', slave.handle);
    if (!leaders.every((leader) => isStill(api, leader))) movedAt = now();
    else if ((place === lastPlace && isStill(api, slave)) || now() - movedAt > SETTLING_MS) return then();
    lastPlace = place;
    await sleep(REST_POLL_MS);
  }
  throw new Problem('sync.stillCoupled', { slave: slave.index });
}

/** A cam's or gear's slave ramps down by itself. A gantry's would be left behind, so the pair is stopped first. */
export async function release({ api, scheduler }: Context, card: Card, slave: Axis, session: SessionId): Promise<void> {
  const { coupling } = slave;
  const foreign = card.isCommandedByAnother(session);
  const isCoupled = () =>
    coupling ?? (api.read('AxGetState', slave.handle) === AxisState.SyncMotion && !card.groupOf(slave));
  if (card.unavailable || card.released || foreign || !isCoupled()) {
    throwIfFault(stopAxis(api, card, slave, false) ?? card.unavailable);
    if (foreign) throw new Problem('card.commandedElsewhere', { card: card.info.name });
    return;
  }

  const uncouple = () => {
    throwIfFault(stopDirectly(api, card, slave, false));
    slave.coupling = undefined;
    recordsOf(card).links.delete(slave);
  };
  if (coupling && coupling.kind !== 'gantry') return uncouple();

  // A coupling that another program made may be a gantry too, and any axis may be its master.
  const leaders = coupling ? leadersOf(card, slave) : card.axes.filter((axis) => axis !== slave);
  throwIfFault(coupling ? stopAxis(api, card, slave, false) : stopCard(api, card, false));
  await onceAtRest(api, card, slave, leaders, () => {
    // A move that waits in the queue was meant for the pair.
    scheduler.cancel((job) => job.kind === 'move' && job.device === card.info.number);
    uncouple();
  });
}

/**
 * Forgets the couplings that have ended. If a gantry's slave has dropped out, its master must not go on alone. It
 * stops as the slave does: stopped dead beside a slave that ramps down, it would rack the gantry by the whole ramp.
 */
export function watchLinks({ api, events }: Context, card: Card): void {
  const { links, rampingGantries } = recordsOf(card);
  const tell = (notice: Message | undefined) => notice && events.emit('notice', notice);
  for (const [slave, master] of rampingGantries) {
    if (slave.status.state === AxisState.Stopping) continue;
    rampingGantries.delete(slave);
    tell(stopAxis(api, card, master, true));
  }
  for (const [slave, link] of links) {
    const ramps = slave.status.state === AxisState.Stopping;
    if (slave.coupling && !ramps && slave.status.state !== AxisState.ErrorStop) continue;
    links.delete(slave);
    const master = card.axis(link.master);
    const pair = { slave: link.slave, master: link.master };
    if (link.law.kind === 'gantry') {
      if (ramps) rampingGantries.set(slave, master);
      tell(stopAxis(api, card, master, !ramps) ?? message('sync.gantryBroken', pair));
    } else if (!isAtRest(master.status.state)) tell(message('sync.droppedOut', pair));
  }
}
