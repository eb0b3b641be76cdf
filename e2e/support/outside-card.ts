import { setTimeout as pause } from 'node:timers/promises';
import { canBuildShim, startShim } from '#bridge/shim/testing/start-shim';
import { expect, test as base } from './fixture';

export const PCI_1245 = 0x27000000;
export const AXIS_0 = { device: PCI_1245, axis: 0 };
/** At this speed the limit switch is over half an hour away, so only a stop can end the move. */
export const CRAWL = { velLow: 100, velHigh: 100, acc: 10_000, dec: 10_000, curve: 0 };

/** `card` is simulated in a process of its own, behind the shim. Like a real one, it runs on when the app has gone. */
export const test = base.extend({
  // oxlint-disable-next-line no-empty-pattern -- Playwright reads a fixture's needs from this pattern.
  card: async ({}, provide) => {
    base.skip(!canBuildShim(), 'The shim needs a C compiler.');
    const shim = await startShim();
    const position = async () => (await shim.machine(PCI_1245).state()).axes[0].position;
    async function isMoving() {
      const before = await position();
      await pause(200);
      return before !== (await position());
    }
    await provide({
      args: [`--driver=${shim.library}`],
      isMoving,
      openHandles: shim.openHandles,
      async startMoving(request) {
        await request('card.open', { device: PCI_1245 });
        await request('axis.moveOn', { ...AXIS_0, direction: 1, speeds: CRAWL });
        await expect.poll(isMoving).toBe(true);
      },
      comesToRest: () => expect.poll(isMoving).toBe(false),
    });
    await shim.stop();
  },
});
