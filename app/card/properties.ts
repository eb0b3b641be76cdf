import type { OptionSet } from './options';

export type PropertyType = 'U32' | 'I32' | 'F64' | 'TEXT';

/** A `unit` is CFG_AxPPU pulses: the driver keeps such values in pulses and divides them when read. */
type PropertyUnit = 'pulse' | 'pulse/s' | 'unit' | 'unit/s' | 'unit/s2' | 'ms';

/** The groups of Axis Setup, in the order in which an axis is commissioned. */
// prettier-ignore
export const CATEGORIES = [
  'basic', 'pulseOut', 'pulseIn', 'speed', 'hardLimit', 'softLimit', 'home', 'alarm', 'inPosition', 'erc', 'slowDown',
  'backlash', 'vibration', 'outputs', 'compare', 'latch', 'camDo', 'externalDrive', 'simStart', 'stopInputs', 'filters',
  'emergency',
] as const;

export type Category = (typeof CATEGORIES)[number];

export interface Property {
  /** Unique only among the properties of one kind of handle. */
  readonly id: number;
  readonly type: PropertyType;
  /** Where Axis Setup shows it. */
  readonly category?: Category;
  readonly readOnly?: true;
  /** At power-up, with one pulse per unit. */
  readonly default?: number;
  readonly options?: OptionSet;
  readonly unit?: PropertyUnit;
  readonly min?: number;
  readonly max?: number;
  readonly multipleOf?: number;
  /** What config files hold where the card lacks the property, if its option set does not say. */
  readonly placeholder?: number;
  /** The feature map and bit that tell whether a card has the property. */
  readonly feature?: readonly [map: `FT_Ax${string}Map`, bit: number];
  /** Its name in a .cfg file. */
  readonly key?: string;
  /** Its byte offset in the head, or in an axis's record, of each .bin layout. */
  readonly bin2012?: number;
  readonly bin2014?: number;
}

// prettier-ignore
export const DEVICE_PROPERTIES = {
  FT_DevIpoTypeMap: { id: 0, type: 'U32', readOnly: true },
  FT_DevAxesCount: { id: 1, type: 'U32', readOnly: true },
  FT_DevFunctionMap: { id: 2, type: 'U32', readOnly: true },
  FT_DevMDAQTypeMap: { id: 6, type: 'U32', readOnly: true },
  FT_DevMDAQTrigMap: { id: 7, type: 'U32', readOnly: true },
  FT_DevMDAQMaxChan: { id: 8, type: 'U32', readOnly: true },
  FT_DevMDAQMaxBufCount: { id: 9, type: 'U32', readOnly: true },
  CFG_DevBoardID: { id: 201, type: 'U32', readOnly: true },
  CFG_DevBaseAddress: { id: 203, type: 'U32', readOnly: true },
  CFG_DevInterrupt: { id: 204, type: 'U32', readOnly: true },
  CFG_DevBusNumber: { id: 205, type: 'U32', readOnly: true },
  CFG_DevSlotNumber: { id: 206, type: 'U32', readOnly: true },
  CFG_DevDriverVersion: { id: 207, type: 'TEXT', readOnly: true },
  CFG_DevDllVersion: { id: 208, type: 'TEXT', readOnly: true },
  CFG_DevFwVersion: { id: 214, type: 'TEXT', readOnly: true },
  CFG_DevCPLDVersion: { id: 218, type: 'TEXT', readOnly: true },
  FT_DaqDiMaxChan: { id: 50, type: 'U32', readOnly: true },
  FT_DaqDoMaxChan: { id: 51, type: 'U32', readOnly: true },
  FT_DaqAiRangeMap: { id: 52, type: 'U32', readOnly: true },
  FT_DaqAiMaxSingleChan: { id: 54, type: 'U32', readOnly: true },
  FT_DaqAiMaxDiffChan: { id: 55, type: 'U32', readOnly: true },
  FT_DaqAiResolution: { id: 56, type: 'U32', readOnly: true },
  CFG_DaqAiChanType: { id: 251, type: 'U32', default: 0, options: 'aiChannelType', key: 'AiChanType', bin2012: 0, bin2014: 8 },
  CFG_DaqAiRanges: { id: 252, type: 'U32', default: 0, options: 'aiRange', key: 'AiRanges', bin2012: 4, bin2014: 12 },
  FT_DevOverflowCntr: { id: 3, type: 'U32', readOnly: true },
  CFG_DevCPLD_1Version: { id: 219, type: 'TEXT', readOnly: true },
  CFG_DevLatestFwVersion: { id: 221, type: 'TEXT', readOnly: true },
  CFG_DevEmgLogic: { id: 220, type: 'U32', category: 'emergency', default: 0, options: 'logic', key: 'EmgLogic', bin2014: 0 },
  CFG_DevEmgFilterTime: { id: 222, type: 'U32', category: 'emergency', default: 0, options: 'filterTime', key: 'EmgFilterTime', bin2014: 4 },
} as const satisfies Record<string, Property>;

/** Those with a key stand in the order of the vendor's .cfg files. */
// prettier-ignore
export const AXIS_PROPERTIES = {
  CFG_AxPPU: { id: 551, type: 'U32', category: 'basic', default: 1, min: 1, key: 'PlsPerUnit', bin2012: 0, bin2014: 0 },
  CFG_AxMaxAcc: { id: 554, type: 'F64', category: 'speed', default: 50000000, unit: 'unit/s2', key: 'MaxAcc', bin2012: 16, bin2014: 16 },
  CFG_AxMaxVel: { id: 553, type: 'F64', category: 'speed', default: 5000000, unit: 'unit/s', key: 'MaxVel', bin2012: 8, bin2014: 8 },
  CFG_AxMaxDec: { id: 555, type: 'F64', category: 'speed', default: 50000000, unit: 'unit/s2', key: 'MaxDec', bin2012: 24, bin2014: 24 },
  CFG_AxMaxJerk: { id: 556, type: 'F64', category: 'speed', readOnly: true, default: 1, key: 'MaxJerk', bin2012: 32, bin2014: 32 },
  PAR_AxVelHigh: { id: 402, type: 'F64', category: 'speed', default: 8000, unit: 'unit/s', key: 'VelHigh', bin2012: 40, bin2014: 40 },
  PAR_AxVelLow: { id: 401, type: 'F64', category: 'speed', default: 2000, unit: 'unit/s', key: 'VelLow', bin2012: 48, bin2014: 48 },
  PAR_AxAcc: { id: 403, type: 'F64', category: 'speed', default: 10000, unit: 'unit/s2', key: 'Acc', bin2012: 64, bin2014: 64 },
  PAR_AxDec: { id: 404, type: 'F64', category: 'speed', default: 10000, unit: 'unit/s2', key: 'Dec', bin2012: 56, bin2014: 56 },
  CFG_AxPulseInMode: { id: 557, type: 'U32', category: 'pulseIn', default: 2, options: 'pulseIn', feature: ['FT_AxPulseInMap', 0], key: 'PlsInMde', bin2012: 72, bin2014: 72 },
  CFG_AxPulseInLogic: { id: 558, type: 'U32', category: 'pulseIn', default: 0, options: 'countDirection', feature: ['FT_AxPulseInMap', 1], key: 'PlsInLogic', bin2012: 76, bin2014: 76 },
  CFG_AxPulseInSource: { id: 559, type: 'U32', category: 'pulseIn', default: 0, options: 'pulseSource', feature: ['FT_AxPulseInMap', 2], key: 'PlsInSrc' },
  CFG_AxPulseOutMode: { id: 560, type: 'U32', category: 'pulseOut', default: 16, options: 'pulseOut', feature: ['FT_AxPulseOutMap', 0], key: 'PlsOutMde', bin2012: 84, bin2014: 84 },
  CFG_AxAlmEnable: { id: 561, type: 'U32', category: 'alarm', default: 0, options: 'enable', feature: ['FT_AxAlmMap', 0], key: 'AlmEnable', bin2012: 88, bin2014: 88 },
  CFG_AxAlmLogic: { id: 562, type: 'U32', category: 'alarm', default: 0, options: 'logic', feature: ['FT_AxAlmMap', 1], key: 'AlmLogic', bin2012: 92, bin2014: 92 },
  CFG_AxAlmReact: { id: 563, type: 'U32', category: 'alarm', default: 1, options: 'react', feature: ['FT_AxAlmMap', 2], key: 'AlmReact', bin2012: 96, bin2014: 96 },
  CFG_AxInpEnable: { id: 564, type: 'U32', category: 'inPosition', default: 0, options: 'enable', feature: ['FT_AxInpMap', 0], key: 'InpEnable', bin2012: 100, bin2014: 100 },
  CFG_AxInpLogic: { id: 565, type: 'U32', category: 'inPosition', default: 1, options: 'logic', feature: ['FT_AxInpMap', 1], key: 'InpLogic', bin2012: 104, bin2014: 104 },
  CFG_AxErcLogic: { id: 566, type: 'U32', category: 'erc', default: 1, options: 'logic', feature: ['FT_AxErcMap', 1], key: 'ErcLogic', bin2012: 108, bin2014: 108 },
  CFG_AxErcOnTime: { id: 567, type: 'U32', category: 'erc', default: 0, options: 'ercOnTime', feature: ['FT_AxErcMap', 2], key: 'ErcOnTime' },
  CFG_AxErcOffTime: { id: 568, type: 'U32', category: 'erc', default: 0, options: 'ercOffTime', feature: ['FT_AxErcMap', 3], key: 'ErcOffTime' },
  CFG_AxErcEnableMode: { id: 569, type: 'U32', category: 'erc', default: 0, options: 'ercMode', feature: ['FT_AxErcMap', 0], key: 'ErcEnMde', bin2012: 112, bin2014: 112 },
  CFG_AxSdEnable: { id: 570, type: 'U32', category: 'slowDown', default: 0, options: 'enable', feature: ['FT_AxSdMap', 0], key: 'SdEnable' },
  CFG_AxSdLogic: { id: 571, type: 'U32', category: 'slowDown', default: 0, options: 'logic', feature: ['FT_AxSdMap', 1], key: 'SdLogic' },
  CFG_AxSdReact: { id: 572, type: 'U32', category: 'slowDown', default: 0, options: 'slowDownReact', feature: ['FT_AxSdMap', 2], key: 'SdReact' },
  CFG_AxSdLatch: { id: 573, type: 'U32', category: 'slowDown', default: 0, options: 'enable', feature: ['FT_AxSdMap', 0], key: 'SdLatch' },
  CFG_AxElEnable: { id: 574, type: 'U32', category: 'hardLimit', default: 1, options: 'enable', feature: ['FT_AxElMap', 0], key: 'ElEnable', bin2012: 116, bin2014: 116 },
  CFG_AxElLogic: { id: 575, type: 'U32', category: 'hardLimit', default: 0, options: 'logic', feature: ['FT_AxElMap', 1], key: 'ElLogic', bin2012: 120, bin2014: 120 },
  CFG_AxPelLogic: { id: 704, type: 'U32', category: 'hardLimit', default: 0, options: 'logic', key: 'PelLogic' },
  CFG_AxMelLogic: { id: 705, type: 'U32', category: 'hardLimit', default: 0, options: 'logic', key: 'MelLogic' },
  CFG_AxElReact: { id: 576, type: 'U32', category: 'hardLimit', default: 0, options: 'react', feature: ['FT_AxElMap', 2], key: 'ElReact', bin2012: 124, bin2014: 124 },
  CFG_AxSwMelEnable: { id: 577, type: 'U32', category: 'softLimit', default: 0, options: 'enable', feature: ['FT_AxSwMelMap', 0], key: 'SwMelEnable', bin2012: 128, bin2014: 128 },
  CFG_AxSwPelEnable: { id: 578, type: 'U32', category: 'softLimit', default: 0, options: 'enable', feature: ['FT_AxSwPelMap', 0], key: 'SwPelEnable', bin2012: 132, bin2014: 132 },
  CFG_AxSwMelReact: { id: 579, type: 'U32', category: 'softLimit', default: 1, options: 'react', feature: ['FT_AxSwMelMap', 1], key: 'SwMelReact', bin2012: 136, bin2014: 136 },
  CFG_AxSwPelReact: { id: 580, type: 'U32', category: 'softLimit', default: 1, options: 'react', feature: ['FT_AxSwPelMap', 1], key: 'SwPelReact', bin2012: 140, bin2014: 140 },
  CFG_AxSwMelValue: { id: 581, type: 'I32', category: 'softLimit', default: -10000000, unit: 'pulse', feature: ['FT_AxSwMelMap', 2], key: 'SwMelValue', bin2012: 144, bin2014: 144 },
  CFG_AxSwPelValue: { id: 582, type: 'I32', category: 'softLimit', default: 10000000, unit: 'pulse', feature: ['FT_AxSwPelMap', 2], key: 'SwPelValue', bin2012: 148, bin2014: 148 },
  CFG_AxOrgLogic: { id: 589, type: 'U32', category: 'home', default: 0, options: 'logic', feature: ['FT_AxHomeMap', 1], key: 'OrgLogic', bin2012: 152, bin2014: 152 },
  CFG_AxEzLogic: { id: 591, type: 'U32', category: 'home', default: 0, options: 'logic', feature: ['FT_AxHomeMap', 2], key: 'EzLogic', bin2012: 156, bin2014: 160 },
  PAR_AxHomeCrossDistance: { id: 408, type: 'F64', category: 'home', default: 10000, unit: 'unit', key: 'HomeCrossDis', bin2012: 168, bin2014: 176 },
  CFG_AxHomeResetEnable: { id: 602, type: 'U32', category: 'home', default: 1, options: 'enable', feature: ['FT_AxHomeMap', 3], key: 'HomeResetEnable', bin2012: 176, bin2014: 184 },
  CFG_AxCmpSrc: { id: 603, type: 'U32', category: 'compare', default: 0, options: 'positionSource', feature: ['FT_AxCompareMap', 2], key: 'CmpSrc', bin2012: 192, bin2014: 216 },
  CFG_AxCmpMethod: { id: 604, type: 'U32', category: 'compare', default: 0, options: 'compareMethod', feature: ['FT_AxCompareMap', 3], key: 'CmpMethod', bin2012: 196, bin2014: 220 },
  CFG_AxCmpEnable: { id: 608, type: 'U32', category: 'compare', default: 0, options: 'enable', feature: ['FT_AxCompareMap', 0], key: 'CmpEnable', bin2012: 208, bin2014: 232 },
  CFG_AxGenDoEnable: { id: 610, type: 'U32', category: 'outputs', default: 1, options: 'enable', key: 'GenDoEnable', bin2012: 224, bin2014: 284 },
  CFG_AxExtMasterSrc: { id: 611, type: 'U32', category: 'externalDrive', default: 0, options: 'masterAxis', feature: ['FT_AxExtDriveMap', 0], key: 'ExtMasterSrc', bin2012: 228, bin2014: 288 },
  CFG_AxExtSelEnable: { id: 612, type: 'U32', category: 'externalDrive', default: 0, options: 'enable', feature: ['FT_AxExtDriveMap', 1], key: 'ExtSelEnable', bin2012: 232, bin2014: 292 },
  CFG_AxExtPulseNum: { id: 613, type: 'U32', category: 'externalDrive', default: 1, unit: 'pulse', min: 1, feature: ['FT_AxExtDriveMap', 2], key: 'ExtPulseNum', bin2012: 236, bin2014: 296 },
  CFG_AxPulseInMaxFreq: { id: 632, type: 'U32', category: 'pulseIn', default: 1, options: 'inputFrequency', key: 'PlsInMaxFreq', bin2012: 80, bin2014: 80 },
  PAR_AxHomeExSwitchMode: { id: 407, type: 'U32', category: 'home', default: 2, options: 'homeExSwitch', key: 'HomeExSwitchMode', bin2012: 164, bin2014: 168 },
  CFG_AxHomeOffsetDistance: { id: 653, type: 'F64', category: 'home', default: 0, unit: 'unit', key: 'HomeOffsetDistance', bin2014: 200 },
  CFG_AxHomeOffsetVel: { id: 654, type: 'F64', category: 'home', default: 8000, unit: 'unit/s', key: 'HomeOffsetVel', bin2014: 208 },
  CFG_AxOrgReact: { id: 634, type: 'U32', category: 'home', default: 1, options: 'react', key: 'OrgReact', bin2014: 156 },
  CFG_AxBacklashEnable: { id: 593, type: 'U32', category: 'backlash', default: 0, options: 'enable', feature: ['FT_AxBackLashMap', 0], key: 'BacklashEnable', bin2012: 180, bin2014: 188 },
  CFG_AxBacklashPulses: { id: 594, type: 'U32', category: 'backlash', default: 10, unit: 'pulse', max: 4095, feature: ['FT_AxBackLashMap', 1], key: 'BacklashPulses', bin2012: 184, bin2014: 192 },
  CFG_AxBacklashVel: { id: 630, type: 'U32', category: 'backlash', default: 1000, unit: 'pulse/s', feature: ['FT_AxBackLashMap', 1], key: 'BacklashVel', bin2012: 188, bin2014: 196 },
  CFG_AxCmpPulseMode: { id: 605, type: 'U32', category: 'compare', default: 0, options: 'compareMode', feature: ['FT_AxCompareMap', 4], key: 'CmpPulseMode', bin2012: 212, bin2014: 236 },
  CFG_AxCmpPulseLogic: { id: 606, type: 'U32', category: 'compare', default: 1, options: 'logic', feature: ['FT_AxCompareMap', 1], key: 'CmpPulseLogic', bin2012: 200, bin2014: 224 },
  CFG_AxCmpPulseWidth: { id: 607, type: 'U32', category: 'compare', default: 0, options: 'compareWidth', feature: ['FT_AxCompareMap', 5], key: 'CmpPulseWidth', bin2012: 204, bin2014: 228 },
  CFG_AxCmpPulseWidthEx: { id: 670, type: 'U32', category: 'compare', default: 0, key: 'CmpPulseWidthEx', bin2014: 272 },
  CFG_AxLatchEnable: { id: 631, type: 'U32', category: 'latch', default: 0, options: 'enable', feature: ['FT_AxLatchMap', 0], key: 'LatchEn', bin2012: 220, bin2014: 280 },
  CFG_AxLatchLogic: { id: 601, type: 'U32', category: 'latch', default: 0, options: 'logic', feature: ['FT_AxLatchMap', 1], key: 'LatchLogic', bin2012: 216, bin2014: 276 },
  CFG_AxLatchBufEnable: { id: 647, type: 'U32', category: 'latch', default: 0, options: 'enable', key: 'LatchBufEnable', bin2014: 384 },
  CFG_AxLatchBufMinDist: { id: 648, type: 'U32', category: 'latch', default: 1000, unit: 'pulse', max: 4_294_967_294, placeholder: 4_294_967_295, key: 'LatchBufMinDist', bin2014: 388 },
  CFG_AxLatchBufEventNum: { id: 649, type: 'U32', category: 'latch', default: 128, key: 'LatchBufEventNum', bin2014: 392 },
  CFG_AxLatchBufSource: { id: 650, type: 'U32', category: 'latch', default: 0, options: 'positionSource', key: 'LatchBufSource', bin2014: 396 },
  CFG_AxLatchBufAxisID: { id: 651, type: 'U32', category: 'latch', default: 0, max: 65_534, placeholder: 65_535, key: 'LatchBufAxisID', bin2014: 400 },
  CFG_AxLatchBufEdge: { id: 652, type: 'U32', category: 'latch', default: 0, max: 65_534, placeholder: 65_535, key: 'LatchBufEdge', bin2014: 404 },
  CFG_AxExtPulseInMode: { id: 617, type: 'U32', category: 'externalDrive', default: 2, options: 'pulseIn', feature: ['FT_AxExtDriveMap', 3], key: 'ExtPulseInMode', bin2012: 240, bin2014: 300 },
  CFG_AxExtPresetNum: { id: 618, type: 'U32', category: 'externalDrive', default: 1, unit: 'pulse', min: 1, feature: ['FT_AxExtDriveMap', 4], key: 'ExtPresetNum', bin2012: 244, bin2014: 304 },
  CFG_AxCamDOEnable: { id: 622, type: 'U32', category: 'camDo', default: 0, options: 'enable', feature: ['FT_AxCamDOMap', 0], key: 'CamDoEnable', bin2012: 248, bin2014: 308 },
  CFG_AxCamDOLoLimit: { id: 623, type: 'I32', category: 'camDo', default: 10000, unit: 'pulse', feature: ['FT_AxCamDOMap', 3], key: 'CamDOLoLimit', bin2012: 252, bin2014: 312 },
  CFG_AxCamDOHiLimit: { id: 624, type: 'I32', category: 'camDo', default: 20000, unit: 'pulse', feature: ['FT_AxCamDOMap', 4], key: 'CamDOHiLimit', bin2012: 256, bin2014: 316 },
  CFG_AxCamDOCmpSrc: { id: 627, type: 'U32', category: 'camDo', default: 0, options: 'positionSource', feature: ['FT_AxCamDOMap', 2], key: 'CamDoCmpSrc', bin2012: 260, bin2014: 320 },
  CFG_AxCamDOLogic: { id: 628, type: 'U32', category: 'camDo', default: 1, options: 'logic', feature: ['FT_AxCamDOMap', 1], key: 'CamDoLogic', bin2012: 264, bin2014: 324 },
  CFG_AxModuleRange: { id: 629, type: 'U32', category: 'basic', default: 0, unit: 'pulse', max: 8_000_000, multipleOf: 4, key: 'ModuleRange', bin2012: 268, bin2014: 328 },
  CFG_AxSimStartSource: { id: 633, type: 'U32', category: 'simStart', default: 0, options: 'simStart', key: 'SimStartSource', bin2012: 272, bin2014: 332 },
  CFG_AxIN1StopEnable: { id: 635, type: 'U32', category: 'stopInputs', default: 0, options: 'enable', key: 'IN1StopEnable', bin2014: 336 },
  CFG_AxIN1StopLogic: { id: 637, type: 'U32', category: 'stopInputs', default: 0, options: 'logic', key: 'IN1StopLogic', bin2014: 352 },
  CFG_AxIN1StopReact: { id: 636, type: 'U32', category: 'stopInputs', default: 1, options: 'react', key: 'IN1StopReact', bin2014: 368 },
  CFG_AxIN2StopEnable: { id: 638, type: 'U32', category: 'stopInputs', default: 0, options: 'enable', key: 'IN2StopEnable', bin2014: 340 },
  CFG_AxIN2StopLogic: { id: 640, type: 'U32', category: 'stopInputs', default: 0, options: 'logic', key: 'IN2StopLogic', bin2014: 356 },
  CFG_AxIN2StopReact: { id: 639, type: 'U32', category: 'stopInputs', default: 1, options: 'react', key: 'IN2StopReact', bin2014: 372 },
  CFG_AxIN4StopEnable: { id: 641, type: 'U32', category: 'stopInputs', default: 0, options: 'enable', key: 'IN4StopEnable', bin2014: 344 },
  CFG_AxIN4StopLogic: { id: 643, type: 'U32', category: 'stopInputs', default: 0, options: 'logic', key: 'IN4StopLogic', bin2014: 360 },
  CFG_AxIN4StopReact: { id: 642, type: 'U32', category: 'stopInputs', default: 1, options: 'react', key: 'IN4StopReact', bin2014: 376 },
  CFG_AxIN5StopEnable: { id: 644, type: 'U32', category: 'stopInputs', default: 0, options: 'enable', key: 'IN5StopEnable', bin2014: 348 },
  CFG_AxIN5StopLogic: { id: 646, type: 'U32', category: 'stopInputs', default: 0, options: 'logic', key: 'IN5StopLogic', bin2014: 364 },
  CFG_AxIN5StopReact: { id: 645, type: 'U32', category: 'stopInputs', default: 1, options: 'react', key: 'IN5StopReact', bin2014: 380 },
  CFG_AxMelToleranceEnable: { id: 671, type: 'U32', category: 'hardLimit', default: 0, options: 'enable', key: 'MelToleranceEnable', bin2014: 244 },
  CFG_AxMelToleranceValue: { id: 672, type: 'U32', category: 'hardLimit', default: 5000, unit: 'pulse', key: 'MelToleranceValue', bin2014: 252 },
  CFG_AxPelToleranceEnable: { id: 666, type: 'U32', category: 'hardLimit', default: 0, options: 'enable', key: 'PelToleranceEnable', bin2014: 240 },
  CFG_AxPelToleranceValue: { id: 667, type: 'U32', category: 'hardLimit', default: 5000, unit: 'pulse', key: 'PelToleranceValue', bin2014: 248 },
  CFG_AxSwMelToleranceEnable: { id: 673, type: 'U32', category: 'softLimit', default: 0, options: 'enable', key: 'SwMelToleranceEnable', bin2014: 260 },
  CFG_AxSwMelToleranceValue: { id: 674, type: 'U32', category: 'softLimit', default: 5000, unit: 'pulse', key: 'SwMelToleranceValue', bin2014: 268 },
  CFG_AxSwPelToleranceEnable: { id: 668, type: 'U32', category: 'softLimit', default: 0, options: 'enable', key: 'SwPelToleranceEnable', bin2014: 256 },
  CFG_AxSwPelToleranceValue: { id: 669, type: 'U32', category: 'softLimit', default: 5000, unit: 'pulse', key: 'SwPelToleranceValue', bin2014: 264 },
  CFG_AxALMFilterTime: { id: 675, type: 'U32', category: 'filters', default: 0, options: 'filterTime', key: 'ALMFilterTime', bin2014: 408 },
  CFG_AxLMTPFilterTime: { id: 676, type: 'U32', category: 'filters', default: 0, options: 'filterTime', key: 'LMTPFilterTime', bin2014: 412 },
  CFG_AxLMTNFilterTime: { id: 677, type: 'U32', category: 'filters', default: 0, options: 'filterTime', key: 'LMTNFilterTime', bin2014: 416 },
  CFG_AxIN1FilterTime: { id: 678, type: 'U32', category: 'filters', default: 0, options: 'filterTime', key: 'IN1FilterTime', bin2014: 420 },
  CFG_AxIN2FilterTime: { id: 679, type: 'U32', category: 'filters', default: 0, options: 'filterTime', key: 'IN2FilterTime', bin2014: 424 },
  CFG_AxORGFilterTime: { id: 680, type: 'U32', category: 'filters', default: 0, options: 'filterTime', key: 'ORGFilterTime', bin2014: 428 },
  CFG_AxIN4FilterTime: { id: 681, type: 'U32', category: 'filters', default: 0, options: 'filterTime', key: 'IN4FilterTime', bin2014: 432 },
  CFG_AxIN5FilterTime: { id: 682, type: 'U32', category: 'filters', default: 0, options: 'filterTime', key: 'IN5FilterTime', bin2014: 436 },
  CFG_AxKillDec: { id: 694, type: 'F64', category: 'emergency', default: 100000, unit: 'unit/s2', key: 'KillDec' },
  CFG_AxPPUDenominator: { id: 657, type: 'U32', category: 'basic', default: 1, min: 1, key: 'PPUDenominator' },
  CFG_AxPulseOutReverse: { id: 693, type: 'U32', category: 'pulseOut', default: 0, options: 'enable', key: 'PulseOutReverse' },
  CFG_AxJogVLTime: { id: 692, type: 'U32', category: 'externalDrive', default: 0, key: 'JogVLTime' },
  CFG_AxJogVelLow: { id: 695, type: 'F64', category: 'externalDrive', default: 2000, unit: 'unit/s', key: 'JogVelLow' },
  CFG_AxJogVelHigh: { id: 696, type: 'F64', category: 'externalDrive', default: 8000, unit: 'unit/s', key: 'JogVelHigh' },
  CFG_AxJogAcc: { id: 697, type: 'F64', category: 'externalDrive', default: 10000, unit: 'unit/s2', key: 'JogAcc' },
  CFG_AxJogDec: { id: 698, type: 'F64', category: 'externalDrive', default: 10000, unit: 'unit/s2', key: 'JogDec' },
  CFG_AxJogJerk: { id: 699, type: 'F64', category: 'externalDrive', default: 0, options: 'curve', key: 'JogJerk' },
  PAR_AxHomeVelLow: { id: 415, type: 'F64', category: 'home', default: 2000, unit: 'unit/s', key: 'HomeVelLow' },
  PAR_AxHomeVelHigh: { id: 416, type: 'F64', category: 'home', default: 8000, unit: 'unit/s', key: 'HomeVelHigh' },
  PAR_AxHomeAcc: { id: 417, type: 'F64', category: 'home', default: 10000, unit: 'unit/s2', key: 'HomeAcc' },
  PAR_AxHomeDec: { id: 418, type: 'F64', category: 'home', default: 10000, unit: 'unit/s2', key: 'HomeDec' },
  PAR_AxHomeJerk: { id: 419, type: 'F64', category: 'home', default: 0, options: 'curve', key: 'HomeJerk' },
  CFG_AxMaxErrorCnt: { id: 700, type: 'U32', category: 'pulseIn', default: 0, unit: 'pulse', key: 'MaxErrorCnt' },
  PAR_AxHomeExMode: { id: 406, type: 'U32', category: 'home', default: 0, options: 'homeExMode', key: 'HomeModeEx', bin2012: 160, bin2014: 164 },
  CFG_AxPhyID: { id: 552, type: 'U32', category: 'basic', readOnly: true },
  PAR_AxJerk: { id: 405, type: 'F64', category: 'speed', default: 0, options: 'curve' },
  CFG_AxAuxOutEnable: { id: 620, type: 'U32', category: 'outputs', default: 0, options: 'enable' },
  CFG_AxAuxOutTime: { id: 621, type: 'U32', category: 'outputs', default: 0 },
  CFG_AxCamDOMode: { id: 625, type: 'U32', category: 'camDo', default: 0, options: 'camDoMode', feature: ['FT_AxCamDOMap', 5] },
  CFG_AxCamDODir: { id: 626, type: 'U32', category: 'camDo', default: 0, options: 'camDoDirection', feature: ['FT_AxCamDOMap', 6] },
  CFG_AxVibrationEnable: { id: 595, type: 'U32', category: 'vibration', default: 0, options: 'enable', feature: ['FT_AxVibrationMap', 0] },
  CFG_AxVibrationReverseTime: { id: 596, type: 'U32', category: 'vibration', default: 0, feature: ['FT_AxVibrationMap', 2] },
  CFG_AxVibrationForwardTime: { id: 597, type: 'U32', category: 'vibration', default: 0, feature: ['FT_AxVibrationMap', 1] },
  FT_AxFunctionMap: { id: 301, type: 'U32', readOnly: true },
  FT_AxMaxVel: { id: 302, type: 'F64', readOnly: true },
  FT_AxMaxAcc: { id: 303, type: 'F64', readOnly: true },
  FT_AxMaxDec: { id: 304, type: 'F64', readOnly: true },
  FT_AxMaxJerk: { id: 305, type: 'F64', readOnly: true },
  FT_AxPulseInMap: { id: 306, type: 'U32', readOnly: true },
  FT_AxPulseInModeMap: { id: 307, type: 'U32', readOnly: true },
  FT_AxPulseOutMap: { id: 308, type: 'U32', readOnly: true },
  FT_AxPulseOutModeMap: { id: 309, type: 'U32', readOnly: true },
  FT_AxAlmMap: { id: 310, type: 'U32', readOnly: true },
  FT_AxInpMap: { id: 311, type: 'U32', readOnly: true },
  FT_AxErcMap: { id: 312, type: 'U32', readOnly: true },
  FT_AxErcEnableModeMap: { id: 313, type: 'U32', readOnly: true },
  FT_AxSdMap: { id: 316, type: 'U32', readOnly: true },
  FT_AxElMap: { id: 317, type: 'U32', readOnly: true },
  FT_AxSwMelMap: { id: 318, type: 'U32', readOnly: true },
  FT_AxSwPelMap: { id: 319, type: 'U32', readOnly: true },
  FT_AxHomeMap: { id: 320, type: 'U32', readOnly: true },
  FT_AxHomeModeMap: { id: 332, type: 'U32', readOnly: true },
  FT_AxBackLashMap: { id: 321, type: 'U32', readOnly: true },
  FT_AxCompareMap: { id: 324, type: 'U32', readOnly: true },
  FT_AxLatchMap: { id: 325, type: 'U32', readOnly: true },
  FT_AxCamDOMap: { id: 326, type: 'U32', readOnly: true },
  FT_AxExtDriveMap: { id: 327, type: 'U32', readOnly: true },
  FT_AxExtMasterSrcMap: { id: 328, type: 'U32', readOnly: true },
  FT_AxGenDOMap: { id: 329, type: 'U32', readOnly: true },
  FT_AxGenDIMap: { id: 330, type: 'U32', readOnly: true },
  FT_AxSimStartSourceMap: { id: 331, type: 'U32', readOnly: true },
  FT_AxJogMap: { id: 339, type: 'U32', readOnly: true },
  FT_AxErcOnTimeMap: { id: 314, type: 'U32', readOnly: true },
  FT_AxErcOffTimeMap: { id: 315, type: 'U32', readOnly: true },
  FT_AxVibrationMap: { id: 322, type: 'U32', readOnly: true },
} as const satisfies Record<string, Property>;

// prettier-ignore
export const GROUP_PROPERTIES = {
  CFG_GpAxesInGroup: { id: 806, type: 'U32', readOnly: true },
  CFG_GpBldTime: { id: 808, type: 'U32', default: 0, unit: 'ms', max: 65_534, multipleOf: 2 },
  CFG_GpSFEnable: { id: 809, type: 'U32', default: 0, options: 'enable' },
  PAR_GpVelLow: { id: 701, type: 'F64', default: 2000, unit: 'unit/s' },
  PAR_GpVelHigh: { id: 702, type: 'F64', default: 8000, unit: 'unit/s' },
  PAR_GpAcc: { id: 703, type: 'F64', default: 10000, unit: 'unit/s2' },
  PAR_GpDec: { id: 704, type: 'F64', default: 10000, unit: 'unit/s2' },
  PAR_GpJerk: { id: 705, type: 'F64', default: 0, options: 'curve' },
  PAR_GpGroupID: { id: 706, type: 'U32', readOnly: true },
  PAR_GpRefPlane: { id: 709, type: 'U32', default: 0, options: 'plane' },
  CFG_GpPPU: { id: 805, type: 'U32', readOnly: true },
} as const satisfies Record<string, Property>;

export type DeviceProperty = keyof typeof DEVICE_PROPERTIES;
export type AxisProperty = keyof typeof AXIS_PROPERTIES;
export type GroupProperty = keyof typeof GROUP_PROPERTIES;
export type PropertyName = DeviceProperty | AxisProperty | GroupProperty;

export const PROPERTIES: Readonly<Record<PropertyName, Property>> = {
  ...DEVICE_PROPERTIES,
  ...AXIS_PROPERTIES,
  ...GROUP_PROPERTIES,
};
