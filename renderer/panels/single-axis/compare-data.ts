import type { CompareData } from '#app/contract/axis-signals';
import { message, type Message } from '#app/message';
import { requireInRange } from '#app/numbers';
import { toDriverLength, type AxisUnits } from '#app/units';
import type { CompareTexts } from '../../motion/drafts';
import { lengthRange } from '../../motion/moves';
import { readNumber } from '../../widgets/NumberField';

const MOST_POSITIONS = 100_000;

/** In the driver's units, with the count of positions that fell between two pulses. Throws a Problem. */
export function readCompareData(
  kind: CompareData['kind'],
  draft: CompareTexts,
  units: AxisUnits,
): { data: CompareData; rounded: number } {
  let rounded = 0;
  function read(text: string, field: Message, signed = true): number {
    const taken = toDriverLength(readNumber(text, field, lengthRange(units, signed)), units);
    rounded += Number(taken.rounded);
    return taken.length;
  }

  function readData(): CompareData {
    if (kind === 'single') return { kind, position: read(draft.position, message('move.position')) };
    if (kind === 'linear') {
      const [start, end] = [read(draft.start, message('compare.start')), read(draft.end, message('compare.end'))];
      return { kind, start, end, interval: read(draft.interval, message('compare.interval'), false) };
    }
    const positions = draft.table
      .split('\n')
      .flatMap((line, index) => (line.trim() ? read(line, message('compare.line', { number: index + 1 })) : []));
    requireInRange(positions.length, { min: 1, max: MOST_POSITIONS, integer: true }, message('compare.count'));
    return { kind, positions };
  }

  const data = readData();
  return { data, rounded };
}
