import { isOtherKind } from '../annotate/titles';
import { ocrDistance } from '../locale/text';
import type { CaptionKey } from '../locale/vocabulary';
import type { PageFacts } from './page-facts';
import { cites, shareIn, SHORTEST_CITED, type Run } from './run';

/** By name, from 0 to 1. Those that are 0 are left out. */
export type Features = Record<string, number>;
type Draft = Record<string, number | boolean | undefined>;

/** The keyword annotations that are features, as in OCRMiner. */
const KEYWORDS: CaptionKey[] = [
  'seller',
  'buyer',
  'invoiceNumber',
  'orderNumber',
  'customerNumber',
  'issueDate',
  'dueDate',
  'deliveryDate',
  'subtotal',
  'taxTotal',
  'vatId',
  'phone',
];
/** A title stands in this upper share of the page. */
const TITLE_ZONE = 0.45;
/** With fewer rows than this above its items or amounts, a page has no room for a head. */
const HEAD_ROWS = 5;
/** A page with fewer words is nearly empty. */
const FEW_WORDS = 30;
/** Text pages from one program have the same size to within this many points; scans, the same shape within this share. */
const [SAME_POINTS, SAME_SHAPE] = [0.05, 0.1];
/** Type sizes this far apart, as a share of each other, and margins this far apart, as a share of the width, are wholly unlike. */
const [UNLIKE_TYPE, UNLIKE_MARGIN] = [0.25, 0.03];
/** The language of fewer words is a guess. */
const LANGUAGE_WORDS = 60;
/** A head that shares this much of its words with the pages before is theirs, or their supplier's. */
const SAME_HEAD = 0.6;
/** Two suppliers may use one number by chance, if it has fewer characters than this. */
const TELLING_NUMBER = 6;

const ramp = (value: number, full: number): number => Math.min(1, Math.abs(value) / full);
export const isTitled = ({ title }: PageFacts): boolean => title !== undefined && title.top < TITLE_ZONE;

/** How much of a first page's head it has: a title, a number, a date and an address. */
function headShare(page: PageFacts): number {
  const parts = [isTitled(page), page.invoiceNumber, page.date, page.addresses > 0 || page.captions.has('buyer')];
  return parts.filter(Boolean).length / parts.length;
}

/** What the page shows by itself: OCRMiner's title, page number and annotations. */
function own(page: PageFacts): Draft {
  const { title, numbering, invoiceNumber, aboveHeader, aboveAmounts, marks } = page;
  const opens = numbering?.page === 1;
  return {
    headless: !isTitled(page) && !invoiceNumber && !page.date && !page.tillRoll,
    title: isTitled(page) && title && Math.min(1, title.score),
    titleOfOther: isTitled(page) && title && isOtherKind(title.kind),
    annexHeading: marks.has('annex') && !isTitled(page),
    greeting: marks.has('greeting'),
    pageOne: opens,
    laterPage: numbering && numbering.page > 1,
    number: invoiceNumber && invoiceNumber.top < TITLE_ZONE,
    date: page.date !== undefined,
    anyDate: page.dates.size > 0,
    addresses: ramp(page.addresses, 2),
    identifiers: page.identifiers.size > 0,
    total: page.totals.size > 0,
    amounts: page.amounts.size > 0,
    headerUnderHead: aboveHeader !== undefined && aboveHeader >= HEAD_ROWS,
    headerAtTop: !opens && aboveHeader !== undefined && aboveHeader < HEAD_ROWS,
    amountsAtTop: !opens && !page.tillRoll && aboveAmounts !== undefined && aboveAmounts < HEAD_ROWS,
    carriedIn: page.carriedIn,
    prose: page.prose,
    fewWords: page.wordCount < FEW_WORDS,
    illegible: 1 - page.legibility,
    tillRoll: page.tillRoll && page.amounts.size > 0,
    ...Object.fromEntries(KEYWORDS.map((key) => [`keyword:${key}`, page.captions.has(key)])),
  };
}

/** Whether the page gives the run's invoice number, another one, or none that tells. */
export function numberChange(page: PageFacts, run: Run): 'same' | 'other' | undefined {
  const [now, before] = [page.invoiceNumber, run.invoiceNumber];
  if (now && now.key === before?.key) return 'same';
  const known = now !== undefined && now.key.length >= SHORTEST_CITED && run.words.has(now.key);
  if (!(now?.sure && before?.sure) && (known || cites(page, before?.key))) return 'same';
  return now && before ? 'other' : undefined;
}

/** What has changed since the pages before, and how they ended. */
function changes(page: PageFacts, run: Run): Draft {
  const { last } = run;
  const [now, before] = [page.numbering, last.numbering];
  const number = numberChange(page, run);
  const misread =
    (page.scanned || last.scanned) && ocrDistance(page.invoiceNumber?.key ?? '', run.invoiceNumber?.key ?? '') <= 1;
  const closed = run.totals.size > 0 && !last.carriedOut;
  const knownHead = shareIn(page.head, run.words);
  const knownIdentifiers = shareIn(page.identifiers, run.identifiers);
  const knownTotals = shareIn(page.totals, run.amounts);
  const otherTotal = closed && page.totals.size > 0 && knownTotals === 0;
  const head = headShare(page);
  return {
    nextPage: now && before && now.page === before.page + 1 && now.of === before.of,
    morePagesPromised: before?.of !== undefined && before.page < before.of,
    lastPagePassed: before && before.page === before.of,
    numberingChanged: (now === undefined) !== (before === undefined),
    carriedOut: last.carriedOut,
    totalsPassed: closed,
    itemsLeftOpen: !closed && last.amounts.size > 0,
    onlyHeadSoFar: run.title && run.amounts.size === 0,
    sameNumber: number === 'same' && ramp(run.invoiceNumber?.key.length ?? 0, TELLING_NUMBER),
    otherNumber: number === 'other' && !misread,
    otherNumberBySlip: number === 'other' && misread,
    otherSureNumber: number === 'other' && !misread && page.invoiceNumber?.sure && run.invoiceNumber?.sure,
    sameDate: run.date !== undefined && page.dates.has(run.date),
    otherDate: page.date !== undefined && !run.dates.has(page.date),
    sameTotal: knownTotals > 0,
    otherTotal,
    otherTotalUnderHead: otherTotal && head,
    headAfterTotals: closed && head,
    otherKind: isTitled(page) && run.title && page.title?.kind !== run.title.kind,
    sameSeller: knownIdentifiers,
    otherSeller: page.identifiers.size > 0 && run.identifiers.size > 0 && knownIdentifiers === 0,
    knownHead,
    titleInStrangeHead: knownHead < SAME_HEAD && isTitled(page) && number !== 'same',
    strangeHead: knownHead < SAME_HEAD && head,
    otherLanguage: page.language !== run.first.language && ramp(page.wordCount, LANGUAGE_WORDS),
  };
}

/** Whether it was printed as the page before was. */
function looks(page: PageFacts, { last, typeSizes }: Run): Draft {
  const typed = !page.scanned && !last.scanned;
  const sides = ({ width, height }: PageFacts): [number, number] => [Math.min(width, height), Math.max(width, height)];
  const [[short, long], [shortBefore, longBefore]] = [sides(page), sides(last)];
  return {
    otherSource: page.scanned !== last.scanned,
    otherPaper: typed && Math.abs(short - shortBefore) + Math.abs(long - longBefore) > SAME_POINTS,
    otherShape: Math.abs(Math.log(long / short / (longBefore / shortBefore))) > SAME_SHAPE,
    otherTypeSizes: typed && 1 - shareIn(page.typeSizes, typeSizes),
    otherTypeSize: ramp(Math.log(page.typeSize / last.typeSize) || 0, UNLIKE_TYPE),
    otherMargin: typed && ramp(page.margin - last.margin, UNLIKE_MARGIN),
  };
}

/** All that the classifier knows of a page that follows a run, but for its words. */
export function featuresOf(page: PageFacts, run: Run): Features {
  return Object.fromEntries(
    Object.entries({ ...own(page), ...changes(page, run), ...looks(page, run) }).flatMap(([name, value]) =>
      value ? [[name, Number(value)]] : [],
    ),
  );
}
