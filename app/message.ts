/** `locales/` fills this in with its keys, so they are checked here without being imported. */
// oxlint-disable-next-line typescript/no-empty-object-type
export interface MessageRegistry {}

export type MessageKey = MessageRegistry extends { key: infer Key } ? Key : string;
export type MessageParams = Readonly<Record<string, string | number | Message>>;

/** Text for a person, as plain data: it crosses processes and is put into words where it is shown. */
export interface Message {
  readonly key: MessageKey;
  readonly params?: MessageParams;
}

export function message(key: MessageKey, params?: MessageParams): Message {
  return params ? { key, params } : { key };
}

/** A refusal or failure that the user can act on. Any other exception is a fault of ours. */
export class Problem extends Error {
  readonly detail: Message;

  constructor(key: MessageKey, params?: MessageParams) {
    super(params ? `${key} ${JSON.stringify(params)}` : key);
    this.detail = message(key, params);
  }

  static from(detail: Message): Problem {
    return new Problem(detail.key, detail.params);
  }
}

/** Turns what a check or a stop gives back into the refusal of the command that asked for it. */
export function throwIfFault(fault: Message | undefined): void {
  if (fault) throw Problem.from(fault);
}

/** The words of an exception that is not ours, such as the system's. */
export function errorText(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}

/** The system's name for a failure, such as ENOENT. */
export function errorCode(error: unknown): string | undefined {
  return error instanceof Error && 'code' in error && typeof error.code === 'string' ? error.code : undefined;
}

export function describeError(error: unknown): Message {
  if (error instanceof Problem) return error.detail;
  return message('problem.unexpected', { cause: errorText(error) });
}
