import type { OpenDocument, TextLayer } from '../intake/format';
import { detectLanguages } from '../locale/detect';
import type { DocumentDoubts } from '../model/doubts';
import type { Page } from '../model/page';
import { ReadError } from '../model/reading';
import { withScratch } from '../model/scratch';
import type { Switch } from '../model/switches';
import { loadLineReader } from '../ocr/line-reader';
import { secondDataFor } from '../ocr/second-data';
import { prepareTesseract } from '../ocr/tesseract';
import type { Grey } from '../vision/grey';
import { loadTableDetector } from './detect-tables';
import { withLayerFacts } from './layer-facts';
import { askSecondReader, readAllSecond } from './read-again';
import { readLetterheads } from './read-letterheads';
import type { ReadLine } from './read-lines';
import { pageOf, readPicture, type ReadPicture } from './read-picture';
import type { IdleWorkers } from './share-lines';

export interface PageSource extends Pick<OpenDocument, 'pageCount' | 'textLayer'> {
  /** A page's picture at the size that suits OCR. OpenCV and the kernels have been loaded when it arrives. */
  grey(page: number): Promise<Grey>;
}

export interface PageReader {
  pages: Page[];
  /** By number, the pages that a second look at what is in doubt has changed. */
  readAgain(doubts: DocumentDoubts[]): Promise<Map<number, Page>>;
}

/** The lines' pictures are kept for the second reader up to this many bytes, which is about 150 full pages. */
const KEPT_BYTES = 120e6;
/** A letterhead is sought on this many of an invoice's text pages with pictures. Later ones repeat it. */
const LETTERHEAD_PAGES = 2;

/** A second reading changes a few words at most, so a page keeps these regions through it. */
async function withRegions(page: Page): Promise<Page> {
  if (page.words.length === 0) return page;
  const detect = await loadTableDetector();
  return { ...page, regions: await detect(page) };
}

/** A page that cannot be drawn is lost, but the others are not. */
function undrawn(error: unknown, layer?: TextLayer): ReadPicture {
  if (!layer || !(error instanceof ReadError) || error.code !== 'damaged') throw error;
  const { width, height } = layer.page;
  return { width, height, lines: [], rules: [], damage: 'content' };
}

function prepareSecondReader({ words }: Page, atHand?: string[]): void {
  const data = secondDataFor(detectLanguages(words)[0], words, atHand);
  if (data) prepareTesseract(data.name);
}

/** Each page's words, rules and regions. The words come from its text layer where that is sound, else by OCR. */
export async function readPages(
  document: PageSource,
  onShare: (share: number) => void,
  idleWorkers: IdleWorkers,
  off: Switch[],
  secondData?: string[],
): Promise<PageReader> {
  const pages: Page[] = [];
  const linesByPage = new Map<number, ReadLine[]>();
  const illustrated = new Map<number, TextLayer>();
  let keptBytes = 0;
  for (let number = 1; number <= document.pageCount; number++) {
    const layer = await document.textLayer(number);
    if (layer?.sound && !off.includes('text-layer')) {
      pages.push(await withRegions(layer.page));
      if (layer.pictures.length > 0) illustrated.set(number, layer);
    } else {
      const read = await withScratch(async () =>
        readPicture(await document.grey(number), loadLineReader, idleWorkers),
      ).catch((error: unknown) => undrawn(error, layer));
      if (off.includes('line-reader')) await readAllSecond(read.lines);
      const page = withLayerFacts(pageOf(number, read), layer?.page);
      if (linesByPage.size === 0 && page.words.length > 0 && !off.includes('second-reader'))
        prepareSecondReader(page, secondData);
      pages.push(await withRegions(page));
      keptBytes += read.lines.reduce((sum, { crop }) => sum + crop.data.length, 0);
      if (read.lines.length > 0 && keptBytes <= KEPT_BYTES) linesByPage.set(number, read.lines);
    }
    onShare(number / document.pageCount);
  }

  async function lookAgain(doubts: DocumentDoubts): Promise<Page[]> {
    const own = doubts.pages.flatMap((number) => pages[number - 1] ?? []);
    const scanned = own.flatMap((page) => {
      const lines = linesByPage.get(page.number);
      return lines ? { ...page, lines } : [];
    });
    const asked =
      !off.includes('second-reader') &&
      !off.includes('line-reader') &&
      (await askSecondReader(new Map(scanned.map(({ number, lines }) => [number, lines])), doubts, secondData));
    const changed = asked ? scanned.map((page) => pageOf(page.number, page)) : [];
    const layers = doubts.lacksMainField ? own.flatMap(({ number }) => illustrated.get(number) ?? []) : [];
    for (const layer of layers.slice(0, LETTERHEAD_PAGES)) {
      const words = await withScratch(() => readLetterheads(layer));
      const page = pages[layer.page.number - 1];
      if (page && words.length > 0) changed.push({ ...page, words: [...page.words, ...words] });
    }
    return changed;
  }

  async function readAgain(all: DocumentDoubts[]): Promise<Map<number, Page>> {
    const changed = new Map<number, Page>();
    // The second reader takes long to change its language.
    for (const doubts of all.toSorted((a, b) => a.language.localeCompare(b.language)))
      for (const page of await lookAgain(doubts)) changed.set(page.number, page);
    return changed;
  }
  return { pages, readAgain };
}
