import { useEffect, useState } from 'react';
import { create } from 'zustand';
import { isAcquiring, type DaqCurve } from '#app/card/motion-daq';
import type { Args } from '#app/contract/commands';
import { useCard } from '../../state/card';
import { send } from '../../state/commands';
import { attempt } from '../../state/notices';
import { usePolled } from '../../state/polled';

const ACQUIRING_PERIOD_MS = 50;
const RESTING_PERIOD_MS = 500;
const NO_CURVES: readonly DaqCurve[] = [];

type Order = `motionDaq.${'setPeriod' | 'setChannel' | 'start' | 'stop' | 'clear'}`;

interface Display {
  /** The colours that the user has chosen, by channel. */
  colors: Record<number, number>;
  maxPosition?: number;
  maxLag?: number;
  zoom: { x: boolean; y: boolean };
}

export const useDisplay = create<Display>(() => ({ colors: {}, zoom: { x: true, y: false } }));

/** By card. They outlast a change of tab, since a card that is lost cannot be asked for them again. */
const useCurves = create<Record<number, readonly DaqCurve[]>>(() => ({}));

/** The selected card's channels and curves, and a way to command them that shows the result at once. */
export function useAcquisition() {
  const device = useCard().number;
  const [wasAcquiring, setWasAcquiring] = useState(false);
  const periodMs = wasAcquiring ? ACQUIRING_PERIOD_MS : RESTING_PERIOD_MS;
  const { value: status, stale, fault, refresh } = usePolled('motionDaq.status', { device }, periodMs);
  const acquiring = isAcquiring(status?.channels ?? []);
  if (acquiring !== wasAcquiring) setWasAcquiring(acquiring);

  const curves = useCurves((all) => all[device] ?? NO_CURVES);
  const revision = status?.revision;
  useEffect(() => {
    if (revision === undefined || stale) return;
    void attempt(async () => useCurves.setState({ [device]: await send('motionDaq.curves', { device }) }));
  }, [device, revision, stale]);

  function order<Name extends Order>(name: Name, args: Omit<Args<Name>, 'device'>): void {
    void attempt(() => send(name, { device, ...args } as Args<Name>)).then(refresh);
  }

  return { status, stale, fault, acquiring, curves, order };
}

export type Acquisition = ReturnType<typeof useAcquisition>;
