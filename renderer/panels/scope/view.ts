import { createContext, use } from 'react';
import { createStore, useStore, type StoreApi } from 'zustand';
import type { Recording } from '#app/scope/recording';
import type { Span } from '#app/scope/series';

export type Cursors = readonly [a: number, b: number];

/** What a viewer shows, and how. The panel has one for good; each dialog has its own. */
export interface View {
  recording?: Recording;
  /** The name of the file that it came from. */
  file?: string;
  /** Samples are still being added. */
  live: boolean;
  /** The time of the latest sample: what changes when a live recording grows. */
  latestMs: number;
  /** The capture that is overlaid. */
  before?: { recording: Recording; file?: string };
  /** Added to the overlay's times. */
  shiftMs: number;
  page: 'traces' | 'spectrum' | 'settings';
  cursors?: Cursors;
  /** Keys of curves. */
  hidden: readonly string[];
  derived: readonly string[];
  /** The samples to each side that a derivative is taken over. */
  reach: number;
  spectrumOf?: string;
  decibels: boolean;
  measuredAxis?: number;
  /** The settling band, in pulses. */
  band: number;
}

export type ViewStore = StoreApi<View>;

export const createView = (): ViewStore =>
  createStore<View>(() => ({
    live: false,
    latestMs: 0,
    shiftMs: 0,
    page: 'traces',
    hidden: [],
    derived: [],
    reach: 10,
    decibels: false,
    band: 1,
  }));

export const ViewContext = createContext<ViewStore | undefined>(undefined);

export function useViewStore(): ViewStore {
  const store = use(ViewContext);
  if (!store) throw new Error('No capture is viewed here');
  return store;
}

export const useView = <Part>(select: (view: View) => Part): Part => useStore(useViewStore(), select);

const TEXT_PERIOD_MS = 250;

/** Draws the component again a few times a second while the recording grows, and once when it ends. */
export function useGrowth(): void {
  useView(({ live, latestMs }) => (live ? Math.ceil(latestMs / TEXT_PERIOD_MS) : -1));
}

export const toggled = (keys: readonly string[], key: string): string[] =>
  keys.includes(key) ? keys.filter((other) => other !== key) : [...keys, key];

/** The samples between the cursors, or all of them. */
export function spanOf(recording: Recording, cursors: Cursors | undefined, shiftMs = 0): Span {
  if (!cursors) return { first: recording.first, end: recording.end };
  const sampleAt = (seconds: number) => recording.sampleFrom(seconds - shiftMs / 1000);
  return { first: sampleAt(Math.min(...cursors)), end: sampleAt(Math.max(...cursors) + 1e-9) };
}
