import type { Step, Target } from '#app/firmware/download';
import type { CallName } from '#bridge/calls';
import type { Handle } from '#bridge/driver';
import type { Api } from '../api';

// The order of these calls is inferred from their names, and the FPGAs' numbers are a guess.

const FPGA_NUMBERS = { u2: 0, u7: 1 } as const;

interface SequenceStep {
  step: Step;
  call: CallName;
  run(api: Api, device: Handle, path: string): Promise<void>;
}

export function sequenceFor(target: Target): SequenceStep[] {
  if (target === 'dsp') {
    const [first, second, third] = [
      'DevDownLoadDSPFrmWare_STP1',
      'DevDownLoadDSPFrmWare_STP2',
      'DevDownLoadDSPFrmWare_STP3',
    ] as const;
    return [
      { step: 'prepare', call: first, run: (api, device) => api.callSlow(first, device) },
      { step: 'write', call: second, run: (api, device, path) => api.callSlow(second, device, path) },
      { step: 'finish', call: third, run: (api, device) => api.callSlow(third, device) },
    ];
  }
  const chip = FPGA_NUMBERS[target];
  const [first, second] = ['DownLoadCPLD_ST1', 'DownLoadCPLD_ST2'] as const;
  return [
    { step: 'prepare', call: first, run: (api, device) => api.callSlow(first, device, chip) },
    { step: 'write', call: second, run: (api, device, path) => api.callSlow(second, device, chip, path) },
  ];
}

/** NaN if the driver does not say. The download does not depend on it. */
export function readProgress(api: Api, device: Handle, target: Target): number {
  try {
    return api.read(target === 'dsp' ? 'GetDSPFrmWareDwnLoadRate' : 'GetCPLDDownLoadRate', device);
  } catch {
    return NaN;
  }
}
