import { errorCode, errorText, message, Problem, type Message, type MessageKey } from '#app/message';

const CAUSES: Record<string, MessageKey> = {
  ENOENT: 'disk.missing',
  ENOTDIR: 'disk.missing',
  EACCES: 'disk.denied',
  EPERM: 'disk.denied',
  EROFS: 'disk.denied',
  EBUSY: 'disk.busy',
  ENOSPC: 'disk.full',
  EDQUOT: 'disk.full',
};

/** Why a file operation failed: in plain words for the usual causes, else in the system's. */
export function causeOf(error: unknown): Message | string {
  if (error instanceof Problem) return error.detail;
  const key = CAUSES[errorCode(error) ?? ''];
  if (key) return message(key);
  return errorText(error);
}
