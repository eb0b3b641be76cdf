import { expect, test } from 'vitest';
import { motionDaqCsv } from './motion-daq-csv';

test('writes a column for each curve, from one period after the trigger', () => {
  const bytes = motionDaqCsv([
    { channel: 0, axis: 2, type: 0, period: 5, pulses: [10, -20, 30] },
    { channel: 3, axis: 1, type: 2, period: 5, pulses: [-1] },
  ]);
  expect(new TextDecoder().decode(bytes)).toBe(
    'time_ms,ch0_axis2_command_pulses,ch3_axis1_lag_pulses\r\n5,10,-1\r\n10,-20,\r\n15,30,\r\n',
  );
});
