import type { PropertyValues } from '../card/property-rules';
import type { Config } from '../config/config';
import { axis, command, device } from './command';
import { config } from './config';

/** What an edit really changed, as read from the card. Editing to `before`, expecting `after`, undoes it. */
export interface SetupStep {
  before: Config;
  after: Config;
}

export const axisSetupCommands = {
  /** The settings and FT_ values of an axis and of its card. What the card lacks is absent. */
  'setup.read': command('read', { device, axis }).returns<PropertyValues>(),
  /** All or nothing. It is refused unless the card holds `expected`. Null if nothing changed. */
  'setup.edit': command('write', { device, config, expected: config.optional() }).returns<SetupStep | null>(),
};
