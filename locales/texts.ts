import { common } from './common';
import { configFile } from './config-file';
import { device } from './device';
import { driver } from './driver';
import { host } from './host';
import { pathFile } from './path-file';
import { camFile } from './cam-file';

export const TEXTS = {
  ...common,
  ...configFile,
  ...device,
  ...driver,
  ...host,
  ...pathFile,
  ...camFile,
};

declare module '#app/message' {
  interface MessageRegistry {
    key: keyof typeof TEXTS;
  }
}
