/** One programmable chip: the DSP, or either FPGA. */
export class Chip {
  stage: 'idle' | 'prepared' | 'writing' | 'written' = 'idle';

  constructor(private build: number) {}

  /** With the closing dot that the vendor's driver gives. */
  get version(): string {
    return `1.0.0.${this.build}.`;
  }

  /** The files' format is unknown, so a download counts as the next build whatever it holds. */
  finish(): void {
    this.stage = 'idle';
    this.build++;
  }
}

export class Firmware {
  readonly dsp = new Chip(3);
  readonly fpgas = [new Chip(1), new Chip(1)] as const;
  /** Of the latest download of each kind, from 0 to 1. */
  readonly progress = { dsp: () => 0, fpga: () => 0 };

  get busy(): boolean {
    return this.dsp.stage === 'writing' || this.fpgas.some((chip) => chip.stage === 'writing');
  }
}
