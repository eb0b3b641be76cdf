import { DriverError, explainCode } from '#app/card/driver-error';
import type { PropertyName } from '#app/card/properties';
import type { CardVersions, Version, Versions } from '#app/contract/firmware';
import { message } from '#app/message';
import { VERSION } from '../../host/version';
import type { Api } from '../api';
import type { Card } from '../cards/card';
import type { Context } from '../context';

function eachVersion(read: (name: PropertyName) => Version): CardVersions {
  return {
    dll: read('CFG_DevDllVersion'),
    sys: read('CFG_DevDriverVersion'),
    dsp: read('CFG_DevFwVersion'),
    u2: read('CFG_DevCPLDVersion'),
    u7: read('CFG_DevCPLD_1Version'),
  };
}

export function readCardVersions(api: Api, card: Card): CardVersions {
  return eachVersion((name) => {
    try {
      // The driver ends most versions with a dot.
      return api.getText(card.handle, name).trim().replace(/\.$/, '') || message('firmware.noVersion');
    } catch (error) {
      if (error instanceof DriverError) return explainCode(error.code);
      throw error;
    }
  });
}

export function readVersions({ api, cards, loaded }: Context, device: number | undefined): Versions {
  const general = { utility: VERSION, driver: loaded.source };
  if (device === undefined) return general;
  const card = cards.held(device);
  const { number, name, axes, simulated } = card.info;
  const { unavailable } = card;
  const versions = unavailable ? eachVersion(() => unavailable) : readCardVersions(api, card);
  return { ...general, card: { number, name, axes, simulated, versions } };
}
