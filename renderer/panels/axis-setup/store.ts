import { create } from 'zustand';
import type { Category, PropertyName } from '#app/card/properties';
import { isCardWide } from '#app/card/setup';
import { keyOf, type Config } from '#app/config/config';
import type { SetupStep } from '#app/contract/axis-setup';
import { message, Problem, type Message } from '#app/message';
import { wordsFor } from '../../properties/wording';
import { send } from '../../state/commands';
import { HISTORY_DEPTH } from '../../state/history';
import { notify } from '../../state/notices';

export interface Target {
  device: number;
  axis: number;
}

interface Step extends SetupStep {
  what: Message;
}

export type Way = 'undo' | 'redo';
type Steps = Record<Way, readonly Step[]>;

interface Setup {
  category: Category;
  query: string;
  changedOnly: boolean;
  /** Choices that are on screen but not yet on the card, by `draftKey`. */
  drafts: Readonly<Record<string, { value: number; what: Message } | undefined>>;
  /** By device number, the next step last. */
  steps: Readonly<Record<number, Steps>>;
}

export const NO_STEPS: Steps = { undo: [], redo: [] };

export const useSetup = create<Setup>(() => ({
  category: 'basic',
  query: '',
  changedOnly: false,
  drafts: {},
  steps: {},
}));

export const draftKey = ({ device, axis }: Target, name: PropertyName): string =>
  `${device} ${isCardWide(name) ? '' : axis} ${name}`;

function describe({ axis }: Target, name: PropertyName): Message {
  const { label } = wordsFor(name);
  return isCardWide(name) ? label : message('config.axisField', { axis, key: label });
}

export function setDraft(target: Target, name: PropertyName, value: number | undefined): void {
  const draft = value === undefined ? undefined : { value, what: describe(target, name) };
  useSetup.setState(({ drafts }) => ({ drafts: { ...drafts, [draftKey(target, name)]: draft } }));
}

export function warnOfDrafts(): void {
  for (const draft of Object.values(useSetup.getState().drafts)) {
    if (draft) notify('warning', message('setup.leftUnapplied', { what: draft.what }));
  }
}

const stepsOf = (device: number) => useSetup.getState().steps[device] ?? NO_STEPS;

function setSteps(device: number, change: Partial<Steps>): void {
  useSetup.setState(({ steps }) => ({ steps: { ...steps, [device]: { ...stepsOf(device), ...change } } }));
}

let latest: Promise<unknown> = Promise.resolve();

/** Pressing Undo first commits the field that it leaves, and has to wait for that step. */
function inTurn(work: () => Promise<void>): Promise<void> {
  const done = latest.then(work);
  latest = done.catch(() => {});
  return done;
}

/** Writes to the card, as one step that can be undone. */
export function edit(device: number, config: Config, what: Message): Promise<void> {
  return inTurn(async () => {
    const step = await send('setup.edit', { device, config });
    if (step) setSteps(device, { undo: [...stepsOf(device).undo, { ...step, what }].slice(-HISTORY_DEPTH), redo: [] });
  });
}

export async function editProperty(target: Target, name: PropertyName, value: number): Promise<void> {
  const section = { [keyOf(name)]: value };
  const earlierAxes = Array.from({ length: target.axis }, () => ({}));
  const config = isCardWide(name) ? { device: section, axes: [] } : { device: {}, axes: [...earlierAxes, section] };
  await edit(target.device, config, describe(target, name));
}

export function retrace(device: number, way: Way): Promise<void> {
  return inTurn(async () => {
    const steps = stepsOf(device);
    const step = steps[way].at(-1);
    if (!step) return;
    const { before, after, what } = step;
    const rest = { [way]: steps[way].slice(0, -1) };
    try {
      await send('setup.edit', { device, config: before, expected: after });
    } catch (error) {
      // A step that has been overtaken would bar the way to all those behind it.
      if (error instanceof Problem && error.detail.key === 'setup.changedSince') setSteps(device, rest);
      throw error;
    }
    const back = way === 'undo' ? 'redo' : 'undo';
    setSteps(device, { ...rest, [back]: [...steps[back], { before: after, after: before, what }] });
    notify('done', message(`setup.done.${way}`, { what }));
  });
}
