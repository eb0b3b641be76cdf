import { DeviceFunction } from '#app/card/constants';
import type { DeviceProperty } from '#app/card/properties';
import type { CardFeatures } from '#app/card/status';
import { MAX_LINE_AXES, maxGroupAxes } from '#app/path/group';
import { SIMULATED_MARK, type DeviceEntry } from '#bridge/device-list';
import type { Handle } from '#bridge/driver';
import type { Api } from '../api';

// What a driver too old for FT_AxHomeModeMap has: modes 1 to 11.
const FIRST_HOME_MODES = 0x7ff;

// The vendor's virtual cards. Bit 31 of the number does not tell: the real PCIE-1245 (0xB0) has it too.
const isVirtualType = (type: number): boolean => (type >= 0xa7 && type <= 0xaf) || type === 0xe2;

export function isSimulated({ name, number }: DeviceEntry): boolean {
  return name.endsWith(SIMULATED_MARK) || isVirtualType(number >>> 24);
}

export function readFeatures(api: Api, device: Handle, axes: readonly Handle[], machine: boolean): CardFeatures {
  const feature = (name: DeviceProperty): number => api.tryGet(device, name) ?? 0;
  const [firstAxis = 0n] = axes;
  const interpolation = feature('FT_DevIpoTypeMap');
  const directAxes = (interpolation & 0xff) === 0 ? 0 : Math.min(axes.length, maxGroupAxes(interpolation));
  const hasMotionDaq = (feature('FT_DevFunctionMap') & DeviceFunction.MotionDaq) !== 0;
  return {
    axisFunctions: api.tryGet(firstAxis, 'FT_AxFunctionMap') ?? 0,
    homeModes: api.tryGet(firstAxis, 'FT_AxHomeModeMap') ?? FIRST_HOME_MODES,
    interpolation,
    // No property gives it; one per pair of axes is what the manual says of all three models.
    groups: directAxes === 0 ? 0 : Math.floor(axes.length / 2),
    lineAxes: Math.min(directAxes, MAX_LINE_AXES),
    directAxes,
    motionDaqChannels: hasMotionDaq ? feature('FT_DevMDAQMaxChan') : 0,
    digitalInputs: feature('FT_DaqDiMaxChan'),
    digitalOutputs: feature('FT_DaqDoMaxChan'),
    analogInputs: feature('FT_DaqAiMaxSingleChan'),
    machine,
  };
}
