import type { OpenDocument } from '../intake/format';
import { statementOfCode } from '../intake/payment-codes/payloads';
import { toShares, type Box } from '../model/box';
import type { Page } from '../model/page';
import type { Statement } from '../model/statement';
import { IDENTITY, mapBox } from '../vision/homography';

/** Pixels along a text page that is drawn only for its code, which is sharp. */
const DRAWN_SIDE = 2000;

interface CodeWatch {
  /** The document, with each picture that is drawn from it searched on the way, so that none is drawn twice. */
  watched: OpenDocument;
  /** What the payment codes state, placed on the pages as they were read. */
  statements(pages: Page[]): Promise<Statement[]>;
}

/** Looks for payment codes on a document's first two pages and its last, where invoices have them. */
export function watchForCodes(document: OpenDocument): CodeWatch {
  const found = new Map<number, { text: string; box: Box }[]>();
  const suspects: number[] = [];
  const isWanted = (page: number): boolean => !found.has(page) && (page <= 2 || page === document.pageCount);

  const watched: OpenDocument = {
    ...document,
    async textLayer(page) {
      const layer = await document.textLayer(page);
      if (layer?.mayHoldCode) suspects.push(page);
      return layer;
    },
    async picture(page, longSide) {
      const picture = await document.picture(page, longSide);
      if (isWanted(page)) found.set(page, await (await import('../intake/payment-codes/scan')).scanCodes(picture));
      return picture;
    },
  };

  async function statements(pages: Page[]): Promise<Statement[]> {
    for (const page of suspects.filter(isWanted)) await watched.picture(page, DRAWN_SIDE);
    const stated = pages.flatMap(({ number, fromSource = IDENTITY }) =>
      (found.get(number) ?? []).flatMap(({ text, box }) => {
        const statement = statementOfCode(text);
        return statement
          ? { ...statement, place: { page: number, box: toShares(mapBox(fromSource, box), { width: 1, height: 1 }) } }
          : [];
      }),
    );
    // Further codes of a kind are for instalments, or for another invoice in the file.
    return stated.filter((statement) => stated.find(({ name }) => name === statement.name) === statement);
  }
  return { watched, statements };
}
