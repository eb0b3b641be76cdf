import { expect, test } from 'vitest';
import { createSimulator } from './simulator';
import { manualClock } from './testing/manual-clock';
import { readTranscript, replay } from './testing/replay';

function play(transcript, skip) {
  const clock = manualClock();
  return replay(createSimulator({ clock: clock.now }).driver, transcript, { advance: clock.advance, skip });
}

test.each(['single-axis.txt', 'properties.txt', 'motion-daq.txt', 'cam.txt', 'reference/hazards.txt'])(
  "it answers %s as the vendor's driver did",
  async (name) => expect(await play(readTranscript(name))).toEqual([]),
);

test("it gears and runs a gantry as the vendor's driver did", async () => {
  expect(await play(readTranscript('gear-gantry-tangent.txt').split('# Tangent')[0])).toEqual([]);
});

// Where the virtual card lacks what the manual describes, the simulator follows the manual.
const BEYOND_THE_VIRTUAL_CARD = 'BaseAddress|DriverVersion|CPLD|LogMsg';

test.each([
  ['pci-1245', BEYOND_THE_VIRTUAL_CARD],
  ['pci-1245e', BEYOND_THE_VIRTUAL_CARD],
  ['pci-1265', `${BEYOND_THE_VIRTUAL_CARD}|_Daq`],
])('the %s has the recorded features and defaults', async (model, skip) => {
  expect(await play(readTranscript(`reference/defaults-${model}.txt`), new RegExp(skip))).toEqual([]);
});

test('the replayer reports a wrong code, position and time', async () => {
  const wrong = [
    'open PCI-1245 -> ok',
    'AxMoveRel ax0 1000 -> InvalidAxState',
    'wait ax0 -> state 1 after 0.45 s',
    'where -> at 1001 0 0 0',
  ];
  expect((await play(wrong.join('\n'))).map((line) => line.split(':')[0])).toEqual(['line 2', 'line 3', 'line 4']);
});
