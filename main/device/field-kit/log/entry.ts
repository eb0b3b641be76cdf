import { z } from 'zod';
import { PROPERTIES, type PropertyName } from '#app/card/properties';
import type { Message } from '#app/message';
import { CALLS, type CallName } from '#bridge/calls';
import { TEXTS } from '#locales/texts';

// The log's entries. They come back from disk and end up in source code, so each is checked when it is read.

export const LOG_HEADER = { format: 'motion-utility-log', version: 1 } as const;

/** What a handle is called, in the log and as a program's variable. */
export const HANDLE_NAME = /^(device|(axis|group|path)\d{1,4})$/;
const handle = z.string().regex(HANDLE_NAME);

/** A key of another version of the utility is shown as it is. */
const text: z.ZodType<Message> = z
  .object({
    key: z.string(),
    params: z.record(z.string(), z.union([z.string(), z.number(), z.lazy(() => text)])).optional(),
  })
  .transform((read) =>
    Object.hasOwn(TEXTS, read.key) ? (read as Message) : { key: 'log.text', params: { text: JSON.stringify(read) } },
  );

/** A handle goes by its name, and a pointer by what it points to. SetProperty has a handle, a name and a value. */
const args = z.array(z.union([z.number(), z.string(), z.array(z.number())]));
export type LoggedArgs = z.infer<typeof args>;

const call = z.object({ name: z.enum(Object.keys(CALLS) as CallName[]), args });
export type LoggedCall = z.infer<typeof call>;

const positions = z.array(z.number());
const propertyName = z.enum(Object.keys(PROPERTIES) as PropertyName[]);

const cardState = z.object({
  name: z.string(),
  positions,
  /** The axes and groups that were started and have not come to rest. */
  moving: z.array(handle),
  properties: z.record(handle, z.partialRecord(propertyName, z.number())),
  groups: z.record(handle, z.array(handle)),
  /** The calls whose effect lasts, by what they affect. */
  standing: z.record(z.string(), call),
});
export type CardState = z.infer<typeof cardState>;

const common = {
  /** One life of the device service. */
  run: z.string(),
  seq: z.int(),
  at: z.number(),
  device: z.number().optional(),
  /** Shared by a command and its calls: the `seq` of the first of them. */
  turn: z.int().optional(),
};

export const logEntry = z.discriminatedUnion('kind', [
  z.object({ ...common, kind: z.literal('command'), name: z.string(), args: z.string(), problem: text.optional() }),
  z.object({
    ...common,
    ...call.shape,
    kind: z.literal('call'),
    code: z.number(),
    /** Path rows share an entry: it stands for `times` calls, and `more` has the arguments of all but the first. */
    times: z.int().optional(),
    more: z.array(args).optional(),
    /** Of every axis, if any was moving. */
    positions: positions.optional(),
  }),
  z.object({
    ...common,
    kind: z.literal('rest'),
    /** Absent where the axes were moved by something other than a start of ours. */
    mover: handle.optional(),
    fault: z.number(),
    positions,
    /** A call changed the counters before they could be read. */
    unsure: z.boolean().optional(),
    /** The slaves that no longer follow. */
    uncoupled: z.array(handle),
  }),
  z.object({ ...common, kind: z.literal('notice'), text }),
  z.object({ ...common, kind: z.literal('state'), state: cardState }),
]);

export type LogEntry = z.infer<typeof logEntry>;
export type EntryOf<Kind extends LogEntry['kind']> = Extract<LogEntry, { kind: Kind }>;
export type NewEntry = { [Kind in LogEntry['kind']]: Omit<EntryOf<Kind>, 'run' | 'seq' | 'at'> }[LogEntry['kind']];

export const idOf = ({ run, seq }: LogEntry): string => `${run}:${seq}`;
export const axisName = (axis: number): string => `axis${axis}`;
export const axisNumber = (name: string): number => Number(name.slice('axis'.length));
export const isGroup = (name: string): boolean => name.startsWith('group');
