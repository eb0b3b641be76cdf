import { AxisFunction } from '#app/card/constants';
import { Code } from '#app/card/error-codes';
import { PROPERTIES, type AxisProperty } from '#app/card/properties';
import type { CardDescription } from '../descriptions';
import { startSourceMap } from '../simultaneous';

/** As the vendor's virtual PCI-1245 reports them. */
export const FEATURES = {
  FT_AxMaxVel: 5_000_000,
  FT_AxMaxAcc: 500_000_000,
  FT_AxMaxDec: 500_000_000,
  FT_AxMaxJerk: 1,
  FT_AxPulseInMap: 11,
  FT_AxPulseInModeMap: 15,
  FT_AxPulseOutMap: 1,
  FT_AxPulseOutModeMap: 63,
  FT_AxAlmMap: 7,
  FT_AxInpMap: 3,
  FT_AxErcMap: 3,
  FT_AxErcEnableModeMap: 1,
  FT_AxSdMap: 0,
  FT_AxElMap: 7,
  FT_AxSwMelMap: 7,
  FT_AxSwPelMap: 7,
  FT_AxHomeMap: 63,
  FT_AxHomeModeMap: 0xffff,
  FT_AxBackLashMap: 7,
  FT_AxCompareMap: 63,
  FT_AxLatchMap: 63,
  FT_AxCamDOMap: 31,
  FT_AxExtDriveMap: 29,
  FT_AxExtMasterSrcMap: 1,
  FT_AxGenDOMap: 15,
  FT_AxGenDIMap: 15,
  FT_AxVibrationMap: 0,
} as const satisfies Partial<Record<AxisProperty, number>>;

export function featureOf({ axisFunctions, axes }: CardDescription, name: AxisProperty): number | undefined {
  const ifHas = (feature: number, value: number) => (axisFunctions & feature ? value : 0);
  if (name === 'FT_AxFunctionMap') return axisFunctions;
  if (name === 'FT_AxCompareMap') return ifHas(AxisFunction.Compare, FEATURES[name]);
  if (name === 'FT_AxLatchMap') return ifHas(AxisFunction.Latch, FEATURES[name]);
  if (name === 'FT_AxCamDOMap') return ifHas(AxisFunction.CamDo, FEATURES[name]);
  if (name === 'FT_AxSimStartSourceMap') return ifHas(AxisFunction.SimStart, startSourceMap(axes));
  return (FEATURES as Partial<Record<string, number>>)[name];
}

/** In later headers only. The 2014 driver uses the IDs of the second kind for something else. */
const UNKNOWN = /PPUDenominator|PulseOutReverse|Ax[PM]elLogic|JogMap|JogVLTime|AuxOut|TimeMap|MaxErrorCnt/;
const OTHER_MEANING = /KillDec|(Jog|AxHome)(VelLow|VelHigh|Acc|Dec|Jerk)/;

/** The models without compare also lack the tolerances and the input filters. */
const NEEDS: readonly [names: RegExp, feature: number][] = [
  [/^CFG_AxCmp|Tolerance|FilterTime/, AxisFunction.Compare],
  [/^CFG_AxLatch/, AxisFunction.Latch],
  [/^CFG_AxCamDO/, AxisFunction.CamDo],
  [/^CFG_AxSimStart/, AxisFunction.SimStart],
];

/** The code with which the model denies having the property, or 0. */
export function axisPropertyRefusal(description: CardDescription, name: AxisProperty): number {
  const { feature } = PROPERTIES[name];
  const map = feature && (FEATURES as Partial<Record<string, number>>)[feature[0]];
  if (UNKNOWN.test(name) || (feature && !((map ?? 0) & (1 << feature[1])))) return Code.PropertyIDNotSupport;
  if (OTHER_MEANING.test(name)) return Code.DataSizeNotCorrect;
  const lacks = NEEDS.some(([names, needed]) => !(description.axisFunctions & needed) && names.test(name));
  return lacks ? Code.Dsp_PropertyIDNotSupport : Code.SUCCESS;
}
