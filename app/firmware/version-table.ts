import { hex32 } from '../card/error-codes';
import type { Versions } from '../contract/firmware';
import { message, type Message } from '../message';
import { targetName, TARGETS, versionText, type Version } from './download';

type Text = Message | string;

interface VersionRow {
  name: Text;
  version: Text;
  /** Or why the version could not be read. */
  description: Text;
}

function row(name: Text, version: Version, description: Text): VersionRow {
  return { name, version: versionText(version), description: typeof version === 'string' ? description : version };
}

export const utilityRow = (version: string): VersionRow => row('Motion Utility', version, message('install.utility'));

/** The driver has no call for its common library's own version. */
export function versionRows({ utility, driver, card }: Versions): VersionRow[] {
  const general = [
    utilityRow(utility),
    driver === 'simulator'
      ? row(message('install.simulator'), utility, message('install.simulatorAbout'))
      : row(message('install.library'), '–', driver),
  ];
  if (!card) return general;
  const { versions } = card;
  return [
    ...general,
    row(card.name, '–', message('install.card', { number: hex32(card.number), axes: card.axes })),
    row(message('install.dll'), versions.dll, message('install.dllAbout')),
    row(message('install.sys'), versions.sys, message('install.sysAbout')),
    ...TARGETS.map((target) => row(targetName(target), versions[target], message(`install.${target}`))),
  ];
}
