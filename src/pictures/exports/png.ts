import type { Drawing } from './drawing';
import { writeSvg } from './svg';

const PIXELS_PER_PIXEL = 3;
/** The largest canvas that every browser can make. */
const MOST_PIXELS = 16_000_000;
const LONGEST_SIDE = 16_000;

export async function writePng(drawing: Drawing): Promise<Uint8Array<ArrayBuffer>> {
  const { width, height } = drawing;
  const scale = Math.min(
    PIXELS_PER_PIXEL,
    Math.sqrt(MOST_PIXELS / (width * height)),
    LONGEST_SIDE / Math.max(width, height),
  );
  const image = new Image();
  image.src = URL.createObjectURL(new Blob([writeSvg(drawing)], { type: 'image/svg+xml' }));
  try {
    await image.decode();
    const canvas = new OffscreenCanvas(Math.ceil(scale * width), Math.ceil(scale * height));
    canvas.getContext('2d')?.drawImage(image, 0, 0, canvas.width, canvas.height);
    return new Uint8Array(await (await canvas.convertToBlob()).arrayBuffer());
  } finally {
    URL.revokeObjectURL(image.src);
  }
}
