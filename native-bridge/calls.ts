/** The C types of the driver's parameters. PATH is a file name: a `char*` in the system's code page. */
export type ValueType = 'HAND' | 'U8' | 'U16' | 'I16' | 'U32' | 'I32' | 'F64' | 'PATH';
export type PointerType =
  | 'PHAND'
  | 'PU8'
  | 'PI8'
  | 'PU16'
  | 'PI16'
  | 'PU32'
  | 'PI32'
  | 'PF32'
  | 'PF64'
  | 'PVOID'
  | 'PDEVLIST';

/** A pointer addresses one element, unless `length` gives a count or names the parameter that does. */
export type Param =
  | readonly [type: ValueType, name: string]
  | readonly [type: PointerType, name: string, direction: 'in' | 'out' | 'inout', length?: string | number];

export interface Call {
  readonly params: readonly Param[];
  /** May block, so it runs off the calling thread and answers with a promise. */
  readonly slow?: true;
  /** Not in the 2012 manual, so an older driver may lack it. */
  readonly optional?: true;
  /** Every other call returns an error code. */
  readonly returns?: 'BOOL';
}

/** Every `Acm_*` call that we bind, without the prefix. It gives the Driver type, the FFI binding and the shim. */
// prettier-ignore
export const CALLS = {
  GetAvailableDevs: { params: [['PDEVLIST', 'deviceList', 'out', 'maxEntries'], ['U32', 'maxEntries'], ['PU32', 'outEntries', 'out']] },
  GetErrorMessage: { returns: 'BOOL', params: [['U32', 'errorCode'], ['PI8', 'text', 'out', 'size'], ['U32', 'size']] },
  DevOpen: { slow: true, params: [['U32', 'deviceNumber'], ['PHAND', 'device', 'out']] },
  DevClose: { params: [['PHAND', 'device', 'inout']] },
  DevLoadConfig: { slow: true, params: [['HAND', 'device'], ['PATH', 'file']] },
  GetProperty: { params: [['HAND', 'handle'], ['U32', 'propertyId'], ['PVOID', 'buffer', 'out', 'bufferLength'], ['PU32', 'bufferLength', 'inout']] },
  SetProperty: { params: [['HAND', 'handle'], ['U32', 'propertyId'], ['PVOID', 'buffer', 'in', 'bufferLength'], ['U32', 'bufferLength']] },
  GetLastError: { params: [['HAND', 'handle']] },
  CheckMotionEvent: { slow: true, params: [['HAND', 'device'], ['PU32', 'axEvtStatusArray', 'out', 'axArrayElements'], ['PU32', 'gpEvtStatusArray', 'out', 'gpArrayElements'], ['U32', 'axArrayElements'], ['U32', 'gpArrayElements'], ['U32', 'millisecond']] },
  EnableMotionEvent: { params: [['HAND', 'device'], ['PU32', 'axEnableEvtArray', 'in', 'axArrayElements'], ['PU32', 'gpEnableEvtArray', 'in', 'gpArrayElements'], ['U32', 'axArrayElements'], ['U32', 'gpArrayElements']] },
  DevDownloadCAMTable: { params: [['HAND', 'device'], ['U32', 'camTableId'], ['PF64', 'masterArray', 'in', 'count'], ['PF64', 'slaveArray', 'in', 'count'], ['PF64', 'pointRangeArray', 'in', 'count'], ['PF64', 'pointSlopeArray', 'in', 'count'], ['U32', 'count']] },
  DevConfigCAMTable: { params: [['HAND', 'device'], ['U32', 'camTableId'], ['U32', 'periodic'], ['U32', 'masterAbsolute'], ['U32', 'slaveAbsolute']] },
  DevLoadCAMTableFile: { slow: true, params: [['HAND', 'device'], ['PATH', 'file'], ['U32', 'camTableId'], ['PU32', 'range', 'out'], ['PU32', 'pointsCount', 'out']] },
  DevMDaqConfig: { params: [['HAND', 'device'], ['U16', 'channelId'], ['U32', 'period'], ['U32', 'axisNo'], ['U32', 'method'], ['U32', 'chanType'], ['U32', 'count']] },
  DevMDaqGetConfig: { params: [['HAND', 'device'], ['U16', 'channelId'], ['PU32', 'period', 'out'], ['PU32', 'axisNo', 'out'], ['PU32', 'method', 'out'], ['PU32', 'chanType', 'out'], ['PU32', 'count', 'out']] },
  DevMDaqStart: { params: [['HAND', 'device']] },
  DevMDaqStop: { params: [['HAND', 'device']] },
  DevMDaqReset: { params: [['HAND', 'device'], ['U16', 'channelId']] },
  DevMDaqGetStatus: { params: [['HAND', 'device'], ['U16', 'channelId'], ['PU16', 'currentCnt', 'out'], ['PU8', 'status', 'out']] },
  DevMDaqGetData: { params: [['HAND', 'device'], ['U16', 'channelId'], ['U16', 'startIndex'], ['U16', 'maxCount'], ['PI32', 'dataBuffer', 'out', 'maxCount']] },
  DaqDiGetByte: { params: [['HAND', 'device'], ['U16', 'diPort'], ['PU8', 'byteData', 'out']] },
  DaqDiGetBit: { params: [['HAND', 'device'], ['U16', 'diChannel'], ['PU8', 'bitData', 'out']] },
  DaqDoSetByte: { params: [['HAND', 'device'], ['U16', 'doPort'], ['U8', 'byteData']] },
  DaqDoSetBit: { params: [['HAND', 'device'], ['U16', 'doChannel'], ['U8', 'bitData']] },
  DaqDoGetByte: { params: [['HAND', 'device'], ['U16', 'doPort'], ['PU8', 'byteData', 'out']] },
  DaqDoGetBit: { params: [['HAND', 'device'], ['U16', 'doChannel'], ['PU8', 'bitData', 'out']] },
  DaqAiGetRawData: { params: [['HAND', 'device'], ['U16', 'aiChannel'], ['PU16', 'aiData', 'out']] },
  DaqAiGetVoltData: { params: [['HAND', 'device'], ['U16', 'aiChannel'], ['PF32', 'aiData', 'out']] },
  AxOpen: { params: [['HAND', 'device'], ['U16', 'phyAxis'], ['PHAND', 'axis', 'out']] },
  AxClose: { params: [['PHAND', 'axis', 'inout']] },
  AxResetError: { params: [['HAND', 'axis']] },
  AxSetSvOn: { params: [['HAND', 'axis'], ['U32', 'onOff']] },
  AxGetMotionIO: { params: [['HAND', 'axis'], ['PU32', 'status', 'out']] },
  AxGetMotionStatus: { params: [['HAND', 'axis'], ['PU32', 'status', 'out']] },
  AxGetState: { params: [['HAND', 'axis'], ['PU16', 'state', 'out']] },
  AxMoveVel: { params: [['HAND', 'axis'], ['U16', 'direction']] },
  AxChangeVel: { params: [['HAND', 'axis'], ['F64', 'newVel']] },
  AxGetCmdVelocity: { params: [['HAND', 'axis'], ['PF64', 'velocity', 'out']] },
  AxMoveRel: { params: [['HAND', 'axis'], ['F64', 'distance']] },
  AxMoveAbs: { params: [['HAND', 'axis'], ['F64', 'position']] },
  AxChangePos: { params: [['HAND', 'axis'], ['F64', 'newPos']] },
  AxStopDec: { params: [['HAND', 'axis']] },
  AxStopEmg: { params: [['HAND', 'axis']] },
  AxMoveImpose: { params: [['HAND', 'axis'], ['F64', 'position'], ['F64', 'newVel']] },
  AxSimStartSuspendAbs: { params: [['HAND', 'axis'], ['F64', 'endPoint']] },
  AxSimStartSuspendRel: { params: [['HAND', 'axis'], ['F64', 'distance']] },
  AxSimStartSuspendVel: { params: [['HAND', 'axis'], ['U16', 'driDir']] },
  AxSimStart: { params: [['HAND', 'axis']] },
  AxSimStop: { params: [['HAND', 'axis']] },
  AxHome: { params: [['HAND', 'axis'], ['U32', 'homeMode'], ['U32', 'dirMode']] },
  AxHomeEx: { params: [['HAND', 'axis'], ['U32', 'dirMode']] },
  AxSetCmdPosition: { params: [['HAND', 'axis'], ['F64', 'position']] },
  AxGetCmdPosition: { params: [['HAND', 'axis'], ['PF64', 'position', 'out']] },
  AxSetActualPosition: { params: [['HAND', 'axis'], ['F64', 'position']] },
  AxGetActualPosition: { params: [['HAND', 'axis'], ['PF64', 'position', 'out']] },
  AxSetCmpData: { params: [['HAND', 'axis'], ['F64', 'cmpPosition']] },
  AxSetCmpTable: { params: [['HAND', 'axis'], ['PF64', 'tableArray', 'in', 'arrayCount'], ['I32', 'arrayCount']] },
  AxSetCmpAuto: { params: [['HAND', 'axis'], ['F64', 'start'], ['F64', 'end'], ['F64', 'interval']] },
  AxGetCmpData: { params: [['HAND', 'axis'], ['PF64', 'cmpPosition', 'out']] },
  AxGetLatchData: { params: [['HAND', 'axis'], ['U32', 'positionNo'], ['PF64', 'position', 'out']] },
  AxTriggerLatch: { params: [['HAND', 'axis']] },
  AxResetLatch: { params: [['HAND', 'axis']] },
  AxGetLatchFlag: { params: [['HAND', 'axis'], ['PU8', 'latchFlag', 'out']] },
  AxDoSetBit: { params: [['HAND', 'axis'], ['U16', 'doChannel'], ['U8', 'bitData']] },
  AxDoGetBit: { params: [['HAND', 'axis'], ['U16', 'doChannel'], ['PU8', 'bitData', 'out']] },
  AxDiGetBit: { params: [['HAND', 'axis'], ['U16', 'diChannel'], ['PU8', 'bitData', 'out']] },
  AxSetExtDrive: { params: [['HAND', 'axis'], ['U16', 'extDrvMode']] },
  AxCamInAx: { params: [['HAND', 'axis'], ['HAND', 'master'], ['F64', 'masterOffset'], ['F64', 'slaveOffset'], ['F64', 'masterScaling'], ['F64', 'slaveScaling'], ['U32', 'camTableId'], ['U32', 'refSrc']] },
  AxGearInAx: { params: [['HAND', 'axis'], ['HAND', 'master'], ['I32', 'numerator'], ['I32', 'denominator'], ['U32', 'refSrc'], ['U32', 'absolute']] },
  AxTangentInGp: { params: [['HAND', 'axis'], ['HAND', 'group'], ['PI16', 'startVectorArray', 'in', 3], ['U8', 'workingPlane'], ['I16', 'direction']] },
  AxGantryInAx: { params: [['HAND', 'axis'], ['HAND', 'master'], ['I16', 'refMasterSrc'], ['I16', 'direction']] },
  GpAddAxis: { params: [['PHAND', 'group', 'inout'], ['HAND', 'axis']] },
  GpRemAxis: { params: [['HAND', 'group'], ['HAND', 'axis']] },
  GpClose: { params: [['PHAND', 'group', 'inout']] },
  GpResetError: { params: [['HAND', 'group']] },
  GpGetState: { params: [['HAND', 'group'], ['PU16', 'state', 'out']] },
  GpStopDec: { params: [['HAND', 'group']] },
  GpStopEmg: { params: [['HAND', 'group']] },
  GpMoveLinearRel: { params: [['HAND', 'group'], ['PF64', 'distanceArray', 'in', 'count'], ['PU32', 'count', 'inout']] },
  GpMoveLinearAbs: { params: [['HAND', 'group'], ['PF64', 'positionArray', 'in', 'count'], ['PU32', 'count', 'inout']] },
  GpMoveCircularRel: { params: [['HAND', 'group'], ['PF64', 'centerArray', 'in', 'count'], ['PF64', 'endArray', 'in', 'count'], ['PU32', 'count', 'inout'], ['I16', 'direction']] },
  GpMoveCircularAbs: { params: [['HAND', 'group'], ['PF64', 'centerArray', 'in', 'count'], ['PF64', 'endArray', 'in', 'count'], ['PU32', 'count', 'inout'], ['I16', 'direction']] },
  GpMoveCircularRel_3P: { params: [['HAND', 'group'], ['PF64', 'refArray', 'in', 'count'], ['PF64', 'endArray', 'in', 'count'], ['PU32', 'count', 'inout'], ['I16', 'direction']] },
  GpMoveCircularAbs_3P: { params: [['HAND', 'group'], ['PF64', 'refArray', 'in', 'count'], ['PF64', 'endArray', 'in', 'count'], ['PU32', 'count', 'inout'], ['I16', 'direction']] },
  GpMoveDirectAbs: { params: [['HAND', 'group'], ['PF64', 'positionArray', 'in', 'count'], ['PU32', 'count', 'inout']] },
  GpMoveDirectRel: { params: [['HAND', 'group'], ['PF64', 'distanceArray', 'in', 'count'], ['PU32', 'count', 'inout']] },
  GpChangeVel: { params: [['HAND', 'group'], ['F64', 'newVelocity']] },
  GpMoveHelixAbs: { params: [['HAND', 'group'], ['PF64', 'centerArray', 'in', 'count'], ['PF64', 'endArray', 'in', 'count'], ['PU32', 'count', 'inout'], ['I16', 'direction']] },
  GpMoveHelixRel: { params: [['HAND', 'group'], ['PF64', 'centerArray', 'in', 'count'], ['PF64', 'endArray', 'in', 'count'], ['PU32', 'count', 'inout'], ['I16', 'direction']] },
  GpMoveHelixAbs_3P: { params: [['HAND', 'group'], ['PF64', 'refArray', 'in', 'count'], ['PF64', 'endArray', 'in', 'count'], ['PU32', 'count', 'inout'], ['I16', 'direction']] },
  GpMoveHelixRel_3P: { params: [['HAND', 'group'], ['PF64', 'refArray', 'in', 'count'], ['PF64', 'endArray', 'in', 'count'], ['PU32', 'count', 'inout'], ['I16', 'direction']] },
  GpAddPath: { params: [['HAND', 'group'], ['U16', 'moveCmd'], ['U16', 'moveMode'], ['F64', 'velHigh'], ['F64', 'velLow'], ['PF64', 'endPoints', 'in', 'count'], ['PF64', 'cenPoints', 'in', 'count'], ['PU32', 'count', 'inout']] },
  GpResetPath: { params: [['PHAND', 'group', 'in']] },
  GpLoadPath: { slow: true, params: [['HAND', 'group'], ['PATH', 'file'], ['PHAND', 'path', 'out'], ['PU32', 'totalCount', 'out']] },
  GpUnloadPath: { params: [['HAND', 'group'], ['PHAND', 'path', 'inout']] },
  GpMovePath: { params: [['HAND', 'group'], ['HAND', 'path']] },
  GpGetPathStatus: { params: [['HAND', 'group'], ['PU32', 'curIndex', 'out'], ['PU32', 'curCmdFunc', 'out'], ['PU32', 'remainCount', 'out'], ['PU32', 'freeSpaceCount', 'out']] },
  GpMoveSelPath: { params: [['HAND', 'group'], ['HAND', 'path'], ['U32', 'startIndex'], ['U32', 'endIndex'], ['U8', 'repeat']] },
  GpGetPathIndexStatus: { params: [['HAND', 'group'], ['U32', 'index'], ['PU16', 'cmdFunc', 'out'], ['PU16', 'moveMode', 'out'], ['PF64', 'velHigh', 'out'], ['PF64', 'velLow', 'out'], ['PF64', 'endPoints', 'out', 'count'], ['PF64', 'cenPoints', 'out', 'count'], ['PU32', 'count', 'inout']] },
  GetDSPFrmWareDwnLoadRate: { optional: true, params: [['HAND', 'device'], ['PF64', 'percentage', 'out']] },
  DevDownLoadDSPFrmWare_STP1: { slow: true, optional: true, params: [['HAND', 'device']] },
  DevDownLoadDSPFrmWare_STP2: { slow: true, optional: true, params: [['HAND', 'device'], ['PATH', 'file']] },
  DevDownLoadDSPFrmWare_STP3: { slow: true, optional: true, params: [['HAND', 'device']] },
  DownLoadCPLD_ST1: { slow: true, optional: true, params: [['HAND', 'device'], ['U16', 'chip']] },
  DownLoadCPLD_ST2: { slow: true, optional: true, params: [['HAND', 'device'], ['U16', 'chip'], ['PATH', 'file']] },
  GetCPLDDownLoadRate: { optional: true, params: [['HAND', 'device'], ['PF64', 'percentage', 'out']] },
  GetU32Property: { optional: true, params: [['HAND', 'handle'], ['U32', 'propertyId'], ['PU32', 'value', 'out']] },
  GetI32Property: { optional: true, params: [['HAND', 'handle'], ['U32', 'propertyId'], ['PI32', 'value', 'out']] },
  GetF64Property: { optional: true, params: [['HAND', 'handle'], ['U32', 'propertyId'], ['PF64', 'value', 'out']] },
  SetU32Property: { optional: true, params: [['HAND', 'handle'], ['U32', 'propertyId'], ['U32', 'value']] },
  SetI32Property: { optional: true, params: [['HAND', 'handle'], ['U32', 'propertyId'], ['I32', 'value']] },
  SetF64Property: { optional: true, params: [['HAND', 'handle'], ['U32', 'propertyId'], ['F64', 'value']] },
  CancelCheckEvent: { optional: true, params: [['HAND', 'handle']] },
  GpGetCmdVel: { optional: true, params: [['HAND', 'group'], ['PF64', 'cmdVel', 'out']] },
} as const satisfies Record<string, Call>;

export type CallName = keyof typeof CALLS;
