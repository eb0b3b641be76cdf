import { hex32 } from '#app/card/error-codes';
import type { DeviceListing } from '#app/card/status';
import { Problem, throwIfFault } from '#app/message';
import type { Api } from '../api';
import { bringOursToRest, ourAxes, stopOurs } from '../stop/stops';
import type { Axis, Card } from './card';
import type { Claimer } from './claims';
import { closeHandles, handlesOf, listDevices, openCard } from './handles';

const REOPEN_PERIOD_MS = 1000;

interface Hooks {
  hasMachine: boolean;
  /** Asked before a card is opened, even for a moment. */
  claimer: Claimer;
  beforeClose: (card: Card) => void;
}

const notOpen = (device: number) => new Problem('card.notOpen', { device: hex32(device) });

/** The open cards. Listing, opening and closing take turns, since each can invalidate the others' handles. */
export class Cards {
  private readonly opened = new Map<number, Card>();
  private listing: DeviceListing[] = [];
  private readonly retries = new WeakMap<Card, NodeJS.Timeout>();
  private turn: Promise<unknown> = Promise.resolve();

  constructor(
    private readonly api: Api,
    private readonly hooks: Hooks,
  ) {}

  get all(): Card[] {
    return [...this.opened.values()];
  }

  find(device: number): Card | undefined {
    return this.opened.get(device);
  }

  /** For a stop, which tries even a card that is lost or closing. */
  toStop(device: number): Card {
    const card = this.opened.get(device);
    if (!card) throw notOpen(device);
    return card;
  }

  /** The card, if it is open. It may be out of reach. */
  held(device: number): Card {
    const card = this.opened.get(device);
    if (!card || card.closing) throw notOpen(device);
    return card;
  }

  /** The card, if it is open and can be reached now. */
  get(device: number): Card {
    const card = this.held(device);
    throwIfFault(card.unavailable);
    return card;
  }

  axis({ device, axis }: { device: number; axis: number }): Axis {
    return this.get(device).axis(axis);
  }

  list(): Promise<DeviceListing[]> {
    return this.inTurn(() => this.currentListing());
  }

  open(device: number): Promise<Card> {
    return this.inTurn(async () => {
      const known = this.opened.get(device);
      if (known && !known.lost) return known;
      const listed = (devices: DeviceListing[]) => devices.find(({ number }) => number === device);
      const listing = listed(this.listing) ?? listed(await this.currentListing());
      if (!listing) {
        const found = this.listing.map(({ number }) => hex32(number)).join(', ');
        throw new Problem(found ? 'card.notListed' : 'card.noneListed', { device: hex32(device), found });
      }
      if (known) return this.reopen(known);
      const card = await this.claimAndOpen(listing);
      this.opened.set(device, card);
      return card;
    });
  }

  /** `settled` waits for a card's running command, so that no handle closes under it. */
  closeAll(settled: (card: Card) => Promise<unknown>): Promise<void> {
    return this.inTurn(async () => {
      const cards = this.all;
      await Promise.all(cards.map((card) => this.settle(card, settled)));
      for (const card of cards) this.release(card);
      this.opened.clear();
      this.listing = [];
    });
  }

  private async settle(card: Card, settled: (card: Card) => Promise<unknown>): Promise<void> {
    card.closing = true;
    clearTimeout(this.retries.get(card));
    await card.exclusive?.done;
    stopOurs(this.api, card);
    await settled(card);
    await bringOursToRest(this.api, card);
  }

  private release(card: Card): void {
    if (card.released) return;
    card.released = true;
    this.hooks.beforeClose(card);
    closeHandles(this.api, handlesOf(card));
    card.claim.release();
  }

  private async claimAndOpen(listing: DeviceListing): Promise<Card> {
    const claim = await this.hooks.claimer(listing);
    try {
      return await openCard(this.api, listing, this.hooks.hasMachine, claim);
    } catch (error) {
      claim.release();
      throw error;
    }
  }

  /** The lost card stays on show until this succeeds. */
  private async reopen(lost: Card): Promise<Card> {
    const ours = lost.axes.map((axis) => axis.startedAt);
    await bringOursToRest(this.api, lost);
    this.release(lost);
    const card = await this.claimAndOpen(lost.info).catch((error: unknown) => {
      if (ourAxes(lost).length > 0) this.reopenLater(lost);
      throw error;
    });
    this.opened.set(card.info.number, card);
    for (const axis of card.axes) {
      const before = lost.axes[axis.index];
      axis.startedAt = ours[axis.index];
      if (before?.coupling?.kind !== 'tangent') axis.coupling = before?.coupling;
    }
    // The card may have run on while it could not be reached.
    stopOurs(this.api, card);
    return card;
  }

  /** What we started may be running on, and only new handles can stop it. */
  private reopenLater(lost: Card): void {
    const retry = async () => this.opened.get(lost.info.number) === lost && this.reopen(lost);
    clearTimeout(this.retries.get(lost));
    this.retries.set(
      lost,
      setTimeout(() => void this.inTurn(retry).catch(() => {}), REOPEN_PERIOD_MS),
    );
  }

  private async currentListing(): Promise<DeviceListing[]> {
    if (this.opened.size === 0) this.listing = await listDevices(this.api, this.hooks.claimer);
    return this.listing;
  }

  private inTurn<Result>(work: () => Promise<Result>): Promise<Result> {
    const result = this.turn.then(work);
    this.turn = result.catch(() => undefined);
    return result;
  }
}
