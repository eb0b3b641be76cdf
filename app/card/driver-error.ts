import { message, Problem, type Message } from '../message';
import { codeName, hex32, isFailure, type CodeName } from './error-codes';

type WithoutDsp<Name> = Name extends `Dsp_${infer Fault}` ? Fault : Name;

/** The faults that share one cause and remedy. A name also stands for its `Dsp_` twin. */
// prettier-ignore
const FAULTS = {
  alreadyInGroup: ['Warning_AxWasInGp', 'AxHasBeenInInGp'],
  groupScales: ['Warning_GpInconsistRate', 'Warning_GpInconsistPPU'],
  zeroDistance: ['Warning_GpMoveDistanceCanntBeZero'],
  noCard: ['InvalidDevNumber'],
  installation: ['DevRegDataLost', 'LoadDllFailed', 'GetProcAddrFailed'],
  resources: ['MemAllocateFailed', 'SysBufAllocateFailed', 'OpenEventFailed', 'CreateEventFailed', 'CreateThreadFailed'],
  notOpen: ['InvalidHandle', 'DeviceNotOpened', 'AxisNotOpened', 'NotOpenAllAxes'],
  noAccess: ['CreateFileFailed', 'GetAuthorityFailed'],
  noEvent: ['EventTimeOut', 'DevEvtTimeOut', 'DevNoEvt'],
  parameter: ['InvalidInputParam', 'InvalidParameter', 'InvalidAddress', 'InvalidCounterNo', 'NotANumber', 'CannotBeNegValue'],
  noProperty: ['PropertyIDNotSupport', 'DataSizeNotCorrect'],
  readOnly: ['PropertyIDReadOnly'],
  writeOnly: ['PropertyIDWriteOnly'],
  interrupt: ['ConnectWinIrqFailed'],
  maximum: ['InvalidAxCfgVel', 'InvalidAxCfgAcc', 'InvalidAxCfgDec', 'InvalidAxCfgJerk', 'InvalidGpCfgVel', 'InvalidGpCfgAcc', 'InvalidGpCfgDec', 'InvalidGpCfgJerk'],
  velLow: ['InvalidAxParVelLow', 'InvalidGpParVelLow'],
  velHigh: ['InvalidAxParVelHigh', 'InvalidGpParVelHigh', 'InvalidVelocity', 'AxVelExceededMaxVel', 'InvalidPathVelHigh', 'NewVelMustGreaterThanVelLow'],
  acc: ['InvalidAxParAcc', 'InvalidGpParAcc', 'AxAccExceededMaxAcc'],
  dec: ['InvalidAxParDec', 'InvalidGpParDec'],
  curve: ['InvalidAxParJerk', 'InvalidGpParJerk', 'JerkNotSupport', 'SpeedCurveNotSupported', 'JerkExceededMaxValue'],
  pulse: ['InvalidAxPulseInMode', 'InvalidAxPulseOutMode', 'InvalidAxPulseInLogic', 'InvalidAxPulseInSource'],
  signal: ['InvalidAxAlarmEn', 'InvalidAxAlarmLogic', 'InvalidAxAlarmReact', 'InvalidAxInPEn', 'InvalidAxInPLogic', 'InvalidAxHLmtEn', 'InvalidAxHLmtLogic', 'InvalidAxHLmtReact', 'InvalidAxOrgLogic', 'InvalidAxOrgEnable', 'InvalidAxEzLogic', 'InvalidAxEzEnable', 'InvalidAxInEnable', 'InvalidAxErcLogic', 'InvalidAxErcEnableMode', 'InvalidAxSdEnable', 'InvalidAxSdLogic', 'InvalidAxSdReact', 'InvalidAxSdLatch', 'InvalidAxLatchLogic', 'InvalidAxSvOnOff'],
  softLimit: ['InvalidAxSLmtPEn', 'InvalidAxSLmtPReact', 'InvalidAxSLmtPValue', 'InvalidAxSLmtMEn', 'InvalidAxSLmtMReact', 'InvalidAxSLmtMValue'],
  setting: ['InvalidAxPptValue', 'InvalidDevPptValue', 'InvalidAxEzCount', 'InvalidAxErcOnTime', 'InvalidAxErcOffTime', 'InvalidAxHomeResetEnable', 'InvalidAxBacklashEnable', 'InvalidAxBacklashPulses', 'InvalidAxVibrationEnable', 'InvalidAxVibrationRevTime', 'InvalidAxVibrationFwdTime', 'InvalidFwMemoryMode'],
  axisState: ['InvalidAxState', 'InvalidAxCmd'],
  position: ['InvalidAxDistance', 'InvalidAxPosition', 'InvalidEndPosition', 'DistLmtExceeded', 'OverflowInPAPB', 'OverflowInIPO'],
  homeMode: ['InvalidAxHomeModeKw', 'InvalidAxHomeMode', 'InvalidHomeModeEx', 'InvalidDirMode', 'InvalidAxHomeDirMode'],
  homeFailed: ['AxHomeMotionFailed'],
  axisCount: ['InvalidAxCntInGp', 'ThreeAxNotSupport', 'InvalidIpoMap'],
  notInGroup: ['AxInGpNotFound'],
  otherGroup: ['AxIsInOtherGp', 'AxCannotIntoGp'],
  noGroup: ['GpInDevNotFound', 'InvalidGpHandle', 'GroupNotAssigned'],
  groupsUsedUp: ['GpIDAllocatedFailed'],
  groupState: ['InvalidGpState', 'DevIpoNotFinished', 'InvalidGpCmd'],
  file: ['OpenFileFailed', 'ReadFileFailed'],
  fileLength: ['InvalidFileLength'],
  configFile: ['InvalidConfigFile'],
  pathEmpty: ['InvalidPathCnt', 'PathBufIsEmpty', 'InvalidPathHandle'],
  pathFull: ['PathBufIsFull', 'GpPathBufferOverflow'],
  pathSegment: ['InvalidPath', 'InvalidPathFunctionID', 'InvalidGpMovCmd', 'InvalidPathMoveMode', 'MoveModeNosupportBlend'],
  pathRange: ['InvalidPathRange'],
  speedForward: ['PathSelStartCantRunInSpeedForwareMode', 'SpeedFordFunNotSpported'],
  lost: ['IoctlError', 'DeviceDisconnect', 'ERR_SYS_TIME_OUT', 'FirmWareDown', 'WatchdogError', 'NcError'],
  arc: ['InvalidGpCenterPosition', 'InvalidGpEndPosition', 'InvalidGpRadius', 'CannotFindCenterby3P'],
  plane: ['InvalidPlaneVector', 'InvalidGpRefPlane', 'InvalidNormVector'],
  tooMuchData: ['DataOutBufExceeded', 'DataIndexExceedBufSize', 'DataCntExceeded'],
  unsupported: ['FunctionNotSupport', 'AbsMotionNotSupport'],
  noAxis: ['InvalidPhysicalAxis', 'InvalidAxisSelect', 'AxisNotFound'],
  eventMask: ['InvalidAxEnEvtArraySize', 'InvalidAxEnEvtArray', 'InvalidGpEnEvtArraySize', 'InvalidGpEnEvtArray'],
  compareData: ['InvalidIntervalData', 'InvalidCompareInterval', 'InvalidCompareRange', 'InvalidCmpCnt'],
  compareSetting: ['InvalidCmpSource', 'InvalidCmpMethod', 'InvalidCmpPulseMode', 'InvalidCmpPulseLogic', 'InvalidCmpPulseWidth'],
  compareIdle: ['AxisNoCmpDataLeft', 'CMPIsDisable'],
  tableSize: ['InvalidTableSize'],
  channel: ['InvalidDIPort', 'InvalidDOPort', 'InvalidDOValue', 'InvalidDoChanelID', 'invalidAiRange'],
  externalDrive: ['InvalidaxExtDrv', 'InvalidAxExtDrvOperation'],
  camTable: ['InvalidCamTableID', 'InvalidTableID', 'CamTableIsEmpty'],
  camPoints: ['InvalidCamPointRange', 'InvalidCamTable'],
  camInUse: ['CamTableIsInUse'],
  sameAxis: ['MasAxIDSameSlvAxID', 'AxIdCantSameAsMasId'],
  moduleRange: ['InvalidAxModuleRange', 'AxisMustBeModuloAxis'],
  masterCounter: ['CantResetPosiOfMasAxis'],
  gear: ['InvalidAxGearMode', 'InvalidGearRatio'],
  followingError: ['GpSlavePositionOverMaster', 'AxGantryExceedMaxDiffValue', 'PosErrorCntExceed'],
  flash: ['DownloadFileFailed', 'EraseBlockFailed', 'ProgramFlashFailed'],
  downloading: ['FWDownLoading', 'FwIsDownloading'],
  downloadOrder: ['FwDownloadStepError'],
  firmwareVersion: ['FWVersionNotMatch', 'UnknownCmdID'],
  positiveLimit: ['HLmtPExceeded'],
  negativeLimit: ['HLmtNExceeded'],
  positiveSoftLimit: ['SLmtPExceeded'],
  negativeSoftLimit: ['SLmtNExceeded'],
  alarm: ['AlarmHappened'],
  emergency: ['EmgHappened'],
  timeLimit: ['TimeLmtExceeded'],
  tooLate: ['InvalidPositionOverride', 'NotEnoughPulseForChgV', 'ImposeTimeLongerPTP'],
  cruiseOnly: ['CmdValidOnlyInConstSec'],
  operation: ['OperationErrorHappened'],
  stopInput: ['SimultaneousStopHappened', 'STPHappened', 'SDHappened', 'AxDiStopAct'],
  notReady: ['DataNotReady', 'LastOperationNotOver'],
} as const satisfies Record<string, readonly WithoutDsp<CodeName>[]>;

type Topic = keyof typeof FAULTS;

const TOPICS = new Map<string, Topic>(
  (Object.keys(FAULTS) as Topic[]).flatMap((topic) => FAULTS[topic].map((fault) => [fault, topic] as const)),
);

/** A result code's name and number, with its cause and remedy if these cards are known to return it. */
export function explainCode(code: number): Message {
  const hex = hex32(code);
  const name = codeName(code >>> 0);
  if (name === hex) return message('driver.codeUnknown', { hex });
  const topic = TOPICS.get(name.replace(/^Dsp_/, ''));
  if (!topic) return message('driver.code', { name, hex });
  return message('driver.codeExplained', { name, hex, advice: message(`driver.advice.${topic}`) });
}

/** A driver call that answered with a failure. */
export class DriverError extends Problem {
  readonly code: number;

  /** `call` may be given with or without its `Acm_` prefix. */
  constructor(call: string, code: number) {
    super('driver.callFailed', { call: call.startsWith('Acm_') ? call : `Acm_${call}`, reason: explainCode(code) });
    this.code = code >>> 0;
  }
}

/** A warning is not a failure. */
export function check(call: string, code: number): void {
  if (isFailure(code)) throw new DriverError(call, code);
}
