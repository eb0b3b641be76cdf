/** What sets one model apart from another. Spread one of the three below to describe a further card. */
export interface CardDescription {
  /** Listed with " (simulated)" after it. */
  readonly name: string;
  /** The model in the top byte, the board ID from bit 12. */
  readonly number: number;
  readonly axes: number;
  readonly groups: number;
  /** The most axes in a line, and in a direct move or a group. */
  readonly lineAxes: number;
  readonly directAxes: number;
  /** FT_DevIpoTypeMap. */
  readonly interpolations: number;
  /** FT_DevFunctionMap. It decides whether the card has DI, DO and AI. */
  readonly deviceFunctions: number;
  /** FT_AxFunctionMap. */
  readonly axisFunctions: number;
}

export const PCI_1245: CardDescription = {
  name: 'PCI-1245',
  number: 0x27000000,
  axes: 4,
  groups: 2,
  lineAxes: 3,
  directAxes: 4,
  interpolations: 0x090f1d07,
  deviceFunctions: 0x1807,
  axisFunctions: 0x37fdf7,
};

export const PCI_1245E: CardDescription = {
  ...PCI_1245,
  name: 'PCI-1245E',
  number: 0x29001000,
  lineAxes: 2,
  directAxes: 2,
  interpolations: 0x01010001,
  axisFunctions: 0x3685f7,
};

export const PCI_1265: CardDescription = {
  ...PCI_1245,
  name: 'PCI-1265',
  number: 0x28002000,
  axes: 6,
  groups: 3,
  directAxes: 6,
  interpolations: 0x390f1d1f,
  deviceFunctions: 0x1b87,
};

export const DEFAULT_CARDS: readonly CardDescription[] = [PCI_1245, PCI_1245E, PCI_1265];
