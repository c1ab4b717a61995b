import { meaningOf } from '../locale/phrase-book';
import { centreX, overlapX } from '../model/box';
import type { Story } from '../model/evidence';
import { isNegative } from '../model/money';
import { names } from './captioned';
import { cueIn, says } from './cues';
import type { Document, TextLine } from './document';
import { amountsIn, hasMoney } from './money';
import { above, gapDown, leftOf, widened } from './neighbours';
import { letterCount } from './span';
import { CORRECTION, correctionGrid, deductions, isPriced, told, type Row } from './total-rows';

// The parts of a document that are about something other than its own number, dates, account and amounts.

/** In text heights: a wider gap ends a passage. */
const PASSAGE_GAP = 3;
/** A heading's figures start within this many rows. Instalments to come take no more than this many. */
const [LEAD_ROWS, INSTALMENT_ROWS] = [4, 5];
/** The marks of a card slip stand at most this many rows apart, and it reaches this many beyond them. */
const [SLIP_GAP, SLIP_LEAD] = [8, 2];
/** Its date may pass for a second amount. */
const SLIP_AMOUNTS = 2;
/** A masked card number, or the number of a card's application. */
const CARD_NUMBER = /[*xX#•]{4}[ *xX#•]*\d{4}\b|\bA0{5,}\d{3}/;
/** A heading has at most this many letters. */
const HEADING_LETTERS = 45;

const HEADINGS = [...CORRECTION, 'deducted', 'instalment', 'order'] as const;

const isOfCorrection = (story: Story): boolean => CORRECTION.some((part) => part === story);
const isApart = ([upper]: Row = [], [lower]: Row = []): boolean =>
  !upper || !lower || gapDown(upper, lower) > PASSAGE_GAP;

const isReduced = (row: Row): boolean => amountsIn(row).some(({ number }) => isNegative(number.value));

/** Under the total of a corrected state, the first negative amount starts the document's own totals. */
const startsDifference = (row: Row, state: Row[]): boolean =>
  isReduced(row) &&
  !state.some(isReduced) &&
  state.some((upper) => isPriced(upper) && upper.some((line) => names(line, 'total')));

/** A row that has figures of its own, or else a heading's row with the rows of figures under it. */
function passageAt(rows: Row[], at: number, story: (typeof HEADINGS)[number]): Row[] {
  const passage = rows.slice(at, at + 1);
  if (passage.some(isPriced)) return passage;
  for (const row of rows.slice(at + 1, story === 'instalment' ? at + 1 + INSTALMENT_ROWS : undefined)) {
    const hasFigures = passage.some(isPriced);
    const isOver = hasFigures ? isApart(passage.at(-1), row) : passage.length > LEAD_ROWS;
    const isNext = says(row, ...HEADINGS.filter((other) => other !== story), 'credit');
    if (isOver || isNext || (story !== 'instalment' && isPriced(row) && row.some((line) => names(line, 'amountDue'))))
      break;
    // Words after its figures head something else, unless they only go on with a description.
    if (hasFigures && !isPriced(row) && row.length > 1) break;
    if (story === 'after' && startsDifference(row, passage)) break;
    passage.push(row);
    if (story === 'order' && isPriced(row)) break;
    if (story === 'deducted' && isPriced(row) && (says(row, story) || row.some((line) => names(line, 'total')))) break;
  }
  return passage.slice(0, passage.findLastIndex(isPriced) + 1);
}

/** Where "before", "after" and "difference" head columns, each figure belongs to the heading that it stands under. */
function columnsAt(rows: Row[], at: number): [TextLine, Story][] {
  const headings = rows[at] ?? [];
  const end = rows.findIndex((row, index) => index > at && isApart(rows[index - 1], row));
  return rows
    .slice(at + 1, end < 0 ? undefined : end)
    .flat()
    .filter(hasMoney)
    .flatMap((line): [TextLine, Story][] => {
      const offset = (heading: TextLine): number => Math.abs(centreX(heading.box) - centreX(line.box));
      const [heading] = headings
        .filter(({ box }) => overlapX(widened(box), line.box) > 0)
        .sort((a, b) => offset(a) - offset(b));
      const story = heading && CORRECTION.find((key) => cueIn(heading, key));
      return story ? [[line, story]] : [];
    });
}

function headed(rows: Row[], isCorrection: boolean): [TextLine, Story][] {
  return rows.flatMap((row, at) => {
    const heads = (key: (typeof HEADINGS)[number]): boolean =>
      row.some((line) => cueIn(line, key) && (key === 'instalment' || letterCount(line.text) <= HEADING_LETTERS));
    const stories = HEADINGS.filter((key) => (isCorrection || !isOfCorrection(key)) && heads(key));
    if (stories.filter(isOfCorrection).length > 1 && !isPriced(row)) return columnsAt(rows, at);
    const story = stories.at(-1);
    return story ? told(passageAt(rows, at, story).flat(), story) : [];
  });
}

/** The rows from the first to the last of several marks that only a card terminal prints. */
function cardSlips(rows: Row[]): TextLine[] {
  const marked = rows.flatMap((row, at) =>
    says(row, 'cardSlip') || row.some(({ text }) => CARD_NUMBER.test(text)) ? at : [],
  );
  const slips: number[][] = [];
  for (const at of marked) {
    const last = slips.at(-1)?.at(-1) ?? -Infinity;
    // A slip has one amount, so several between two marks are the receipt's.
    if (at - last <= SLIP_GAP && rows.slice(last, at).filter(isPriced).length <= SLIP_AMOUNTS) slips.at(-1)?.push(at);
    else slips.push([at]);
  }
  return slips.flatMap(([first = 0, ...more]) => {
    const lead = rows.slice(Math.max(0, first - SLIP_LEAD), first);
    const start = first - lead.length + lead.findLastIndex(isPriced) + 1;
    const last = more.at(-1) ?? first;
    const tail = rows.slice(last + 1, last + 1 + SLIP_LEAD).findIndex(isPriced);
    return more.length > 0 ? rows.slice(start, last + 1 + Math.max(0, tail)).flat() : [];
  });
}

/** The line itself, the one to its left, and one close over it that has no value of its own. */
const leadingTo = (line: TextLine): TextLine[] => [
  line,
  ...leftOf(line).slice(0, 1),
  ...above(line)
    .slice(0, 1)
    .filter((upper) => gapDown(upper, line) < 1 && upper.ibans.length + upper.dates.length === 0),
];

const isDebited = (line: TextLine): boolean =>
  line.ibans.length > 0 &&
  leadingTo(line).some((lead) => cueIn(lead, 'debited') ?? lead.captions.some((hit) => meaningOf(hit, 'directDebit')));

/** A permit's or a tariff's name stands in the date's own line, or in its caption's. */
function isPermitsDate(line: TextLine): boolean {
  const [date] = line.dates;
  if (!date) return false;
  if (letterCount(line.text.slice(0, date.start)) > 0) return (cueIn(line, 'permit')?.start ?? Infinity) < date.start;
  const [left] = leftOf(line);
  const caption = left && !/\d/.test(left.text) ? left : above(line).find((upper) => gapDown(upper, line) < 1);
  return caption !== undefined && !/\d/.test(caption.text) && cueIn(caption, 'permit') !== undefined;
}

const known = new WeakMap<Document, Map<TextLine, Story>>();

/** What each line is about, where that is not the invoice itself. */
export function passagesOf(document: Document): Map<TextLine, Story> {
  const { lines, pages } = document;
  const passages = known.get(document) ?? new Map<TextLine, Story>();
  if (known.has(document)) return passages;
  const isWorded = says(lines, 'before', 'after');
  const grid = says(lines, 'replaces') ? [] : pages.flatMap(({ rows }) => correctionGrid(rows, isWorded));
  const isCorrection = grid.length > 0 || (says(lines, 'before') && says(lines, 'after', 'difference'));
  for (const { rows } of pages) {
    for (const [line, story] of deductions(rows)) passages.set(line, story);
    for (const line of cardSlips(rows)) passages.set(line, 'card-slip');
    for (const [line, story] of headed(rows, isCorrection)) passages.set(line, story);
  }
  // With no total of its own, the document bills the whole order.
  if (!lines.some((line) => !passages.has(line) && names(line, 'total', 'amountDue', 'subtotal')))
    for (const [line, story] of passages) if (story === 'order') passages.delete(line);
  for (const [line, story] of grid) passages.set(line, story);
  for (const line of lines.filter(isPermitsDate)) passages.set(line, 'permit');
  // On a buyer's own invoice, "your account" is the seller's.
  for (const line of says(lines, 'selfBilled') ? [] : lines.filter(isDebited)) passages.set(line, 'debited');
  known.set(document, passages);
  return passages;
}
