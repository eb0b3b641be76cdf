import { expect, test } from 'vitest';
import { AxisState } from '../card/constants';
import { Recording } from './recording';
import { evenTimes, infoOf } from './testing/recordings';
import { Acquisition } from './trigger';

/** The one channel holds the sample's number. */
function acquire(trigger, watched, { capacity = 100, preTrigger = 0, batch = 1 } = {}) {
  const acquisition = new Acquisition(new Recording(infoOf(), capacity), trigger, preTrigger);
  const rows = Float64Array.from(watched.flatMap((value, sample) => [sample, sample, value]));
  for (let start = 0; start < rows.length; start += 3 * batch)
    acquisition.take(rows.subarray(start, start + 3 * batch));
  return acquisition;
}

const { Ready, PtpMotion, Stopping, ErrorStop, WaitPtp } = AxisState;

test.each([
  [{ kind: 'level', level: 5, above: true }, [9, 0], 0],
  [{ kind: 'level', level: 5, above: true }, [4, 5, 6], 2],
  [{ kind: 'level', level: 5, above: false }, [6, 5, 4], 2],
  [{ kind: 'edge', level: 5, slope: 'rising' }, [9, 9, 0, 9], 3],
  [{ kind: 'edge', level: 1, slope: 'rising' }, [1, 0, 1], 2],
  [{ kind: 'edge', level: 0, slope: 'falling' }, [0, 1, 1, 0], 3],
  [{ kind: 'edge', level: 0, slope: 'rising' }, [0, 0, 2000], 2],
  [{ kind: 'edge', level: 1, slope: 'falling' }, [0, 1, 1, 0], 3],
  [{ kind: 'edge', level: 5, slope: 'either' }, [9, 8, 2], 2],
  [{ kind: 'edge', level: 5, slope: 'either' }, [9, 8, 7], undefined],
  [{ kind: 'state', state: 'moving' }, [PtpMotion, Stopping, Ready, WaitPtp, PtpMotion], 4],
  [{ kind: 'state', state: Ready }, [Ready, ErrorStop, Ready], 2],
  [{ kind: 'error' }, [1, 1, 0, 1], 3],
  [{ kind: 'error' }, [1, 2], 1],
])('%o over %j fires at %s', (trigger, watched, sample) => {
  expect(acquire(trigger, watched).recording.triggerMs).toBe(sample);
});

test.each([1, 7, 1000])('a quarter lies before the trigger, in batches of %i', (batch) => {
  const trigger = { kind: 'edge', level: 500, slope: 'rising' };
  const { recording, isComplete } = acquire(trigger, evenTimes(1000), { preTrigger: 0.25, batch });
  expect(isComplete).toBe(true);
  expect([...recording.toColumns()[1]]).toEqual(evenTimes(575).slice(475));
  expect([recording.secondsAt(recording.first), recording.secondsAt(500)]).toEqual([-0.025, 0]);
});

test('an early trigger is not missed, and keeps what came before it', () => {
  const { recording } = acquire({ kind: 'level', level: 2, above: true }, evenTimes(1000), { preTrigger: 0.5 });
  expect([recording.triggerMs, recording.first, recording.end]).toEqual([3, 0, 53]);
});
