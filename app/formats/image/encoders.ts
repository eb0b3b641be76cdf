import { encode as encodeBitmap } from 'fast-bmp';
import { applyPalette, GIFEncoder, quantize } from 'gifenc';
import { encodeImage } from 'utif2';

/** Opaque pixels, row by row from the top. */
interface Picture {
  width: number;
  height: number;
  rgba: Uint8Array;
}

function gif({ width, height, rgba }: Picture): Uint8Array {
  const palette = quantize(rgba, 256);
  const encoder = GIFEncoder();
  encoder.writeFrame(applyPalette(rgba, palette), width, height, { palette });
  encoder.finish();
  return encoder.bytes();
}

function tif({ width, height, rgba }: Picture): Uint8Array {
  return new Uint8Array(encodeImage(rgba, width, height));
}

/** With 24 bits a pixel, which every program reads. */
function bmp({ width, height, rgba }: Picture): Uint8Array {
  const data = rgba.filter((_, index) => index % 4 !== 3);
  return encodeBitmap({ width, height, data, channels: 3, components: 3, bitsPerPixel: 24 });
}

/** The formats that a canvas cannot write by itself. */
export const ENCODERS = { gif, tif, bmp };
