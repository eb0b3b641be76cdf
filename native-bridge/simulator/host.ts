import { readFile, stat } from 'node:fs/promises';
import { Code } from '#app/card/error-codes';
import type { Handle } from '../driver';
import type { Axis } from './axis/axis';
import { Card } from './card';
import type { CardDescription } from './descriptions';
import { Handles } from './handles';

const POLL_MS = 2;
const LARGEST_FILE = 64 * 2 ** 20;

/** What the calls share: the cards, their clock and the open handles. */
export class Host {
  readonly cards: readonly Card[];
  readonly handles = new Handles();
  private readonly powerUp: number;

  constructor(
    descriptions: readonly CardDescription[],
    private readonly clock: () => number,
  ) {
    this.cards = descriptions.map((description) => new Card(description));
    this.powerUp = clock();
  }

  card(deviceNumber: number): Card | undefined {
    return this.cards.find(({ description }) => description.number === deviceNumber);
  }

  catchUp(): void {
    const cycle = Math.floor(this.clock() - this.powerUp);
    for (const card of this.cards) card.advanceTo(cycle);
  }

  /** An injected clock cannot wake anyone, so a slow call looks at it again and again. */
  async until(condition: () => boolean): Promise<void> {
    while (!condition()) {
      await new Promise((resolve) => setTimeout(resolve, POLL_MS));
      this.catchUp();
    }
  }

  /** Undefined if it is not a file that can be read. Time passes meanwhile, so look at handles and state afterwards. */
  async readFile(path: string): Promise<Buffer | undefined> {
    try {
      const found = await stat(path);
      return found.isFile() && found.size <= LARGEST_FILE ? await readFile(path) : undefined;
    } catch {
      return undefined;
    } finally {
      this.catchUp();
    }
  }

  /** Makes a call whose first parameter is an axis handle. With `needs`, a bit of FT_AxFunctionMap, only some have it. */
  readonly onAxis =
    <Args extends unknown[]>(call: (axis: Axis, ...args: Args) => number, needs = 0) =>
    (handle: Handle, ...args: Args): number => {
      const axis = this.handles.axis(handle);
      if (!axis) return Code.InvalidHandle;
      return (axis.card.description.axisFunctions & needs) === needs ? call(axis, ...args) : Code.FunctionNotSupport;
    };

  /** The same for a device handle and FT_DevFunctionMap. */
  readonly onCard =
    <Args extends unknown[]>(call: (card: Card, ...args: Args) => number, needs = 0) =>
    (handle: Handle, ...args: Args): number => {
      const card = this.handles.client(handle)?.card;
      if (!card) return Code.InvalidHandle;
      return (card.description.deviceFunctions & needs) === needs ? call(card, ...args) : Code.FunctionNotSupport;
    };

  readonly onCardSlow =
    <Args extends unknown[]>(call: (card: Card, ...args: Args) => Promise<number>) =>
    async (handle: Handle, ...args: Args): Promise<number> => {
      const card = this.handles.client(handle)?.card;
      return card ? call(card, ...args) : Code.InvalidHandle;
    };
}

/** Fills an output, and succeeds. */
export function answer(output: { [index: number]: number }, value: number): number {
  output[0] = value;
  return Code.SUCCESS;
}

/** Makes a call that cannot be refused. */
export function always<Subject>(act: (subject: Subject) => void): (subject: Subject) => number {
  return (subject) => {
    act(subject);
    return Code.SUCCESS;
  };
}
