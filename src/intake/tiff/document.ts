import type { OpenDocument } from '../format';
import { sheetOfBitmap } from '../sheet';
import { damaged, pagesOf } from './directories';
import { pixelsOf } from './pixels';

export async function openTiff(file: Blob): Promise<OpenDocument> {
  const buffer = await file.arrayBuffer();
  const pages = pagesOf(buffer);
  return {
    pageCount: pages.length,
    textLayer: async () => undefined,
    async picture(number, longSide) {
      const page = pages[number - 1];
      if (!page) throw damaged();
      const { data, width, height, aspect } = pixelsOf(buffer, page);
      return sheetOfBitmap(await createImageBitmap(new ImageData(data, width, height)), longSide, aspect);
    },
    close: async () => undefined,
  };
}
