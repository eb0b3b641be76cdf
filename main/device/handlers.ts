import type { deviceCommands } from '#app/contract/commands';
import { driveService } from './axis/drive';
import { inFlightService } from './axis/in-flight';
import { jogService } from './axis/jog';
import { propertyService } from './axis/properties';
import { axisService } from './axis/service';
import { signalService } from './axis/signals';
import { cardService } from './cards/service';
import { configService } from './config/service';
import type { Context, Handlers } from './context';
import { axisSetupService } from './axis-setup/service';
import { groupService } from './group/service';
import { syncService } from './sync/service';
import { ioService } from './io/service';
import { machineService } from './machine/service';
import { motionDaqService } from './motion-daq/service';
import { recorderService } from './recorder/service';
import { firmwareService } from './firmware/service';
import { fieldKitService } from './field-kit/service';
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
    ...inFlightService(context),
    ...signalService(context),
    ...driveService(context),
    ...propertyService(context),
    ...axisSetupService(context),
    ...groupService(context),
    ...syncService(context),
    ...ioService(context),
    ...machineService(context),
    ...motionDaqService(context),
    ...recorderService(context),
    ...firmwareService(context),
    ...fieldKitService(context),
  };
}
