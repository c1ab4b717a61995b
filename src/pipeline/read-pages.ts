import type { OpenDocument } from '../intake/format';
import type { Doubts } from '../model/doubts';
import type { Page } from '../model/page';
import { readPicture } from './read-picture';

export interface PageReader {
  pages: Page[];
  /** All the pages after a second look at what is in doubt, or undefined where that changes nothing. */
  readAgain(doubts: Doubts): Promise<Page[] | undefined>;
}

export async function readPages(document: OpenDocument, onShare: (share: number) => void): Promise<PageReader> {
  const pages: Page[] = [];
  for (let number = 1; number <= document.pageCount; number++) {
    const layer = await document.textLayer(number);
    pages.push(layer?.sound ? layer.page : await readPicture(await document.picture(number), number));
    onShare(number / document.pageCount);
  }
  return { pages, readAgain: async () => undefined };
}
