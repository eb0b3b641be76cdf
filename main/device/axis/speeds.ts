import { speedsFault, type Speeds } from '#app/card/speeds';
import { Problem, throwIfFault } from '#app/message';
import type { Api } from '../api';
import type { Axis } from '../cards/card';
import { readSpeeds } from '../status/read';

function writeSpeeds(api: Api, { handle }: Axis, speeds: Speeds): void {
  // A stricter driver checks each against the other, so VelLow must never pass VelHigh on the way.
  const lowFirst = speeds.velLow <= api.get(handle, 'PAR_AxVelHigh');
  if (lowFirst) api.set(handle, 'PAR_AxVelLow', speeds.velLow);
  api.set(handle, 'PAR_AxVelHigh', speeds.velHigh);
  if (!lowFirst) api.set(handle, 'PAR_AxVelLow', speeds.velLow);
  api.set(handle, 'PAR_AxAcc', speeds.acc);
  api.set(handle, 'PAR_AxDec', speeds.dec);
  api.set(handle, 'PAR_AxJerk', speeds.curve);
}

/** Sets all of the wanted speeds or none. With none wanted, checks those that the card holds, whoever set them. */
export function ensureSpeeds(api: Api, axis: Axis, wanted: Speeds | undefined): void {
  const before = readSpeeds(api, axis.handle);
  throwIfFault(speedsFault(wanted ?? before, before));
  if (!wanted) return;
  try {
    writeSpeeds(api, axis, wanted);
  } catch (error) {
    writeSpeeds(api, axis, before);
    throw error;
  } finally {
    axis.settings = { ...axis.settings, ...readSpeeds(api, axis.handle) };
  }
}

export function ensureHomingSpeeds(api: Api, axis: Axis, wanted: Speeds | undefined): void {
  if ((wanted?.velLow ?? api.get(axis.handle, 'PAR_AxVelLow')) === 0) throw new Problem('axis.homeNeedsVelLow');
  ensureSpeeds(api, axis, wanted);
}
