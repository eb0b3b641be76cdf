import { errorText, message, Problem, type Message, type MessageKey } from '#app/message';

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

export function errorCode(error: unknown): string | undefined {
  return error instanceof Error && 'code' in error && typeof error.code === 'string' ? error.code : undefined;
}

/** Why a file operation failed: in plain words for the usual causes, else in the system's. */
export function causeOf(error: unknown): Message | string {
  if (error instanceof Problem) return error.detail;
  const key = CAUSES[errorCode(error) ?? ''];
  if (key) return message(key);
  return errorText(error);
}
