import type { Config, ConfigSection, Place } from '#app/config/config';
import { isPlaceholderAt, type Difference } from '#app/config/diff';
import type { ConfigPlan } from '#app/config/plan';
import { someOf } from '#app/formats/text';
import { message, type Message } from '#app/message';
import { formatNumber } from '#app/numbers';
import type { CliContext } from './context';
import { tableLines } from './table';

function placeName(context: CliContext, axis: Place): string {
  return axis === null ? context.text('config.cli.device') : context.text('config.cli.axis', { axis });
}

function valueText(context: CliContext, axis: Place, key: string, value: number | null): string {
  if (value === null) return context.text('config.absent');
  return isPlaceholderAt(axis, key, value) ? context.text('config.placeholder', { value }) : formatNumber(value);
}

/** A row for each key, and a column for each axis. */
export function configLines(context: CliContext, { device, axes }: Config): string[] {
  const table = (sections: (readonly [Place, ConfigSection])[]) => {
    const keys = new Set(sections.flatMap(([, section]) => Object.keys(section)));
    const cells = (key: string) =>
      sections.map(([axis, section]) =>
        valueText(context, axis, key, Object.hasOwn(section, key) ? (section[key] ?? null) : null),
      );
    const heading = ['', ...sections.map(([axis]) => placeName(context, axis))];
    return keys.size > 0 ? [[], heading, ...[...keys].map((key) => [key, ...cells(key)])] : [];
  };
  return tableLines([...table([[null, device]]), ...table([...axes.entries()])].slice(1));
}

export function differenceLines(
  context: CliContext,
  differences: readonly (Difference & { rescaled?: boolean })[],
): string[] {
  if (differences.length === 0) return [context.text('config.noDifferences')];
  const rows = differences.map(({ axis, key, from, to, risks, rescaled }) => {
    const flags = risks.length > 0 ? `! ${risks.map((risk) => context.text(`config.risk.${risk}`)).join(', ')}` : '';
    const [before, after] = [valueText(context, axis, key, from), valueText(context, axis, key, to)];
    return [placeName(context, axis), key, before, '->', after, rescaled ? context.text('config.rescaled') : flags];
  });
  return tableLines(rows);
}

/** What a load leaves out. */
export function planNotes({ skipped, extraAxes, missingAxes }: ConfigPlan): Message[] {
  const notes = [...new Set(skipped.map(({ reason }) => reason))].map((reason) => {
    const keys = skipped.filter((entry) => entry.reason === reason).map(({ key }) => key);
    return message('config.skipped', { reason: message(`config.skip.${reason}`), keys: someOf(keys) });
  });
  if (extraAxes.length > 0) notes.push(message('config.extraAxes', { axes: extraAxes.join(', ') }));
  if (missingAxes.length > 0) notes.push(message('config.missingAxes', { axes: missingAxes.join(', ') }));
  return notes;
}
