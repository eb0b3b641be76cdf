import { sampleWidth, type StatusFrame } from '#app/card/status';
import { SampleRing } from '#app/scope/sample-ring';

// Samples bypass React: charts read the rings when told that there is more.

/** Five minutes of motion at the fast polling rate. */
const KEPT_ROWS = 30_000;

const rings = new Map<number, SampleRing>();
const listeners = new Set<() => void>();

/** A card's polled positions and speeds; `sampleColumn` finds an axis's. Undefined until it has been open. */
export function samplesOf(device: number): SampleRing | undefined {
  return rings.get(device);
}

/** Calls the listener at most once a frame. Gives the function that ends it. */
export function onSamples(listener: () => void): () => void {
  listeners.add(listener);
  return () => listeners.delete(listener);
}

export function takeSamples({ cards, samples }: StatusFrame): void {
  for (const { device, rows } of samples) {
    const width = sampleWidth(cards.find(({ info }) => info.number === device)?.axes.length ?? 0);
    const known = rings.get(device);
    const ring = known?.width === width ? known : new SampleRing(width, KEPT_ROWS);
    rings.set(device, ring);
    ring.append(rows);
  }
  for (const listener of listeners) listener();
}
