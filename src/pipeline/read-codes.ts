import type { OpenDocument } from '../intake/format';
import { statementOfCode } from '../intake/payment-codes/payloads';
import { toShares, type Box } from '../model/box';
import type { Page } from '../model/page';
import type { Statement } from '../model/statement';
import { IDENTITY, mapBox } from '../vision/homography';

/** Pixels along a text page that is drawn only for its code, which is sharp. */
const DRAWN_SIDE = 2000;
/** Invoices have their codes within this many pages of their start or end. Drawing a text page takes long. */
const END_PAGES = 2;

interface CodeWatch {
  /** The document, with each picture that is drawn from it searched on the way, so that none is drawn twice. */
  watched: OpenDocument;
  /** What the payment codes state, placed on the pages as they were read. It takes each document's pages. */
  statements(documents: Page[][]): Promise<Statement[]>;
}

/** Looks for payment codes on every scanned page, and on the first two and last two text pages of each document. */
export function watchForCodes(document: OpenDocument): CodeWatch {
  const found = new Map<number, { text: string; box: Box }[]>();
  const suspects = new Set<number>();

  const watched: OpenDocument = {
    ...document,
    async textLayer(page) {
      const layer = await document.textLayer(page);
      if (layer?.mayHoldCode) suspects.add(page);
      return layer;
    },
    async picture(page, longSide) {
      const picture = await document.picture(page, longSide);
      if (!found.has(page)) found.set(page, await (await import('../intake/payment-codes/scan')).scanCodes(picture));
      return picture;
    },
  };

  async function statements(documents: Page[][]): Promise<Statement[]> {
    for (const { number } of documents.flatMap((pages) => [...pages.slice(0, END_PAGES), ...pages.slice(-END_PAGES)]))
      if (suspects.has(number) && !found.has(number)) await watched.picture(number, DRAWN_SIDE);
    return documents.flat().flatMap(({ number, fromSource = IDENTITY }) =>
      (found.get(number) ?? []).flatMap(({ text, box }) => {
        const statement = statementOfCode(text);
        return statement
          ? { ...statement, place: { page: number, box: toShares(mapBox(fromSource, box), { width: 1, height: 1 }) } }
          : [];
      }),
    );
  }
  return { watched, statements };
}
