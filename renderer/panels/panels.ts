import { lazy, type ComponentType } from 'react';
import { Interpolation } from '#app/card/constants';
import type { CardFeatures } from '#app/card/status';
import type { MessageKey } from '#app/message';
import SingleAxisPanel from './single-axis/SingleAxisPanel';

interface PanelEntry {
  id: string;
  label: MessageKey;
  Panel: ComponentType;
  isSupported?: (features: CardFeatures) => boolean;
}

const SYNCHRONIZED = Interpolation.Gear | Interpolation.Cam | Interpolation.Gantry;

/** The tabs, in order. All but the first load their code when first shown. */
// prettier-ignore
export const PANELS: readonly [PanelEntry, ...PanelEntry[]] = [
  { id: 'single-axis', label: 'panel.singleAxis', Panel: SingleAxisPanel },
  { id: 'axis-setup', label: 'panel.axisSetup', Panel: lazy(() => import('./axis-setup/AxisSetupPanel')) },
  { id: 'multi-axis', label: 'panel.multiAxis', Panel: lazy(() => import('./multi-axis/MultiAxisPanel')), isSupported: (card) => card.groups > 0 },
  { id: 'sync', label: 'panel.sync', Panel: lazy(() => import('./sync/SyncPanel')), isSupported: (card) => (card.interpolation & SYNCHRONIZED) !== 0 },
  { id: 'digital-io', label: 'panel.digitalIo', Panel: lazy(() => import('./digital-io/DigitalIoPanel')), isSupported: (card) => card.digitalInputs + card.digitalOutputs > 0 },
  { id: 'analog-input', label: 'panel.analogInput', Panel: lazy(() => import('./analog-input/AnalogInputPanel')), isSupported: (card) => card.analogInputs > 0 },
  { id: 'motion-daq', label: 'panel.motionDaq', Panel: lazy(() => import('./motion-daq/MotionDaqPanel')), isSupported: (card) => card.motionDaqChannels > 0 },
  { id: 'scope', label: 'panel.scope', Panel: lazy(() => import('./scope/ScopePanel')) },
  { id: 'machine', label: 'panel.machine', Panel: lazy(() => import('./machine/MachinePanel')), isSupported: (card) => card.machine },
  { id: 'log', label: 'panel.log', Panel: lazy(() => import('./log/LogPanel')) },
];
