import type { z } from 'zod';
import { axisCommands, jogCommands, stopCommands } from './axis';
import { driveCommands } from './axis-drive';
import { inFlightCommands } from './axis-in-flight';
import { axisPropertyCommands } from './axis-properties';
import { cardCommands, statusCommands } from './cards';
import type { ResultOf } from './command';
import { configCommands } from './config';
import { signalCommands } from './axis-signals';
import { axisSetupCommands } from './axis-setup';
import { groupCommands } from './group';
import { syncCommands } from './sync';
import { ioCommands } from './io';
import { machineCommands } from './machine';
import { motionDaqCommands } from './motion-daq';
import { recorderCommands } from './recorder';
import { firmwareCommands } from './firmware';
import { fieldKitCommands } from './field-kit';
import type { hostCommands, windowCommands } from './host';

/** Everything that the device worker answers. */
export const deviceCommands = {
  ...cardCommands,
  ...statusCommands,
  ...axisCommands,
  ...jogCommands,
  ...stopCommands,
  ...configCommands,
  ...inFlightCommands,
  ...signalCommands,
  ...driveCommands,
  ...axisPropertyCommands,
  ...axisSetupCommands,
  ...groupCommands,
  ...syncCommands,
  ...ioCommands,
  ...machineCommands,
  ...motionDaqCommands,
  ...recorderCommands,
  ...firmwareCommands,
  ...fieldKitCommands,
};

export type DeviceCommandName = keyof typeof deviceCommands;

type Commands = typeof deviceCommands & typeof hostCommands & typeof windowCommands;
export type CommandName = keyof Commands;
export type Args<Name extends CommandName> = z.input<Commands[Name]['input']>;
export type Result<Name extends CommandName> = ResultOf<Commands[Name]>;
