import { annotated, captioned, type Captioned } from '../annotate/captioned';
import { findCode } from '../annotate/codes';
import { annotate, type Document, type TextLine } from '../annotate/document';
import { moneyIn } from '../annotate/money';
import { letterCount } from '../annotate/span';
import { isSpecimen } from '../annotate/specimens';
import { isOtherKind } from '../annotate/titles';
import { captionScore } from '../decide/score';
import { addressPart } from '../locale/addresses';
import { COLUMNS, PAGE_MARKS } from '../locale/books';
import { meaningOf } from '../locale/phrase-book';
import { fold, silhouette } from '../locale/text';
import type { CaptionKey, PageMark, TitleKey } from '../locale/vocabulary';
import { height, type Size } from '../model/box';
import { isExclusive } from '../model/evidence';
import type { LanguageCode } from '../model/invoice';
import { absolute, canonical, isZero } from '../model/money';
import type { PageLayout, Word } from '../model/page';
import { median, quantile } from '../model/quantile';
import { numberingOf, type Numbering } from './numbering';
import { otherTitleOf, rankedTitles } from './other-title';

/** What one page shows, whatever stands around it. A `top` is a share of the page's height. */
export interface PageFacts extends Size {
  scanned: boolean;
  /** Some of its text may be lost. */
  damaged: boolean;
  wordCount: number;
  /** The share of its words that were read well. */
  legibility: number;
  language: LanguageCode;
  tillRoll: boolean;
  specimen: boolean;
  title?: { kind: TitleKey; score: number; top: number };
  marks: Set<PageMark>;
  numbering?: Numbering;
  invoiceNumber?: { key: string; sure: boolean; top: number };
  date?: string;
  dates: Set<string>;
  totals: Set<string>;
  amounts: Set<string>;
  captions: Set<CaptionKey>;
  /** How many addresses stand in its upper half. */
  addresses: number;
  /** How many rows stand above the item table's header, and above the first amount. */
  aboveHeader?: number;
  aboveAmounts?: number;
  carriedIn: boolean;
  carriedOut: boolean;
  /** The share of its words that stand in sentences. */
  prose: number;
  /** Tax numbers, accounts, and mail and web addresses. */
  identifiers: Set<string>;
  /** The keys of all its words, and of those in its upper part that stand above any item. */
  words: Set<string>;
  head: Set<string>;
  /** The exact heights of its type, where it is a text page. */
  typeSizes: Set<number>;
  /** Its usual height of type and its left margin, as shares of its width. */
  typeSize: number;
  margin: number;
}

/** The share of the page in which a head, and in which an address window, is sought. */
const [HEAD, UPPER_HALF] = [0.35, 0.5];
/** A line of at least this many words is part of a sentence. */
const SENTENCE_WORDS = 8;
/** An annex is headed within this many rows, by a line with at most this many other letters. */
const [HEADING_ROWS, HEADING_SLACK] = [14, 16];
/** A title or a captioned value with a lower score is only mentioned. */
const LEAST_SCORE = 0.4;
const LEGIBLE = 0.7;
/** An item table's header has at least this many columns. */
const LEAST_COLUMNS = 3;
/** The margin is where this share of the rows start, so that a fold mark or a speck does not set it. */
const MARGIN_SHARE = 0.2;

/** A word as pages are compared by it, whatever its case, punctuation and OCR's usual slips. */
export const keyOf = (text: string): string => silhouette(fold(text));

const topOf = ({ box, page }: TextLine): number => box.top / page.height;
const amountKey = ({ value }: { value: string }): string => canonical(absolute(value));
const keysOf = (words: Word[]): Set<string> => new Set(words.map(({ text }) => keyOf(text)).filter((key) => key[1]));
const scored = (found: Captioned): Captioned & { score: number } => ({ ...found, score: captionScore(found.link) });
const bestOf = <Found extends { score: number }>(found: Found[]): Found | undefined =>
  found.filter(({ score }) => score >= LEAST_SCORE).sort((a, b) => b.score - a.score)[0];

function isHeader(row: TextLine[]): boolean {
  if (row.length < LEAST_COLUMNS || row.some((line) => moneyIn(line).length > 0)) return false;
  const hits = row.flatMap(({ text, search }) => COLUMNS.find(text, search));
  return hits.length >= LEAST_COLUMNS && hits.some((hit) => meaningOf(hit, 'description', 'quantity', 'unitPrice'));
}

export function marksOf(line: TextLine): PageMark[] {
  if (line.words.length >= SENTENCE_WORDS) return [];
  const [hit] = PAGE_MARKS.find(line.text, line.search);
  const mark = hit?.start === 0 ? hit.meanings[0]?.key : undefined;
  const heads = line.row < HEADING_ROWS && letterCount(line.text.slice(hit?.end)) <= HEADING_SLACK;
  return mark && (mark !== 'annex' || heads) ? [mark] : [];
}

function valuesOf(page: Document, headerRow: number): Pick<PageFacts, 'invoiceNumber' | 'date' | 'totals'> {
  // Under a column's heading stand the items' own numbers, dates and totals.
  const own = ({ caption }: { caption: { line: TextLine } }): boolean => caption.line.row !== headerRow;
  const number = bestOf(captioned(page, 'invoiceNumber', findCode).filter(own).map(scored));
  const dates = captioned(
    page,
    'issueDate',
    annotated((line) => line.dates),
  );
  const totals = (['total', 'amountDue'] as const)
    .flatMap((key) => captioned(page, key, annotated(moneyIn)))
    .filter((found) => own(found) && captionScore(found.link) >= LEAST_SCORE && !isZero(found.match.value));
  return {
    invoiceNumber: number && {
      key: keyOf(number.match.value),
      sure: isExclusive(number.link),
      top: topOf(number.span.line),
    },
    date: bestOf(dates.filter(own).map(scored))?.match.value,
    totals: new Set(totals.map(({ match }) => amountKey(match))),
  };
}

export function factsOf(layout: PageLayout): PageFacts {
  const page = annotate([layout]);
  const { lines, languages } = page;
  const { words, width } = layout;
  const rows = page.pages[0]?.rows ?? [];
  const headerRow = rows.findIndex(isHeader);
  const amountRow = rows.findIndex((row) => row.some((line) => moneyIn(line).length > 0));
  const title = otherTitleOf(page) ?? bestOf(rankedTitles(page).filter(({ kind }) => !isOtherKind(kind)));
  const carries = lines.filter(({ captions }) => captions.some((hit) => meaningOf(hit, 'carryForward')));
  const typed = words.filter(({ source }) => source === 'text');
  const head = lines.filter((line) => topOf(line) < HEAD && (headerRow < 0 || line.row < headerRow));
  const shareOf = (some: unknown[]): number => some.length / Math.max(1, words.length);
  const sizes = words.map(({ box }) => height(box) / width);
  const starts = rows.map(([first]) => (first?.box.left ?? 0) / width);
  return {
    width,
    height: layout.height,
    scanned: 2 * typed.length < words.length,
    damaged: layout.damage === 'content',
    wordCount: words.length,
    legibility: shareOf(words.filter(({ confidence }) => confidence >= LEGIBLE)),
    language: languages[0],
    tillRoll: page.tillRoll,
    specimen: isSpecimen(layout),
    title: title && { kind: title.kind, score: title.score, top: topOf(title.span.line) },
    marks: new Set(lines.flatMap(marksOf)),
    numbering: numberingOf(page),
    ...valuesOf(page, headerRow),
    dates: new Set(lines.flatMap(({ dates }) => dates.flatMap(({ value, swapped = value }) => [value, swapped]))),
    amounts: new Set(lines.flatMap(moneyIn).map(amountKey)),
    captions: new Set(
      lines
        .flatMap(({ captions }) => captions.filter(({ start }) => start === 0))
        .flatMap(({ meanings }) => meanings.flatMap(({ key, weak }) => (weak ? [] : key))),
    ),
    addresses: lines.filter(
      (line) =>
        topOf(line) < UPPER_HALF &&
        (headerRow < 0 || line.row < headerRow) &&
        addressPart(line.text, languages) === 'place',
    ).length,
    aboveHeader: headerRow < 0 ? undefined : headerRow,
    aboveAmounts: amountRow < 0 ? undefined : amountRow,
    carriedIn: carries.some((line) => line.row <= amountRow + 1 && topOf(line) < UPPER_HALF),
    carriedOut: carries.some((line) => topOf(line) > UPPER_HALF),
    prose: shareOf(lines.flatMap((line) => (line.words.length >= SENTENCE_WORDS ? line.words : []))),
    identifiers: new Set(
      lines
        .flatMap((line) => [...line.vatNumbers, ...line.ibans, ...line.emails, ...line.websites])
        .map(({ value }) => keyOf(value)),
    ),
    words: keysOf(words),
    head: keysOf(head.flatMap((line) => line.words)),
    typeSizes: new Set(typed.map(({ box }) => Math.round(10 * height(box)))),
    typeSize: median(sizes) ?? 0,
    margin: quantile(starts, MARGIN_SHARE) ?? 0,
  };
}
