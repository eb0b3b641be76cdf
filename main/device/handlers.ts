import type { deviceCommands } from '#app/contract/commands';
import { jogService } from './axis/jog';
import { axisService } from './axis/service';
import { cardService } from './cards/service';
import { configService } from './config/service';
import type { Context, Handlers } from './context';
import { statusService } from './status/service';
import { stopService } from './stop/service';

/** One handler per command of the contract: a missing one does not compile. */
export function createHandlers(context: Context): Handlers<typeof deviceCommands> {
  return {
    ...cardService(context),
    ...statusService(context),
    ...axisService(context),
    ...jogService(context),
    ...stopService(context),
    ...configService(context),
  };
}
