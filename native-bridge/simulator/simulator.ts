import { Code } from '#app/card/error-codes';
import { CALLS, type Call, type CallName } from '../calls';
import type { Driver } from '../driver';
import { axisIoCalls } from './calls/axis-io';
import { axisMotionCalls } from './calls/axis-motion';
import { cardIoCalls } from './calls/card-io';
import { configCalls } from './calls/config';
import { couplingCalls } from './calls/coupling';
import { deviceCalls } from './calls/device';
import { firmwareCalls } from './calls/firmware';
import { propertyCalls } from './calls/properties';
import type { Card } from './card';
import { DEFAULT_CARDS, type CardDescription } from './descriptions';
import { groupCalls } from './calls/group';
import { Host } from './host';
import { createMachine, type Machine } from './machine/machine';

export type { CardDescription, Machine };

interface SimulatorOptions {
  /** Milliseconds from any start; real time by default. */
  clock?: () => number;
  cards?: readonly CardDescription[];
}

export interface Simulator {
  readonly driver: Required<Driver>;
  machine(deviceNumber: number): Machine | undefined;
  /** Device, axis, group and path handles, of all clients together. */
  openHandles(): number;
}

/** Letting go needs no answer from the card. */
const WORKS_WHEN_LOST = new Set<CallName>(['DevClose', 'AxClose', 'GpClose', 'GpUnloadPath', 'CancelCheckEvent']);

const isTroubled = (card: Card) => !card.setup.answering || card.faults.any;

function cardAddressed(host: Host, name: CallName, args: readonly unknown[]): Card | undefined {
  if (name === 'DevOpen') return host.card(Number(args[0]));
  for (const arg of args) {
    const handle: unknown = arg instanceof BigUint64Array ? arg[0] : arg;
    const opened = typeof handle === 'bigint' ? host.handles.get(handle) : undefined;
    if (opened) return opened.client.card;
  }
  return undefined;
}

function injectedFailure(host: Host, name: CallName, args: readonly unknown[]): number | undefined {
  if (name === 'GetAvailableDevs') return host.cards.map((card) => card.faults.take(name)).find(Boolean);
  const card = cardAddressed(host, name, args);
  if (card && !card.setup.answering && !WORKS_WHEN_LOST.has(name)) return Code.ERR_SYS_TIME_OUT;
  return card?.faults.take(name);
}

/** No timer moves anything: each call first runs the cards up to the clock. */
export function createSimulator(options: SimulatorOptions = {}): Simulator {
  const host = new Host(options.cards ?? DEFAULT_CARDS, options.clock ?? (() => performance.now()));
  const calls: Required<Driver> = {
    ...deviceCalls(host),
    ...propertyCalls(host),
    ...configCalls(host),
    ...firmwareCalls(host),
    ...cardIoCalls(host),
    ...axisMotionCalls(host),
    ...axisIoCalls(host),
    ...couplingCalls(host),
    ...groupCalls(host),
  };
  const methods = (Object.keys(CALLS) as CallName[]).map((name) => {
    const { slow }: Call = CALLS[name];
    const call = calls[name] as (...args: unknown[]) => number | Promise<number>;
    const method = (...args: unknown[]) => {
      host.catchUp();
      const failure = host.cards.some(isTroubled) ? injectedFailure(host, name, args) : undefined;
      if (failure === undefined) return call(...args);
      return slow ? Promise.resolve(failure) : failure;
    };
    return [name, method];
  });
  return {
    driver: Object.fromEntries(methods) as Required<Driver>,
    machine(deviceNumber) {
      const card = host.card(deviceNumber);
      return card && createMachine(card, () => host.catchUp());
    },
    openHandles: () => host.handles.count,
  };
}
