import type { OpenDocument, TextLayer } from '../intake/format';
import { statementOfCode } from '../intake/payment-codes/payloads';
import { height, toShares, width, withinPage, type Box } from '../model/box';
import type { Page } from '../model/page';
import { withScratch } from '../model/scratch';
import type { Statement } from '../model/statement';
import { shrunk, takeGrey, type Grey } from '../vision/grey';
import { chain, IDENTITY, mapBox, scaling, shifting } from '../vision/homography';
import { loadOpenCv } from '../vision/opencv';
import { loadKernels } from '../vision/pixels';
import type { PageSource } from './read-pages';

/** A page this many pixels long gives the smallest invoice code two or three pixels to a module. Scans are shrunk towards it. */
const PAGE_SIDE = 2000;
/** In points: the paper that a code needs around it. */
const QUIET_ZONE = 16;
/** Invoices have their codes within this many pages of their start or end. Drawing a text page takes long. */
const END_PAGES = 2;

interface CodeWatch {
  /** The document, with each picture that is drawn from it searched on the way, so that none is drawn twice. */
  watched: PageSource;
  /** What the payment codes state, placed on the pages as they were read. It takes each document's pages. */
  statements(documents: Page[][]): Promise<Statement[]>;
}

/** A code's text, and its box in shares of the page. */
interface Code {
  text: string;
  box: Box;
}

const scan = async (picture: Grey): Promise<Code[]> =>
  (await import('../intake/payment-codes/scan')).scanCodes(picture);

async function codesOn({ page, codePlace, drawParts }: TextLayer): Promise<Code[]> {
  const part = codePlace && withinPage(codePlace, page, QUIET_ZONE);
  if (!part || !drawParts || Math.min(width(part), height(part)) <= 0) return [];
  await loadKernels();
  const [picture] = await drawParts([part], PAGE_SIDE / Math.max(page.width, page.height));
  const toPage = chain(
    scaling(width(part), height(part)),
    shifting(part.left, part.top),
    scaling(1 / page.width, 1 / page.height),
  );
  return picture ? (await scan(takeGrey(picture))).map(({ text, box }) => ({ text, box: mapBox(toPage, box) })) : [];
}

/** Looks for payment codes on every scanned page, and on the first two and last two text pages of each document. */
export function watchForCodes(document: OpenDocument): CodeWatch {
  const found = new Map<number, Code[]>();
  const suspects = new Map<number, TextLayer>();

  const watched: PageSource = {
    pageCount: document.pageCount,
    async textLayer(page) {
      const layer = await document.textLayer(page);
      if (layer?.codePlace) suspects.set(page, layer);
      return layer;
    },
    async grey(page) {
      const [canvas] = await Promise.all([document.picture(page), loadOpenCv(), loadKernels()]);
      const picture = takeGrey(canvas);
      const shrink = Math.max(1, Math.floor(Math.max(picture.width, picture.height) / PAGE_SIDE));
      found.set(page, await scan(shrunk(picture, shrink)));
      return picture;
    },
  };

  async function statements(documents: Page[][]): Promise<Statement[]> {
    for (const { number } of documents.flatMap((pages) => [...pages.slice(0, END_PAGES), ...pages.slice(-END_PAGES)])) {
      const suspect = suspects.get(number);
      if (suspect && !found.has(number)) found.set(number, await withScratch(() => codesOn(suspect)));
    }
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
