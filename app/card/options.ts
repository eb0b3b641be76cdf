export interface Options {
  /** The driver's value for each choice. */
  readonly values: Readonly<Record<string, number>>;
  /** What config files hold where the card lacks the feature. */
  readonly placeholder?: number;
}

/** The lists that properties choose from. */
// prettier-ignore
export const OPTIONS = {
  enable: { values: { disabled: 0, enabled: 1 }, placeholder: 2 },
  logic: { values: { low: 0, high: 1 }, placeholder: 2 },
  react: { values: { immediate: 0, decelerate: 1 }, placeholder: 2 },
  slowDownReact: { values: { slow: 0, slowAndStop: 1 }, placeholder: 2 },
  curve: { values: { t: 0, s: 1 } },
  countDirection: { values: { normal: 0, inverted: 1 }, placeholder: 2 },
  pulseIn: { values: { ab1: 0, ab2: 1, ab4: 2, cwCcw: 3 }, placeholder: 4 },
  pulseSource: { values: { encoder: 0, command: 1 }, placeholder: 2 },
  inputFrequency: { values: { kHz500: 0, MHz1: 1, MHz2: 2, MHz4: 3 }, placeholder: 4 },
  pulseOut: { values: { outDir: 1, outDirOutLow: 2, outDirDirLow: 4, outDirBothLow: 8, cwCcw: 16, cwCcwLow: 32, ab: 64, ba: 128, cwCcwOutLow: 256, cwCcwDirLow: 512 } },
  ercMode: { values: { disabled: 0, afterHome: 1, onFault: 2, afterHomeOrFault: 3 }, placeholder: 4 },
  ercOnTime: { values: { us12: 0, us102: 1, us409: 2, us1600: 3, ms13: 4, ms52: 5, ms104: 6, level: 7 }, placeholder: 8 },
  ercOffTime: { values: { us0: 0, us12: 1, us1600: 2, ms104: 3 }, placeholder: 4 },
  positionSource: { values: { command: 0, feedback: 1 }, placeholder: 2 },
  compareMethod: { values: { atOrAbove: 0, atOrBelow: 1, equal: 2 }, placeholder: 4 },
  compareMode: { values: { pulse: 0, toggle: 1 }, placeholder: 2 },
  compareWidth: { values: { us5: 0, us10: 1, us20: 2, us50: 3, us100: 4, us200: 5, us500: 6, us1000: 7 }, placeholder: 8 },
  filterTime: { values: { step0: 0, step1: 1, step2: 2, step3: 3 }, placeholder: 4 },
  homeExMode: { values: { origin: 0, limit: 1, index: 2 }, placeholder: 3 },
  homeExSwitch: { values: { levelOn: 0, levelOff: 1, edgeOn: 2, edgeOff: 3 }, placeholder: 4 },
  camDoMode: { values: { position: 0, time: 1 }, placeholder: 2 },
  camDoDirection: { values: { cw: 0, ccw: 1 }, placeholder: 2 },
  masterAxis: { values: { axis0: 0, axis1: 1, axis2: 2, axis3: 3 } },
  simStart: { values: { disabled: 0, sta: 1, compare0: 0x100, compare1: 0x200, compare2: 0x400, compare3: 0x800, compare4: 0x1000, compare5: 0x2000, compare6: 0x4000, compare7: 0x8000, stop0: 0x10000, stop1: 0x20000, stop2: 0x40000, stop3: 0x80000, stop4: 0x100000, stop5: 0x200000, stop6: 0x400000, stop7: 0x800000 } },
  aiChannelType: { values: { singleEnded: 0, differential: 1 } },
  aiRange: { values: { v10: 0, v5: 1, v2_5: 2, v1_25: 3 } },
  plane: { values: { xy: 0, yz: 1, xz: 2 } },
} as const satisfies Record<string, Options>;

export type OptionSet = keyof typeof OPTIONS;
