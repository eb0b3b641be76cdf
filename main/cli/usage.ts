import type { CommanderError } from 'commander';
import { message, Problem, type Message, type MessageKey } from '#app/message';

const COMPLAINTS: Record<string, MessageKey> = {
  'commander.missingArgument': 'cli.usage.missingArgument',
  'commander.excessArguments': 'cli.usage.excessArguments',
  'commander.optionMissingArgument': 'cli.usage.missingValue',
  'commander.missingMandatoryOptionValue': 'cli.usage.missingOption',
  'commander.unknownOption': 'cli.usage.unknownOption',
  'commander.unknownCommand': 'cli.unknownCommand',
};

/** Commander complains in English only. Its code tells the fault, and its text quotes what the fault is about. */
export function usageFault({ code, message: text }: CommanderError): Message | string {
  const key = COMPLAINTS[code];
  if (!key) return text;
  const fault = message(key, { name: /'(.*)'/s.exec(text)?.[1] ?? '' });
  const similar = /\(Did you mean (?:one of )?(.+)\?\)$/.exec(text)?.[1];
  return similar ? message('cli.usage.similar', { fault, similar }) : fault;
}

/** An option's parser. Commander's own `choices` would refuse in English. */
export function oneOf<Choice extends string>(option: string, choices: readonly Choice[]): (text: string) => Choice {
  return (text) => {
    const chosen = choices.find((choice) => choice === text);
    if (chosen === undefined) throw new Problem('cli.usage.badChoice', { option, text, choices: choices.join(', ') });
    return chosen;
  };
}
