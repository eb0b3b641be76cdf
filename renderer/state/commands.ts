import type { Args, CommandName, Result } from '#app/contract/commands';
import { Problem } from '#app/message';
import { link } from '../link/link';
import { attempt } from './notices';

/** Gives the command's result, or throws its Problem. */
export async function send<Name extends CommandName>(name: Name, args: Args<Name>): Promise<Result<Name>> {
  const reply = await link.request(name, args);
  if (!reply.ok) throw Problem.from(reply.problem);
  return reply.value as Result<Name>;
}

/** For a button: gives the command, and shows its refusal if there is one. */
export function act<Name extends CommandName>(name: Name, args: Args<Name>): void {
  void attempt(() => send(name, args));
}
