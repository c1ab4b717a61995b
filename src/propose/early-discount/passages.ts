import { annotated, captioned, names } from '../../annotate/captioned';
import type { Document, TextLine } from '../../annotate/document';
import { hasMoney } from '../../annotate/money';
import { above, below, gapDown, leftOf, rightOf, widened } from '../../annotate/neighbours';
import { letterCount } from '../../annotate/span';
import { meaningOf } from '../../locale/phrase-book';
import type { CaptionKey } from '../../locale/vocabulary';
import { isDayCount, isRate, termAt, termsIn, wordingIn, type Term } from './terms';

// The stretches of a page that may hold an offer: a sentence, a row, a stack of captions, or a small table.

/** In text heights: how far apart the lines of a sentence stand, and the rows of a table. */
const [LINE_GAP, ROW_GAP] = [1, 2];
/** A line of at least this many words may run on into the next. */
const WRAPPING_WORDS = 4;
/** A cell beside an offer has at most this many letters, and so has a line that names no discount but lists terms. */
const [CELL_LETTERS, TERMS_LETTERS] = [25, 50];
const MOST_TIERS = 4;
const TOTALS: CaptionKey[] = ['subtotal', 'taxTotal', 'total', 'amountDue', 'amountPaid', 'shipping'];

const offers = (line: TextLine): boolean => termsIn(line).some(({ kind }) => kind === 'offer' || kind === 'discount');
const pauseAfter = (line: TextLine): Term => termAt(line, { start: line.text.length, end: line.text.length }, 'pause');

/** "14 days 2%, 30 days net" needs no word for a discount. */
function withoutWord(line: TextLine): Term[] {
  const terms = termsIn(line);
  const count = (kind: Term['kind']): number => terms.filter((term) => term.kind === kind).length;
  const isList =
    count('net') > 0 && count('days') > 1 && count('late') === 0 && letterCount(line.text) <= TERMS_LETTERS;
  return terms.flatMap((term) => (isList && term.kind === 'rate' ? [{ ...term, kind: 'offer' as const }, term] : term));
}

function runsOn(upper: TextLine | undefined, lower: TextLine | undefined): boolean {
  if (!upper || !lower || gapDown(upper, lower) > LINE_GAP || /[.!]$/.test(upper.text)) return false;
  const isOpen = /[\p{L},]$/u.test(upper.text) && !/^[^\d:]*:/.test(lower.text) && rightOf(upper).every(isApart);
  return upper.words.length >= WRAPPING_WORDS && (isOpen || /^\p{Ll}/u.test(lower.text) || /\d ?%$/.test(upper.text));
}

const isApart = (line: TextLine): boolean =>
  letterCount(line.text) > CELL_LETTERS || (names(line, ...TOTALS) && !offers(line));

function upToApart(cells: TextLine[]): TextLine[] {
  const end = cells.findIndex(isApart);
  return end < 0 ? cells : cells.slice(0, end);
}

function rowOf(line: TextLine, next?: TextLine): Term[] {
  const cells = [...upToApart(leftOf(line)).reverse(), line, ...upToApart(rightOf(line))];
  return cells.flatMap((cell, at) => [
    ...(at > 0 ? [pauseAfter(cell)] : []),
    ...(cell === line && !offers(line) && withoutWord(line).some(({ kind }) => kind === 'offer')
      ? withoutWord(line)
      : termsIn(cell, cell === line ? next : undefined)),
  ]);
}

/** A row such as "If paid by 3 May  196.00". */
const isDatedCondition = (line: TextLine): boolean =>
  line.dates.length > 0 && termsIn(line).some(({ kind }) => kind === 'if') && [line, ...rightOf(line)].some(hasMoney);

/** From a line on: the lines that it runs on into, and those under it that speak of the discount too. */
function sentenceFrom(line: TextLine): Term[] {
  const [[upper], terms] = [above(line), [] as Term[]];
  let current: TextLine | undefined = upper && runsOn(upper, line) ? upper : line;
  for (let count = 0; current && count <= MOST_TIERS; count++) {
    const lower: TextLine | undefined = current === upper ? line : below(current)[0];
    const wraps = runsOn(current, lower);
    terms.push(...rowOf(current, wraps ? lower : undefined), ...(wraps ? [] : [pauseAfter(current)]));
    current =
      lower && (wraps || (gapDown(current, lower) <= ROW_GAP && (offers(lower) || isDatedCondition(lower))))
        ? lower
        : undefined;
  }
  return terms;
}

/** A bare figure is what its column's heading says. */
function underHeading(cell: TextLine, heading?: TextLine): Term[] {
  const [[number, more], terms] = [cell.numbers, termsIn(cell)];
  if (!heading || !number || more || letterCount(cell.text) > 0 || number.percent) return terms;
  if (heading.text.includes('%')) return isRate(number.value) ? [termAt(cell, number, 'rate', number.value)] : [];
  const countsDays = wordingIn(heading).some((hit) => meaningOf(hit, 'days')) && isDayCount(number.value);
  return countsDays ? [termAt(cell, number, 'days', number.value)] : terms;
}

/** The rows under a header that names the discount. A header that names a tax is that of the items or the totals. */
function tableUnder(line: TextLine): Term[] {
  const header = [...leftOf(line), line, ...rightOf(line)];
  const offer = termsIn(line).find(({ kind }) => kind === 'offer');
  if (!offer || header.length < 2 || header.some((cell) => /\d/.test(cell.text) || names(cell, 'taxTotal'))) return [];
  const terms: Term[] = [];
  let upper = line;
  for (const row of line.page.rows.slice(line.row + 1, line.row + 1 + MOST_TIERS)) {
    const [first] = row;
    if (!first || gapDown(upper, first) > ROW_GAP || row.some(isApart)) break;
    const headingOf = (cell: TextLine) => above(cell, widened(cell.box)).find((over) => header.includes(over));
    terms.push(offer, ...row.flatMap((cell) => underHeading(cell, headingOf(cell))), {
      ...pauseAfter(first),
      kind: 'stop',
    });
    upper = first;
  }
  return terms;
}

/** The dates that a caption gives another role. Of two due dates, the earlier may be a discount's. */
function claimedDates(document: Document): (term: Term) => boolean {
  const dates = annotated((line) => line.dates);
  const named = (key: CaptionKey) =>
    captioned(document, key, dates).filter(
      ({ caption, link }) =>
        !link.weak && !termsIn(caption.line).some(({ kind }) => ['offer', 'discount', 'if'].includes(kind)),
    );
  const due = named('dueDate');
  const last = due
    .map(({ match }) => match.value)
    .sort()
    .at(-1);
  const column = (line: TextLine): string[] =>
    below(line)
      .slice(0, 1)
      .flatMap((lower) => lower.dates.map(({ value }) => value));
  const claimed = [
    ...due.filter(({ match, span }) => match.value === last && !column(span.line).some((value) => value > last)),
    ...named('issueDate'),
    ...named('deliveryDate'),
  ];
  return ({ kind, line, start }) =>
    kind === 'date' && claimed.some(({ span }) => span.line === line && span.start === start);
}

export function passagesOf(document: Document): Term[][] {
  const seeds = document.lines.filter(
    (line) => offers(line) || (line.text.includes('%') && withoutWord(line).some(({ kind }) => kind === 'offer')),
  );
  if (seeds.length === 0) return [];
  const isClaimed = claimedDates(document);
  const passages: Term[][] = [];
  for (const seed of seeds) {
    if (passages.at(-1)?.some(({ line }) => line === seed)) continue;
    const table = tableUnder(seed);
    passages.push(
      (table.some(({ kind }) => kind === 'rate' || kind === 'money') ? table : sentenceFrom(seed)).filter(
        (term) => !isClaimed(term),
      ),
    );
  }
  return passages;
}
