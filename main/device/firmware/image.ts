import { createHash } from 'node:crypto';
import { join } from 'node:path';
import type { InspectedImage } from '#app/contract/firmware';
import { IMAGE_BYTES, type ImageFacts } from '#app/firmware/download';
import { imageFault } from '#app/firmware/verdict';
import { extensionOf } from '#app/formats/text';
import { Problem } from '#app/message';
import { readFileLimited } from '../../files/read';
import { writeFileAtomic } from '../../files/write';

const sha256 = (bytes: Uint8Array): string => createHash('sha256').update(bytes).digest('hex');

export function inspectImage(name: string, bytes: Uint8Array): InspectedImage {
  return { name, size: bytes.length, sha256: sha256(bytes), fault: imageFault(name, bytes) };
}

/** The driver reads this copy, so the user's file may change or go. It keeps the extension, which may matter. */
export async function writePrivateCopy(folder: string, file: ImageFacts, bytes: Uint8Array): Promise<string> {
  const extension = extensionOf(file.name);
  const path = join(folder, /^[a-z\d]{1,7}$/.test(extension) ? `image.${extension}` : 'image');
  await writeFileAtomic(path, bytes);
  if (sha256(await readFileLimited(path, IMAGE_BYTES.max)) !== file.sha256) {
    throw new Problem('firmware.copyDiffers', { file: path });
  }
  return path;
}
