import { chooseFormat } from '../encoding';
import { rotated } from '../geometry';
import { pixelsIn, sizeAround } from '../marks/framing';
import { withoutMetadata } from '../metadata/rewrite';
import type { Encoded, Painter, Painting } from '../raster';
import { encodeCanvas, halved, refuseScrambledCanvas, withCanvas, type Context } from './canvas';
import { canvasWriter } from './canvasWriter';
import { refuseEmpty } from './damage';
import { decode, type Unpacker } from './decode';

function draw(
  source: ImageBitmap | Context['canvas'],
  painting: Painting,
  isJpeg: boolean,
): Promise<Encoded> {
  const { size, turn, fidelity, quality, recolour, retouch } = painting;
  const step = halved(source, size);
  if (step) {
    return withCanvas(step, (context) => {
      context.drawImage(source, 0, 0, step.width, step.height);
      return draw(context.canvas, painting, isJpeg);
    });
  }
  const { width, height } = rotated(size, turn.rotation);
  return withCanvas({ width, height }, async (context) => {
    // Whole numbers, so that a picture that is only turned keeps its exact pixels.
    const angle = (turn.rotation * Math.PI) / 180;
    const [cos, sin] = [Math.round(Math.cos(angle)), Math.round(Math.sin(angle))];
    context.setTransform(cos, sin, -sin, cos, width / 2, height / 2);
    if (turn.mirrored) context.scale(-1, 1);
    context.imageSmoothingQuality = 'high';
    context.drawImage(source, -size.width / 2, -size.height / 2, size.width, size.height);
    await refuseEmpty(context);
    const format = isJpeg ? 'jpeg' : chooseFormat(context.getImageData(0, 0, width, height), fidelity);
    if (recolour ?? retouch) {
      const pixels = context.getImageData(0, 0, width, height);
      recolour?.(pixels);
      await retouch?.(pixels, canvasWriter);
      context.putImageData(pixels, 0, 0);
    }
    // Browsers add a profile or an EXIF block of their own.
    return { format, bytes: withoutMetadata(await encodeCanvas(context, format, quality), format) };
  });
}

export function canvasPainter(unpack: Unpacker): Painter {
  return async (stored, painting) => {
    await refuseScrambledCanvas();
    const { part, size } = painting;
    const isJpeg = stored.header.format === 'jpeg';
    const bitmap = await decode(stored, sizeAround(part, size), unpack, Boolean(painting.recolour));
    try {
      if (!part) return await draw(bitmap, painting, isJpeg);
      const { left, top, ...kept } = pixelsIn(part, bitmap);
      return await withCanvas(kept, (context) => {
        context.drawImage(bitmap, -left, -top);
        return draw(context.canvas, painting, isJpeg);
      });
    } finally {
      bitmap.close();
    }
  };
}
