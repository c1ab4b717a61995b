import { layOut } from '../../src/layout/lay-out';
import type { Box } from '../../src/model/box';
import type { PageLayout } from '../../src/model/page';
import { toPicture, type GeneratedDocument, type Word } from '../generator';
import { asText } from '../graph/pages';
import { readGenerated, shippedReader, startMarking } from '../models';

/** A generated invoice as the app sees it, with the printed words of each page in the same coordinates. */
export interface Seen {
  truth: GeneratedDocument;
  pages: PageLayout[];
  printed: Word[][];
}

/** Gives generated invoices their words, from their text or by OCR of a scan, and has both networks mark them. */
export async function startSeeing(scans: boolean): Promise<(truth: GeneratedDocument) => Promise<Seen>> {
  const mark = await startMarking();
  const reader = scans ? await shippedReader() : undefined;
  return async (truth) => {
    const seen: Seen = { truth, pages: [], printed: [] };
    for (const [at, printed] of truth.pages.entries()) {
      const { page, toPage } = reader
        ? await readGenerated(reader, await toPicture(truth, at, { wear: 'scan', dpi: 150 }), at + 1)
        : { page: asText(printed, at + 1), toPage: (box: Box) => box };
      // The generator's labels stay with the truth.
      const words = page.words.map(({ text, box, bold, sideways, source, confidence }) => ({
        text,
        box,
        bold,
        sideways,
        source,
        confidence,
      }));
      seen.pages.push(layOut(await mark({ ...page, words })));
      seen.printed.push(printed.words.map((word) => ({ ...word, box: toPage(word.box) })));
    }
    return seen;
  };
}
