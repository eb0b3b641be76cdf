import { z } from 'zod';
import type { ArgsOf, Command, ResultOf } from '#app/contract/command';
import type { Link, Reply, ReplyPacket } from '#app/contract/link';
import { describeError, Problem } from '#app/message';

type Commands = Record<string, Command>;

export type Handlers<Table extends Commands> = {
  [Name in keyof Table]: (args: ArgsOf<Table[Name]>) => ResultOf<Table[Name]> | Promise<ResultOf<Table[Name]>>;
};

/** Answers the commands of one table, each checked against its schema, and passes any other on to `rest`. */
export function answering<Table extends Commands>(commands: Table, handlers: Handlers<Table>, rest: Link): Link {
  async function answer(name: string, { input }: Command, args: unknown): Promise<Reply> {
    try {
      const parsed = input.safeParse(args);
      if (!parsed.success) throw new Problem('host.badArguments', { name, cause: z.prettifyError(parsed.error) });
      const handler = handlers[name] as (args: unknown) => unknown;
      return { ok: true, value: await handler(parsed.data) };
    } catch (error) {
      return { ok: false, problem: describeError(error) };
    }
  }
  return {
    request(name, args) {
      const command = Object.hasOwn(commands, name) ? commands[name] : undefined;
      return command ? answer(name, command, args) : rest.request(name, args);
    },
  };
}

const requestPacket = z.object({ id: z.int(), name: z.string().max(100), args: z.unknown().optional() });

/** Takes one packet from a page, and says whether it was a request at all. */
export function answerPacket(link: Link, packet: unknown, send: (packet: ReplyPacket) => void): boolean {
  const request = requestPacket.safeParse(packet).data;
  if (!request) return false;
  const { id, name, args } = request;
  link
    .request(name, args)
    .then((reply) => send({ id, reply }))
    .catch((error: unknown) => send({ id, reply: { ok: false, problem: describeError(error) } }));
  return true;
}
