import { message, Problem, type Message } from '#app/message';
import { readFileLimited } from '../files/read';
import type { CliContext } from './context';

/** Reads and parses a file. Its warnings are printed, and they and any refusal name the file. */
export async function readInput<Parsed extends { warnings: readonly Message[] }>(
  context: CliContext,
  file: string,
  maxBytes: number,
  parse: (fileName: string, bytes: Uint8Array) => Parsed,
): Promise<Parsed> {
  const bytes = await readFileLimited(file, maxBytes);
  try {
    const parsed = parse(file, bytes);
    for (const cause of parsed.warnings) context.warn(message('file.about', { file, cause }));
    return parsed;
  } catch (error) {
    const isUnnamed = error instanceof Problem && error.detail.key !== 'file.extension';
    throw isUnnamed ? new Problem('file.about', { file, cause: error.detail }) : error;
  }
}
