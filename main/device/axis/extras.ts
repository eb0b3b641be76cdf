import type { axisExtrasCommands } from '#app/contract/axis-extras';
import type { Context, Handlers } from '../context';
import { driveService } from './drive';
import { inFlightService } from './in-flight';
import { propertyService } from './properties';
import { signalService } from './signals';

export function axisExtrasService(context: Context): Handlers<typeof axisExtrasCommands> {
  return {
    ...inFlightService(context),
    ...signalService(context),
    ...driveService(context),
    ...propertyService(context),
  };
}
