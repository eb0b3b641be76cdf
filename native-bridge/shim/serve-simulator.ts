import type { Simulator } from '../simulator/simulator';
import { serveDriver, type FaultListener, type ShimServer } from './server';

const TICK_MS = 10;
const LONGEST_STEP_MS = 10_000;

/** Card time at `speed` times real time. On a computer that cannot keep up it runs slower, and calls are answered. */
export function pacedClock(speed: number, realClock = () => performance.now()): () => number {
  let lastRead = realClock();
  let cardTime = 0;
  return () => {
    const now = realClock();
    cardTime += Math.min((now - lastRead) * speed, LONGEST_STEP_MS);
    lastRead = now;
    return cardTime;
  };
}

/** Serves a simulator, and keeps its cards running while no client calls. */
export async function serveSimulator({ driver }: Simulator, name: string, onFault: FaultListener): Promise<ShimServer> {
  const server = await serveDriver(driver, name, onFault);
  // Any call runs the cards up to the clock, and this one changes nothing.
  const ticker = setInterval(() => driver.GetLastError(0n), TICK_MS);
  return {
    address: server.address,
    close() {
      clearInterval(ticker);
      return server.close();
    },
  };
}
