import { AxisState } from '#app/card/constants';
import { PCI_1265 } from '#bridge/simulator/descriptions';
import { createSimulator } from '#bridge/simulator/simulator';
import { Api } from '../../../main/device/api';

// Prints how many times faster than real time the simulator ran, for each of several rounds.

const ROUNDS = 5;
const CARD_MS = 600_000;
const POLL_MS = 10;
/** Across the origin switch and five index marks. */
const TRAVEL = 50_000;

async function measure(): Promise<void> {
  let cardMs = 0;
  const api = new Api(createSimulator({ clock: () => cardMs }).driver, () => {});
  const opened = new BigUint64Array(1);
  await api.callSlow('DevOpen', PCI_1265.number, opened);
  const [device = 0n] = opened;
  const axes = Array.from({ length: PCI_1265.axes }, (_, index) => {
    api.call('AxOpen', device, index, opened);
    const [handle = 0n] = opened;
    api.set(handle, 'PAR_AxJerk', index % 2);
    return { handle, moves: 0 };
  });

  const rounds = Array.from({ length: ROUNDS }, () => {
    const start = performance.now();
    for (const end = cardMs + CARD_MS; cardMs < end; cardMs += POLL_MS) {
      for (const axis of axes) {
        if (api.read('AxGetState', axis.handle) !== AxisState.Ready) continue;
        api.call('AxMoveAbs', axis.handle, axis.moves++ % 2 ? 0 : TRAVEL);
      }
    }
    return CARD_MS / (performance.now() - start);
  });
  // At the default speeds a move takes under 10 s.
  if (axes.some(({ moves }) => moves < cardMs / 10_000)) throw new Error('An axis stopped moving.');
  console.log(JSON.stringify(rounds));
}

void measure();
