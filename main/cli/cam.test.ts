import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { tempFolder } from '#app/testing/temp-folder';
import { runCli } from './testing/cli';

test.each([
  [3500, /^$/],
  [3501, /cam\.csv.*backwards between points 1 and 2/],
])('handles of 500 and %i pulses in a gap of 4,000 are warned of only if they overlap', async (range, warning) => {
  const file = join(tempFolder(), 'cam.csv');
  writeFileSync(file, `No,X_Pos,Y_Pos,Range,Slope\n1,0,0,500,0\n2,4000,3000,${range},0\n3,10000,0,500,0\n`);
  expect(await runCli(['cam', 'show', file])).toMatchObject({ status: 0, stderr: expect.stringMatching(warning) });
});
