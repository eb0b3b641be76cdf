import { median, spread, type Row } from '../outcome';
import { runBundle } from '../runtime';

export const simulator: Row = {
  title: 'Simulator, 6 axes moving',
  async measure() {
    const speeds = runBundle<number[]>('simulator');
    return {
      figures: { 'Card time over real time': spread(speeds, 'x') },
      targets: [{ what: 'speed', value: median(speeds), unit: 'x', must: 'at least', limit: 200 }],
    };
  },
};
