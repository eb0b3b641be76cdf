import { common } from './common';
import { configFile } from './config-file';
import { device } from './device';
import { driver } from './driver';
import { host } from './host';
import { cli } from './cli';
import { pathFile } from './path-file';
import { camFile } from './cam-file';
import { shell } from './shell';
import { singleAxis } from './single-axis';
import { axisSetup } from './axis-setup';
import { configDialogs } from './config-dialogs';
import { multiAxis } from './multi-axis';
import { sync } from './sync';
import { io } from './io';
import { machine } from './machine';
import { charts } from './charts';
import { motionDaq } from './motion-daq';
import { scope } from './scope';
import { firmware } from './firmware';
import { fieldKit } from './field-kit';

export const TEXTS = {
  ...common,
  ...configFile,
  ...device,
  ...driver,
  ...host,
  ...cli,
  ...pathFile,
  ...camFile,
  ...shell,
  ...singleAxis,
  ...axisSetup,
  ...configDialogs,
  ...multiAxis,
  ...sync,
  ...io,
  ...machine,
  ...charts,
  ...motionDaq,
  ...scope,
  ...firmware,
  ...fieldKit,
};

declare module '#app/message' {
  interface MessageRegistry {
    key: keyof typeof TEXTS;
  }
}
