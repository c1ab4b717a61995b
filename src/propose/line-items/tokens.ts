import type { Document, TextLine, TextPage } from '../../annotate/document';
import { isMoney } from '../../annotate/money';
import { boxOf, letterCount, spanOf, type Span } from '../../annotate/span';
import { COLUMNS, PAYMENT_METHODS, UNITS } from '../../locale/books';
import { findNumbers, type NumberMatch } from '../../locale/numbers';
import { meaningOf } from '../../locale/phrase-book';
import { mendBars, mendFigure } from '../../locale/slips';
import { blankOut } from '../../locale/text';
import type { CaptionKey } from '../../locale/vocabulary';
import { boxAround, height, holdsCentre, overlapX, overlapY, type Box } from '../../model/box';
import { median } from '../../model/quantile';
import { rowProof } from '../../model/row-arithmetic';

/** A number that may be a cell of its own, rather than a word of a description. */
export interface Figure {
  line: TextLine;
  number: NumberMatch;
  box: Box;
  money: boolean;
  /** Its line holds no words, only figures with their units and currencies. */
  free: boolean;
  /** It reads as a number only once OCR's slips are mended. */
  slipped?: boolean;
}

/** A printed row with its tokens tagged (the first step of morphological tagging). */
export interface Row {
  lines: TextLine[];
  box: Box;
  figures: Figure[];
  /** The units that follow a figure or stand alone. */
  units: Span[];
  letters: number;
  /** Its words say that it sums up, or that it carries a sum to the next page. */
  summary?: 'total' | 'carry';
  summaryLines: number;
  /** How many of its lines hold a column's heading. */
  headings: number;
}

const TOTALS: CaptionKey[] = [
  'subtotal',
  'total',
  'taxTotal',
  'amountDue',
  'amountPaid',
  'rounding',
  'stampDuty',
  'withholding',
  'otherAmount',
];
/** No more letters than this are a tax mark or a currency, and no word. */
export const WORDLESS = 3;
/** A column's heading has fewer letters than this. */
export const LONGEST_HEADING = 60;
/** A label with more letters than this beside its captions is a description that happens to hold one. */
const MOST_UNKNOWN = 14;

/** A line more than this many times as tall as the page's usual one is a stamp or a watermark. */
const OVERLAY = 2.6;
/** Lines that share this much of their height are level. */
const LEVEL = 0.55;
/** A page with this many bars has its tables' rules typed. */
const TYPED_BARS = 6;
/** A price alone in its cell, with letters for noughts. */
const MISREAD_PRICE = /^\p{Sc}\d+[Oo]\S*$/u;

function tag(line: TextLine, numbers: NumberMatch[]): Pick<Row, 'figures' | 'units' | 'letters'> {
  // Square and cubic units end in a digit, which no phrase holds.
  const units = UNITS.find(line.text)
    .map(({ start, end }) => ({ start, end: end + Number(/^[23²³](?![\d.,])/.test(line.text.slice(end))) }))
    .filter(
      ({ start, end }) =>
        end - start >= line.text.length - 1 || numbers.some((number) => start - number.end <= 1 && start >= number.end),
    );
  const words = blankOut(line.text, [...line.currencies, ...units])
    .replace(/(?<=\d[.,]\d\d)\p{Lu}{1,3}(?!\p{L})/gu, (mark) => ' '.repeat(mark.length))
    .replace(/(?<!\p{L})[xX×àaA-DT](?!\p{L})/gu, ' ');
  const letters = letterCount(words);
  const figures = numbers
    .filter(
      (number) =>
        letterCount(words.slice(0, number.start)) === 0 ||
        letterCount(words.slice(number.end)) === 0 ||
        letters <= WORDLESS,
    )
    .map((number) => ({
      line,
      number,
      // A figure that is set right with its unit lines up only together with it.
      box:
        letters <= WORDLESS && numbers.length === 1 && /^\D*$/.test(blankOut(words, numbers))
          ? line.box
          : boxOf(spanOf(line, number)),
      money: isMoney(line, number),
      free: letters <= WORDLESS,
    }));
  return {
    figures,
    units: units
      .filter(({ end }) => letterCount(words.slice(end)) === 0 || letters <= WORDLESS)
      .map((unit) => spanOf(line, unit)),
    letters,
  };
}

function summaryOf(line: TextLine): Row['summary'] {
  const unknown = letterCount(blankOut(line.text, [...line.captions, ...line.currencies]));
  const leading = line.captions.filter(
    (hit) => letterCount(blankOut(line.text, line.captions).slice(0, hit.start)) <= (unknown > 8 ? 0 : 8),
  );
  if (leading.some((hit) => meaningOf(hit, 'carryForward', 'previousBalance')) && unknown <= MOST_UNKNOWN)
    return 'carry';
  const [method] = PAYMENT_METHODS.find(line.text, line.search);
  if (method && letterCount(blankOut(line.text, [method, ...line.captions, ...line.currencies])) <= WORDLESS)
    return 'total';
  const meanings = leading.flatMap((hit) => meaningOf(hit, ...TOTALS) ?? []);
  const limit = meanings.some(({ key, weak }) => !weak && (key === 'subtotal' || key === 'total'))
    ? 2 * MOST_UNKNOWN
    : meanings.some(({ weak }) => !weak)
      ? MOST_UNKNOWN
      : WORDLESS;
  return meanings.length > 0 && unknown <= limit ? 'total' : undefined;
}

function tagRow(lines: TextLine[], numbersOf: (line: TextLine) => NumberMatch[]): Row {
  const [tagged, summaries] = [lines.map((line) => tag(line, numbersOf(line))), lines.map(summaryOf)];
  return {
    lines,
    box: boxAround(lines),
    figures: tagged.flatMap(({ figures }) => figures),
    units: tagged.flatMap(({ units }) => units),
    letters: tagged.reduce((sum, { letters }) => sum + letters, 0),
    summary: summaries.find(Boolean),
    summaryLines: summaries.filter(Boolean).length,
    headings: lines.filter(
      ({ text, search }) => letterCount(text) < LONGEST_HEADING && COLUMNS.find(text, search).length > 0,
    ).length,
  };
}

/** A row that runs slightly uphill, or whose cells are set at different heights, is laid out as two. */
function isRestOf(upper: TextLine[], lower: TextLine[]): boolean {
  return lower.every(({ box }) => {
    const [nearest] = upper.toSorted((a, b) => overlapX(b.box, box) - overlapX(a.box, box));
    return (
      nearest &&
      overlapX(nearest.box, box) <= 0 &&
      overlapY(nearest.box, box) >= LEVEL * Math.min(height(box), height(nearest.box))
    );
  });
}

/** OCR takes some typed rules for ones, and so gives amounts a third decimal. Real third decimals take every digit. */
function hasTypedRules(lines: TextLine[]): boolean {
  const text = lines.flatMap((line) => (line.search.tolerant ? line.text : [])).join(' ');
  const thirds = text.match(/\d[.,]\d{3}(?![\d.,])/g) ?? [];
  return (
    (text.match(/[|!¡¦]/g) ?? []).length >= TYPED_BARS &&
    4 * thirds.filter((third) => !third.endsWith('1')).length <= thirds.length
  );
}

/** A page's level rows, without what is stamped across them. */
export function tagPage({ usage }: Document, printed: TextLine[][]): Row[] {
  const all = printed.flat().filter(({ words }) => !words[0]?.sideways);
  const usual = median(all.map(({ box }) => height(box))) ?? 0;
  const kept = new Set(all.filter(({ box, numbers }) => height(box) <= OVERLAY * usual || numbers.length > 0));
  const rows: TextLine[][] = [];
  for (const lines of printed.map((row) => row.filter((line) => kept.has(line))).filter((row) => row.length > 0)) {
    const upper = rows.at(-1);
    if (upper && isRestOf(upper, lines))
      rows[rows.length - 1] = [...upper, ...lines].sort((a, b) => a.box.left - b.box.left);
    else rows.push(lines);
  }
  const typed = hasTypedRules(all);
  const numbersOf = (line: TextLine): NumberMatch[] =>
    // A small count may be padded with a nought, which elsewhere marks a code.
    /^0[1-9]$/.test(line.text)
      ? [{ start: 0, end: 2, value: line.text.slice(1), percent: false, ambiguous: false }]
      : typed
        ? findNumbers(mendBars(blankOut(line.text, line.dates)), usage.decimalMark)
        : line.search.tolerant && MISREAD_PRICE.test(line.text)
          ? findNumbers(mendFigure(line.text), usage.decimalMark)
          : line.numbers;
  return rows.map((lines) => tagRow(lines, numbersOf));
}

/** The rows of a page, cut down to the lines that reach into a box. */
export const rowsWithin = (document: Document, page: TextPage, box: Box): Row[] =>
  tagPage(
    document,
    page.rows.map((row) => row.filter(({ words }) => words.some((word) => holdsCentre(box, word.box)))),
  );

function multipliesOut({ figures }: Row): boolean {
  const values = figures
    .filter(({ number }) => !number.percent)
    .map(({ number }) => number.value)
    .slice(-5);
  return values.some((quantity, q) =>
    values.some(
      (unitPrice, p) =>
        p > q &&
        values.slice(p + 1).some((amount) => /[1-9]/.test(amount) && rowProof({ quantity, unitPrice, amount })),
    ),
  );
}

/** Whether a row is a total or a carry-forward. One that multiplies out is an item, whatever its words. */
export const isSummary = (row: Row): boolean => row.summary !== undefined && !multipliesOut(row);
