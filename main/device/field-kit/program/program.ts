import { hex32 } from '#app/card/error-codes';
import type { ProgramLanguage } from '#app/contract/field-kit';
import { Problem } from '#app/message';
import { yieldToStops } from '../../clock';
import { axisNumber, isGroup } from '../log/entry';
import { cLines } from './c';
import { involvedHandles, prologue } from './prologue';
import { pythonLines } from './python';
import { replay } from './replay';
import { heading, helper, type Program } from './steps';
import type { Stretch } from './stretch';

const LINES_AT_A_TIME = 500;

function plan({ device, state, entries }: Stretch): Program {
  const { steps, state: end } = replay(state, entries);
  if (!steps.some(({ kind }) => kind === 'call' || kind === 'set')) throw new Problem('export.nothing');
  const involved = involvedHandles(state, steps);
  const handles = [...involved].sort();
  const reports = handles
    .filter((handle) => handle.startsWith('axis'))
    .map((axis) => helper('report', axis, end.positions[axisNumber(axis)] ?? 0));
  const [from, to] = [entries[0], entries.at(-1)].map((entry) => new Date(entry?.at ?? 0).toISOString());
  return {
    // The first two lines are ours alone: Python would read an encoding from them.
    about: [
      'Made by Motion Utility from its log. The steps are in run().',
      'Read them first: against the real driver THIS MOVES THE MACHINE.',
      '',
      `Card: ${state.name}, ${hex32(device)}`,
      `From ${from} to ${to}`,
      '',
      'An error or Ctrl-C stops every axis of the card, and the exit status is 1.',
      'An axis that does not stand where it did is refused; --go-to-start moves it there first.',
    ],
    device,
    axisCount: state.positions.length,
    groups: handles.filter(isGroup),
    paths: handles.filter((handle) => handle.startsWith('path')),
    steps: [
      ...prologue(state, steps, involved),
      ...steps,
      ...(reports.length > 0 ? [heading('Where the axes have ended.'), ...reports] : []),
    ],
  };
}

export async function writeProgram(stretch: Stretch, language: ProgramLanguage): Promise<string> {
  await yieldToStops();
  const lines: string[] = [];
  for (const line of (language === 'c' ? cLines : pythonLines)(plan(stretch))) {
    if (lines.push(line) % LINES_AT_A_TIME === 0) await yieldToStops();
  }
  return `${lines.join('\n')}\n`;
}
