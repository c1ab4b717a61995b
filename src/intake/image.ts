import { imageDimensionsFromData } from 'image-dimensions';
import { ReadError } from '../model/reading';
import type { Format } from './format';
import { refuseAbove } from './limits';
import { sheetOfBitmap } from './sheet';

const damaged = (): ReadError => new ReadError('damaged', 'refusal.damagedPicture');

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
        return sheetOfBitmap(bitmap, longSide);
      },
      close: async () => undefined,
    };
  },
};
