import { readFile } from 'node:fs/promises';
import { Problem, type Message, message } from '#app/message';
import { SIMULATED_MARK, type DeviceEntry } from '#bridge/device-list';
import type { LoadedDriver } from '#bridge/load-driver';
import { socketAddress } from '#bridge/shim/listen';
import { holdName, isNameHeld, type Release } from './system-name';

// Any number of our processes may have a card open, each in a seat of its own; a download needs it alone.
// Both sides take their own name before they look at the other's, so two that race cannot both go ahead.

const SEATS = Array.from({ length: 32 }, (_, seat) => `seat ${seat}`);
const DOWNLOAD = 'download';

/** This process's standing on one card, among the other processes of ours. */
export interface Claim {
  /** Why `seize` would be refused now. */
  obstacle(): Promise<Message | undefined>;
  /** Keeps every other process from opening the card. */
  seize(): Promise<Release>;
  release: Release;
}

/** Throws a Problem while another process downloads to the card. */
export type Claimer = (card: DeviceEntry) => Promise<Claim>;

const UNSHARED: Claim = { obstacle: async () => undefined, seize: async () => () => {}, release: () => {} };

/** For cards that no other process can reach. */
const claimUnshared: Claimer = async () => UNSHARED;

/** Every library reaches the same hardware, but the shim reaches the simulator whose socket it was given. */
async function machineOf(card: DeviceEntry, library: string): Promise<string> {
  if (!card.name.endsWith(SIMULATED_MARK)) return 'hardware';
  const socket = await readFile(`${library}.socket`, 'utf8').catch(() => process.env.ADVMOT_SIM_SOCKET);
  return socket ? socketAddress(socket.trim()) : library;
}

async function claimShared(card: DeviceEntry, library: string): Promise<Claim> {
  const machine = await machineOf(card, library);
  const nameOf = (what: string) => `card ${card.number} of ${machine}: ${what}`;
  const named = { card: card.name };

  async function takeSeat(): Promise<{ seat: string; release: Release }> {
    for (const seat of SEATS) {
      const release = await holdName(nameOf(seat));
      if (release) return { seat, release };
    }
    throw new Problem('firmware.tooManyProcesses', { ...named, limit: SEATS.length });
  }

  const { seat, release } = await takeSeat();
  if (await isNameHeld(nameOf(DOWNLOAD))) {
    release();
    throw new Problem('firmware.downloadElsewhere', named);
  }

  async function obstacle(): Promise<Message | undefined> {
    const taken = await Promise.all(SEATS.filter((other) => other !== seat).map((other) => isNameHeld(nameOf(other))));
    return taken.includes(true) ? message('firmware.openElsewhere', named) : undefined;
  }

  async function seize(): Promise<Release> {
    const letGo = await holdName(nameOf(DOWNLOAD));
    if (!letGo) throw new Problem('firmware.downloadElsewhere', named);
    const refusal = await obstacle();
    if (!refusal) return letGo;
    letGo();
    throw Problem.from(refusal);
  }

  return { obstacle, seize, release };
}

export function claimerFor({ simulator, source }: LoadedDriver): Claimer {
  return simulator ? claimUnshared : (card) => claimShared(card, source);
}
