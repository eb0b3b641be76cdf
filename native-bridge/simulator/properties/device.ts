import { DeviceFunction } from '#app/card/constants';
import { Code } from '#app/card/error-codes';
import { PROPERTIES, type DeviceProperty } from '#app/card/properties';
import type { Card } from '../card';
import { DAQ_CHANNELS, DAQ_SAMPLES } from '../motion-daq';
import { isAllowed, type PropertyAccess } from './access';

function fixedValues({ description, firmware }: Card): Partial<Record<DeviceProperty, number | string>> {
  const boardId = (description.number >>> 12) & 0xf;
  const ifHas = (feature: number, value: number) => (description.deviceFunctions & feature ? value : 0);
  return {
    FT_DevIpoTypeMap: description.interpolations,
    FT_DevAxesCount: description.axes,
    FT_DevFunctionMap: description.deviceFunctions,
    FT_DevOverflowCntr: 0x7fffffff,
    FT_DevMDAQTypeMap: 0b1111,
    FT_DevMDAQTrigMap: 0b1011,
    FT_DevMDAQMaxChan: DAQ_CHANNELS,
    FT_DevMDAQMaxBufCount: DAQ_SAMPLES,
    FT_DaqDiMaxChan: ifHas(DeviceFunction.DaqDi, 8),
    FT_DaqDoMaxChan: ifHas(DeviceFunction.DaqDo, 8),
    FT_DaqAiRangeMap: ifHas(DeviceFunction.DaqAi, 1),
    FT_DaqAiMaxSingleChan: ifHas(DeviceFunction.DaqAi, 2),
    FT_DaqAiMaxDiffChan: ifHas(DeviceFunction.DaqAi, 1),
    FT_DaqAiResolution: ifHas(DeviceFunction.DaqAi, 12),
    CFG_DevBoardID: boardId,
    CFG_DevBaseAddress: 0xe000 + boardId * 0x100,
    CFG_DevDriverVersion: '1.0.0.1.',
    CFG_DevDllVersion: '1.0.5.1.',
    CFG_DevFwVersion: firmware.dsp.version,
    CFG_DevCPLDVersion: firmware.fpgas[0].version,
    CFG_DevCPLD_1Version: firmware.fpgas[1].version,
    CFG_DevLatestFwVersion: '0.0.0.0',
  };
}

export function deviceProperties(card: Card): PropertyAccess<DeviceProperty> {
  const hasAi = (card.description.deviceFunctions & DeviceFunction.DaqAi) !== 0;
  return {
    refusal: (name) => (name.startsWith('CFG_DaqAi') && !hasAi ? Code.PropertyIDNotSupport : Code.SUCCESS),
    get: (name) => card.settings.get(name) ?? fixedValues(card)[name] ?? PROPERTIES[name].default ?? 0,
    set(name, value) {
      if (name === 'CFG_DaqAiRanges' && value !== 0) return Code.invalidAiRange;
      if (!isAllowed(PROPERTIES[name], value)) return Code.Dsp_InvalidDevPptValue;
      card.settings.set(name, value);
      return Code.SUCCESS;
    },
  };
}
