import { create } from 'zustand';
import type { CardInfo } from '#app/card/status';
import { writeCapture } from '#app/formats/capture/file';
import { describeError, message, type Message } from '#app/message';
import { Recording } from '#app/scope/recording';
import { channelOf, type Channel, type Signal } from '#app/scope/signals';
import { Acquisition, watchedBy } from '#app/scope/trigger';
import { axisKey, axisUnits } from '#app/units';
import { act, send } from '../../state/commands';
import { provideLastCapture } from '../../state/last-capture';
import { notify } from '../../state/notices';
import { useSettings } from '../../state/settings';
import { share } from '../../state/share';
import { useStatus } from '../../state/status';
import { guardUnsaved } from '../../state/unsaved';
import { ask } from '../../widgets/ask';
import { captureName } from './files';
import { readSetup, type Setup } from './setup';
import { isCostlyToLose, isUnsaved } from './unsaved';
import { createView } from './view';

// The recording lives here, outside any component, so that it goes on while another tab is shown.

export type Phase = 'stopped' | 'starting' | 'waiting' | 'triggered' | 'recording';

/** `trouble` is why samples are missing now, or why the last recording was cut short. */
export const useSession = create<{ phase: Phase; trouble?: Message }>(() => ({ phase: 'stopped' }));
export const panelView = createView();

provideLastCapture(() => {
  const { recording } = panelView.getState();
  return recording?.length ? { name: captureName(recording), bytes: writeCapture(recording) } : undefined;
});

guardUnsaved(() => {
  const { recording, before } = panelView.getState();
  return [recording, before?.recording].some((each) => each && isUnsaved(each)) ? message('scope.capture') : undefined;
});

/** A recording that is kept as the overlay is not lost. */
function wouldLoseMuch(): boolean {
  const { recording, before } = panelView.getState();
  return recording !== undefined && recording !== before?.recording && isCostlyToLose(recording);
}

const askToDiscard = () =>
  ask({ title: message('unsaved.title'), text: message('scope.unsaved'), confirm: message('scope.discard') });

/** The signal in the units that its axis is shown in now. */
export function channelOn(device: number, signal: Signal): Channel {
  const ppu = useStatus.getState().cards[device]?.settings[signal.index]?.ppu ?? 1;
  return channelOf(signal, axisUnits(ppu, useSettings.getState().axisScales[axisKey(device, signal.index)]));
}

function report(phase: Phase, trouble?: Message): void {
  useSession.setState((old) => share(old, { phase, trouble }), true);
}

/** One batch is under way at a time, so a slow page takes larger batches and never falls behind. Gives why it ended. */
async function pull(acquisition: Acquisition): Promise<Message | undefined> {
  const { recording } = acquisition;
  for (;;) {
    const { rows, trouble, ended } = await send('recorder.take', {});
    acquisition.take(rows);
    panelView.setState({ latestMs: recording.msAt(recording.end - 1) });
    if (ended) return trouble;
    if (acquisition.isComplete) await send('recorder.stop', {});
    const running = recording.triggerMs === undefined ? 'recording' : 'triggered';
    report(acquisition.isWaiting ? 'waiting' : running, trouble);
  }
}

/** Settles when the recording has ended. A refusal leaves the last one as it was. */
export async function record({ name, number, simulated }: CardInfo, setup: Setup): Promise<void> {
  if (useSession.getState().phase !== 'stopped') return;
  const channels = setup.signals.map((signal) => channelOn(number, signal));
  const { periodMs, samples, trigger, preTrigger } = readSetup(setup, channels);
  if (wouldLoseMuch() && !(await askToDiscard())) return;
  const signals = trigger ? [...setup.signals, watchedBy(trigger)] : [...setup.signals];
  let cause: Message | undefined;
  report('starting');
  try {
    const started = await send('recorder.start', { device: number, signals, periodMs });
    const recording = new Recording({ card: { name, number, simulated }, periodMs, channels, ...started }, samples);
    panelView.setState({ recording, live: true, latestMs: 0, cursors: undefined, shiftMs: 0, page: 'traces' });
    cause = await pull(new Acquisition(recording, trigger, preTrigger));
    // A move brings its speeds with it, so the settings that it ran with are those at the end.
    recording.info.config = await send('recorder.readSettings', { device: number }).catch(() => started.config);
  } catch (error) {
    // If the link is what failed, the worker has dropped the recorder along with the session.
    await send('recorder.stop', {}).catch(() => undefined);
    if (!panelView.getState().live) throw error;
    cause = describeError(error);
  } finally {
    panelView.setState({ live: false });
    report('stopped', cause && message('scope.cutShort', { cause }));
  }
  if (cause) notify('warning', message('scope.cutShort', { cause }));
}

export const stopRecording = (): void => act('recorder.stop', {});

/** Gives the memory back. */
export async function clearRecording(): Promise<void> {
  if (wouldLoseMuch() && !(await askToDiscard())) return;
  panelView.setState({ recording: undefined, cursors: undefined });
  report('stopped');
}
