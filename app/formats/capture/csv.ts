import type { Recording } from '../../scope/recording';
import type { Series } from '../../scope/series';
import { writeCsv } from '../table';

const ROWS_PER_PART = 1000;

interface CsvColumn {
  heading: string;
  series: Series;
}

/** Every sample, in parts to be joined: a million rows take seconds, and the caller has to stay responsive. */
export function* captureCsv(
  recording: Recording,
  headings: { time: string; gap: string },
  columns: readonly CsvColumn[],
): Generator<Uint8Array> {
  yield writeCsv([[headings.time, ...columns.map(({ heading }) => heading), headings.gap]]);
  const encoder = new TextEncoder();
  const cells = columns.map(({ series }) => {
    const { first, end } = series.span();
    return (sample: number) => {
      const value = sample >= first && sample < end ? series.at(sample) : NaN;
      return Number.isNaN(value) ? '' : value;
    };
  });
  for (let start = recording.first; start < recording.end; start += ROWS_PER_PART) {
    let text = '';
    for (let sample = start; sample < Math.min(recording.end, start + ROWS_PER_PART); sample++) {
      const gap = Number(recording.hasGap(sample - 1, sample));
      text += `${recording.secondsAt(sample).toFixed(6)},${cells.map((cell) => cell(sample)).join(',')},${gap}\r\n`;
    }
    yield encoder.encode(text);
  }
}
