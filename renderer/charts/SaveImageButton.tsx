import { ImageDown } from 'lucide-react';
import { Problem } from '#app/message';
import { saveFile } from '../link/files';
import { attempt } from '../state/notices';
import { useText } from '../state/text';
import { IconButton } from '../widgets/Button';
import { MenuButton } from '../widgets/MenuButton';
import { readPalette } from './palette';

const FORMATS = ['png', 'jpg', 'gif', 'tif', 'bmp'] as const;
type Format = (typeof FORMATS)[number];

const JPEG_QUALITY = 0.95;

async function encode(picture: HTMLCanvasElement, format: Format): Promise<Uint8Array> {
  const { width, height } = picture;
  const canvas = new OffscreenCanvas(width, height);
  const context = canvas.getContext('2d');
  if (!context) throw new Problem('chart.nothingToSave');
  context.fillStyle = readPalette().surface;
  context.fillRect(0, 0, width, height);
  context.drawImage(picture, 0, 0);
  if (format === 'png' || format === 'jpg') {
    const type = format === 'png' ? 'image/png' : 'image/jpeg';
    const blob = await canvas.convertToBlob({ type, quality: JPEG_QUALITY });
    return new Uint8Array(await blob.arrayBuffer());
  }
  const { ENCODERS } = await import('#app/formats/image/encoders');
  return ENCODERS[format]({ width, height, rgba: new Uint8Array(context.getImageData(0, 0, width, height).data) });
}

interface SaveImageButtonProps {
  /** The file's name, without an extension. */
  name: string;
  /** What is transparent in it is saved in the theme's background colour. */
  canvas: () => HTMLCanvasElement | null | undefined;
}

export function SaveImageButton({ name, canvas }: SaveImageButtonProps) {
  const t = useText();

  async function save(format: Format): Promise<void> {
    const picture = canvas();
    if (!picture?.width || !picture.height) throw new Problem('chart.nothingToSave');
    const bytes = await encode(picture, format);
    await saveFile({ title: t('chart.saveImage'), name: `${name}.${format}`, bytes });
  }

  const items = FORMATS.map((format) => ({
    label: format.toUpperCase(),
    onSelect: () => void attempt(() => save(format)),
  }));
  return (
    <MenuButton items={items}>
      <IconButton icon={ImageDown} label={t('chart.saveImage')} />
    </MenuButton>
  );
}
