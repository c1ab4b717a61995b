import type { Page } from '../../src/model/page';
import { generateDocument, toPicture, type PictureOptions, type Split, type Word } from '../generator';
import { readGenerated, shippedReader } from '../models';

/** A worn page as the app's reader saw it, with the printed words in the same coordinates. */
export interface WornPage {
  page: Page;
  printed: Word[];
}

/** Coarse and badly worn pictures, since good ones are read with hardly an error to learn from. */
const WEARS: (PictureOptions & { roll?: true })[] = [
  { wear: 'scan', dpi: 100 },
  { wear: 'thermal', dpi: 150, roll: true },
  { wear: 'fax' },
  { wear: 'dot-matrix', roll: true },
  { wear: 'screenshot', dpi: 72 },
  { wear: 'thermal-photo', megapixels: 0.6, roll: true },
  { wear: 'photo', megapixels: 1.5 },
];

/** Generates worn pages and reads them with the app's own reader. */
export async function readWornPages(count: number, split: Split): Promise<WornPage[]> {
  const reader = await shippedReader();
  const pages: WornPage[] = [];
  for (let at = 0; at < count; at++) {
    const { roll, ...wear } = WEARS[at % WEARS.length] ?? {};
    const kind = roll ? 'receipt' : 'invoice';
    const document = generateDocument({ seed: `worn ${split} ${at}`, kind, rows: 3, families: split, captions: split });
    const { page, toPage } = await readGenerated(reader, await toPicture(document, 0, wear));
    const words = document.pages[0]?.words ?? [];
    if (!page.fromSource) continue;
    pages.push({ page, printed: words.map((word) => ({ ...word, box: toPage(word.box) })) });
  }
  return pages;
}
