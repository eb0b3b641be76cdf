/** Acm_AxGetState. Values from 10 up come from drivers later than the manual. */
export const AxisState = {
  Disable: 0,
  Ready: 1,
  Stopping: 2,
  ErrorStop: 3,
  Homing: 4,
  PtpMotion: 5,
  ContiMotion: 6,
  SyncMotion: 7,
  ExtJog: 8,
  ExtMpg: 9,
  Pause: 10,
  Busy: 11,
  WaitDi: 12,
  WaitPtp: 13,
  WaitVel: 14,
} as const;

/** Acm_GpGetState. */
export const GroupState = {
  Disable: 0,
  Ready: 1,
  Stopping: 2,
  ErrorStop: 3,
  Motion: 4,
  AxisMotion: 5,
  PathMotion: 6,
} as const;

/** Bits of Acm_AxGetMotionStatus. */
export const MotionStatus = {
  Stop: 0x1,
  WaitERC: 0x4,
  CorrectBksh: 0x10,
  InFA: 0x40,
  InFL: 0x80,
  InACC: 0x100,
  InFH: 0x200,
  InDEC: 0x400,
  WaitINP: 0x800,
} as const;

/** Bits of Acm_AxGetMotionIO. */
export const MotionIo = {
  RDY: 0x1,
  ALM: 0x2,
  LMTP: 0x4,
  LMTN: 0x8,
  ORG: 0x10,
  DIR: 0x20,
  EMG: 0x40,
  PCS: 0x80,
  ERC: 0x100,
  EZ: 0x200,
  CLR: 0x400,
  LTC: 0x800,
  SD: 0x1000,
  INP: 0x2000,
  SVON: 0x4000,
  ALRM: 0x8000,
  SLMTP: 0x10000,
  SLMTN: 0x20000,
  CMP: 0x40000,
  CAMDO: 0x80000,
} as const;

/** Bits of an axis's event mask. */
export const AxisEvent = {
  MotionDone: 0x1,
  VelHighStart: 0x10,
  VelHighEnd: 0x20,
} as const;

/** Bits of FT_AxFunctionMap. */
export const AxisFunction = {
  InPosition: 0x1,
  Alarm: 0x2,
  Erc: 0x4,
  SlowDown: 0x8,
  HardLimit: 0x10,
  SoftLimit: 0x20,
  Origin: 0x40,
  Index: 0x80,
  Backlash: 0x100,
  Vibration: 0x200,
  Home: 0x400,
  Impose: 0x800,
  Compare: 0x1000,
  Latch: 0x2000,
  CamDo: 0x4000,
  ExtDrive: 0x8000,
  SimStart: 0x10000,
} as const;

/** Bits of FT_DevFunctionMap. */
export const DeviceFunction = {
  DaqDi: 0x80,
  DaqDo: 0x100,
  DaqAi: 0x200,
  Emg: 0x800,
  MotionDaq: 0x1000,
} as const;

/** Bits of FT_DevIpoTypeMap. Bit n of its low byte stands for n + 2 axes moving together. */
export const Interpolation = {
  Arc: 0x100,
  Helix: 0x400,
  Blending: 0x800,
  SpeedForward: 0x1000,
  Gear: 0x10000,
  Cam: 0x20000,
  Gantry: 0x40000,
  Tangent: 0x80000,
  SelectPath: 0x1000000,
} as const;

export const Direction = {
  Positive: 0,
  Negative: 1,
} as const;

export const ExtDriveMode = {
  Disabled: 0,
  Jog: 1,
  Mpg: 2,
} as const;

/** Acm_AxHome takes the index in this list. */
export const HOME_MODES = [
  'MODE1_Abs',
  'MODE2_Lmt',
  'MODE3_Ref',
  'MODE4_Abs_Ref',
  'MODE5_Abs_NegRef',
  'MODE6_Lmt_Ref',
  'MODE7_AbsSearch',
  'MODE8_LmtSearch',
  'MODE9_AbsSearch_Ref',
  'MODE10_AbsSearch_NegRef',
  'MODE11_LmtSearch_Ref',
  'MODE12_AbsSearchReFind',
  'MODE13_LmtSearchReFind',
  'MODE14_AbsSearchReFind_Ref',
  'MODE15_AbsSearchReFind_NegRef',
  'MODE16_LmtSearchReFind_Ref',
] as const;

/** The position counters are 32 bits wide. */
export const MAX_PULSES = 2_147_483_647;

/** More than any card has. It bounds what a file, a page or a driver may claim. */
export const MAX_AXES = 64;

export const MAX_U32 = 0xffff_ffff;

export const MAX_COMPARE_POINTS = 100_000;
