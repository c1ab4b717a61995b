import { imageDimensionsFromData } from 'image-dimensions';
import { ReadError } from '../model/reading';
import type { Format } from './format';
import { refuseAbove } from './limits';
import { blankSheet } from './sheet';

/** More pixels than this add nothing to the reading of one page. */
const OCR_PIXELS = 13e6;

const damaged = (): ReadError => new ReadError('damaged', 'is a damaged or incomplete picture');

/** PNG, JPEG and WebP. The browser applies the orientation tag and the colour profile. */
export const image: Format = {
  matches: (head) => /^(\x89PNG|\xff\xd8\xff|RIFF.{4}WEBP)/s.test(head),

  async open(file) {
    const size = imageDimensionsFromData(new Uint8Array(await file.arrayBuffer()));
    if (!size) throw damaged();
    refuseAbove((size.width * size.height) / 1e6, 'megapixels');
    return {
      pageCount: 1,
      textLayer: async () => undefined,
      async picture(_page, longSide) {
        const bitmap = await createImageBitmap(file).catch(() => Promise.reject(damaged()));
        const { width, height } = bitmap;
        const scale = Math.min(
          1,
          longSide ? longSide / Math.max(width, height) : Math.sqrt(OCR_PIXELS / (width * height)),
        );
        const context = blankSheet({ width: width * scale, height: height * scale });
        context.imageSmoothingQuality = 'high';
        context.drawImage(bitmap, 0, 0, context.canvas.width, context.canvas.height);
        bitmap.close();
        return context.canvas;
      },
      close: async () => undefined,
    };
  },
};
