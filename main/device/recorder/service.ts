import { configOf } from '#app/config/plan';
import type { recorderCommands } from '#app/contract/recorder';
import { message, Problem } from '#app/message';
import { sleep } from '../clock';
import { readCardValues } from '../config/read';
import type { Context, Handlers, SessionId } from '../context';
import { Recorder } from './recorder';

/** With the round trip, one batch a frame. The worker sets the pace, as a browser slows a hidden page's timers. */
const BATCH_MS = 12;

export function recorderService({ api, cards, events }: Context): Handlers<typeof recorderCommands> {
  const recorders = new Map<SessionId, Recorder>();
  const readSettings = async (device: number) => configOf(await readCardValues(api, cards.get(device)));

  events.on('sessionEnd', (session) => {
    recorders.get(session)?.stop();
    recorders.delete(session);
  });
  events.on('closing', (card) => {
    for (const recorder of recorders.values()) {
      if (recorder.card === card) recorder.stop(message('scope.cardClosed', { card: card.info.name }));
    }
  });

  return {
    'recorder.start': async ({ device, signals, periodMs }, { session, signal }) => {
      const config = await readSettings(device);
      signal.throwIfAborted();
      const recorder = new Recorder(api, cards.get(device), signals, periodMs);
      recorders.get(session)?.stop();
      recorders.set(session, recorder);
      return { startedAt: new Date().toISOString(), config };
    },
    'recorder.readSettings': ({ device }) => readSettings(device),
    'recorder.take': async (_args, { session }) => {
      const recorder = recorders.get(session);
      if (!recorder) throw new Problem('scope.notRecording');
      await sleep(BATCH_MS);
      const batch = recorder.take();
      if (batch.ended && recorders.get(session) === recorder) recorders.delete(session);
      return batch;
    },
    'recorder.stop': (_args, { session }) => recorders.get(session)?.stop(),
  };
}
