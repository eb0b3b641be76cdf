import type { Settings } from './schema';

// Apart from the schema, so that the page can have them without loading the validator.
export const DEFAULT_SETTINGS: Settings = {
  theme: 'system',
  toolbar: true,
  statusBar: true,
  deviceTree: true,
  panel: 'single-axis',
  window: { width: 1280, height: 720, maximized: false },
  jogTravel: 100_000,
  axisScales: {},
  channelNames: {},
};
