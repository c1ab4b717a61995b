import './node-20';
import { openPdf } from '../intake/pdf/document';
import type { Page } from '../model/page';

/** A PDF's pages as its text layer has them. */
export async function pagesOf(bytes: Uint8Array): Promise<Page[]> {
  const document = await openPdf(new Blob([new Uint8Array(bytes)]));
  const pages: Page[] = [];
  for (let number = 1; number <= document.pageCount; number++) {
    const layer = await document.textLayer(number);
    if (layer) pages.push(layer.page);
  }
  await document.close();
  return pages;
}
