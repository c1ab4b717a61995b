import type { TextLine } from '../../annotate/document';
import { boxOf, letterCount, piecesOf, spanOf, textOf, type Span } from '../../annotate/span';
import { CAPTIONS, COLUMNS } from '../../locale/books';
import { meaningOf } from '../../locale/phrase-book';
import type { ColumnKey } from '../../locale/vocabulary';
import { boxAround, height, overlapX, type Box } from '../../model/box';
import { LONGEST_HEADING, type Row } from './tokens';

export interface Heading {
  box: Box;
  text: string;
  key?: ColumnKey;
}

export interface Header {
  headings: Heading[];
  /** The index of its first row, and of the first row after it. */
  start: number;
  end: number;
}

/** A header is at most this many rows deep, and they stand within this many text heights of each other. */
const [DEEPEST, ROW_GAP] = [7, 0.9];
/** In text heights: a wider gap between two known headings of one line parts them. */
const HEADING_GAP = 0.45;
/** A heading with this many letters only happens to hold a column's word. */
const CHANCE_LETTERS = 45;
/** A header goes on in a row whose lines have fewer letters than the first, if the second share of them are known or short. */
const [WRAPPED_LETTERS, WRAPPED_SHARE] = [22, 0.6];
const SHORT_LETTERS = 5;
/** Where a heading holds several column words, the first of these decides: "Unit price" is a price, "Tax amount" a tax. */
const PRECEDENCE: ColumnKey[] = [
  'discount',
  'unitPrice',
  'taxAmount',
  'netAmount',
  'quantity',
  'gtin',
  'code',
  'date',
  'description',
  'amount',
  'taxRate',
  'unit',
  'position',
];
const ESSENTIAL: ColumnKey[][] = [['description', 'code'], ['quantity'], ['unitPrice'], ['amount', 'netAmount']];

/** The same for headers that name the same columns. */
export const signatureOf = (headings: Heading[]): string => headings.map(({ key }) => key).join();

function keyOf(text: string, line: TextLine): ColumnKey | undefined {
  // "Amount excl. VAT" is an amount: what follows such a word does not name the column.
  const modifier = CAPTIONS.find(text, line.search).find((hit) => meaningOf(hit, 'including', 'excluding'));
  const hits = COLUMNS.find(text, line.search).filter(({ start }) => start <= (modifier?.start ?? Infinity));
  const key = PRECEDENCE.find((candidate) => hits.some((hit) => meaningOf(hit, candidate))) ?? (modifier && 'amount');
  const taxed = hits[0] && meaningOf(hits[0], 'taxRate');
  if (text.includes('%') && (taxed || key === 'unitPrice')) return 'taxRate';
  return key !== 'amount'
    ? key
    : taxed
      ? 'taxAmount'
      : modifier && meaningOf(modifier, 'excluding')
        ? 'netAmount'
        : key;
}

/** A line cut between its headings, which a narrow table sets close together. */
function cells(line: TextLine): Span[] {
  const hits = COLUMNS.find(line.text, line.search);
  const words = piecesOf(spanOf(line));
  const cuts = hits.slice(1).filter((hit, at) => {
    const word = words.findIndex(({ start }) => start === hit.start);
    const [before, after] = [words[word - 1]?.box, words[word]?.box];
    const distinct =
      meaningOf(hit, 'quantity', 'unitPrice', 'amount', 'description') &&
      meaningOf(hits[at] ?? hit, 'quantity', 'unitPrice', 'description', 'code', 'position');
    const isAfterPosition = meaningOf(hit, 'description') && meaningOf(hits[at] ?? hit, 'position')?.weak === false;
    return (
      before &&
      after &&
      (after.left - before.right > HEADING_GAP * height(after) || (distinct && hits.length > 2) || isAfterPosition)
    );
  });
  // Rules that are typed part headings too.
  const bars = [...line.text.matchAll(/[|¡¦!;]\s*(?=\S)/g)].map(({ 0: bar, index }) => index + bar.length);
  const starts = [...new Set([0, ...cuts.map(({ start }) => start), ...bars])].sort((a, b) => a - b);
  return starts.map((start, at) => ({ line, start, end: starts[at + 1] ?? line.text.length }));
}

function headingsOf(rows: Row[]): Heading[] {
  const stacks: { spans: Span[]; box: Box }[] = [];
  for (const span of rows.flatMap((row) => row.lines.flatMap(cells))) {
    const box = boxOf(span);
    const over = stacks.filter((stack) => overlapX(stack.box, box) > 0);
    const [stack] = over;
    if (stack && over.length === 1 && !stack.spans.some(({ line }) => line.row === span.line.row))
      Object.assign(stack, { spans: [...stack.spans, span], box: boxAround([stack, { box }]) });
    else stacks.push({ spans: [span], box });
  }
  return stacks
    .flatMap(({ spans, box }) => {
      const text = spans.map(textOf).join(' ');
      return spans[0] ? [{ box, text, key: keyOf(text, spans[0].line) }] : [];
    })
    .sort((a, b) => a.box.left - b.box.left);
}

const isWording = (row: Row): boolean =>
  !row.figures.some(({ money }) => money) &&
  row.lines.every(({ text, dates }) => letterCount(text) < LONGEST_HEADING && dates.length === 0);

function strength(headings: Heading[]): number {
  const essentials = ESSENTIAL.filter((keys) => headings.some(({ key }) => key && keys.includes(key))).length;
  const known = headings.filter(({ key, text }) => key && letterCount(text) < CHANCE_LETTERS).length;
  const priced = headings.some(({ key }) => key === 'amount' || key === 'netAmount' || key === 'unitPrice');
  return priced && essentials >= 2 && known >= headings.length / 2 ? essentials + known / 4 : 0;
}

/** The headers of item tables among a page's rows. A header may wrap, or repeat itself in a second language. */
export function findHeaders(rows: Row[]): Header[] {
  const headers: Header[] = [];
  const joins = (upper?: Row, lower?: Row): boolean =>
    upper !== undefined &&
    lower !== undefined &&
    lower.box.top - upper.box.bottom < ROW_GAP * height(lower.lines[0]?.box ?? lower.box);
  const isHeadingRow = (row?: Row): boolean =>
    row !== undefined &&
    isWording(row) &&
    !row.figures.some(({ free, number }) => free && !number.percent) &&
    row.lines.filter(({ text, search }) => COLUMNS.find(text, search).length > 0 || letterCount(text) <= SHORT_LETTERS)
      .length >=
      WRAPPED_SHARE * row.lines.length &&
    row.lines.every(({ text }) => letterCount(text) < WRAPPED_LETTERS);
  for (let at = 0; at < rows.length; at++) {
    const row = rows[at];
    if (!row || !isWording(row) || !row.lines.some(({ text, search }) => COLUMNS.find(text, search).length > 0))
      continue;
    let end = at + 1;
    while (end - at < DEEPEST && isHeadingRow(rows[end]) && joins(rows[end - 1], rows[end])) end++;
    const headings = headingsOf(rows.slice(at, end));
    const alone = strength(headingsOf(rows.slice(at + 1, end)));
    if (strength(headings) === 0 || alone > strength(headings)) continue;
    headers.push({ headings, start: at, end });
    at = end - 1;
  }
  return headers;
}
