import type { Document } from '../../annotate/document';
import { letterCount, piecesOf, spanOf, textOf, type Span } from '../../annotate/span';
import { isGtin } from '../../locale/check-digits';
import { overlaps, type Stretch } from '../../locale/text';
import { height } from '../../model/box';
import type { Candidate, LineCandidate } from '../../model/candidate';
import { decimals } from '../../model/money';
import { rowProof } from '../../model/row-arithmetic';
import { candidateAt, numberCandidate, type Claim } from '../candidate';
import { delimit } from './delimit';
import { isSummary, type Figure, type Row } from './tokens';

interface Times {
  quantity: Figure;
  unitPrice: Figure;
}

/** What one printed row of a till roll says. */
interface Entry {
  amount?: Figure;
  times?: Times;
}

const CLAIM: Claim = { clue: { kind: 'row', table: 'tillRoll' } };
/** In text heights: how far short of the right-most amount another may end. */
const RAGGED = 4;
/** What stands between a quantity and its price, with their unit and currency. */
const TIMES = /^\s*(?:\p{L}{1,4}\.?\s*)?[xX×*@àa]\s*(?:\p{L}{1,3}\.?|\p{Sc})?\s*$/u;
/** A word of this many digits is an article's number. */
const CODE = /^\d{5,14}$/;

const valueOf = (figure?: Figure): string | undefined => figure?.number.value;
const makes = (times: Times, amount?: Figure): boolean =>
  rowProof({ quantity: valueOf(times.quantity), unitPrice: valueOf(times.unitPrice), amount: valueOf(amount) }) !==
  undefined;

function between({ lines }: Row, before: Figure, after: Figure): string {
  const own = lines.slice(lines.indexOf(before.line), lines.indexOf(after.line) + 1);
  const text = own.map((line) => line.text).join(' ');
  return text.slice(before.number.end, text.length - after.line.text.length + after.number.start);
}

function entryOf(row: Row, edge: number): Entry {
  const figures = row.figures.filter(({ number }) => !number.percent && !CODE.test(number.value));
  const pairs = figures.slice(1).map((second, at) => {
    const first = figures[at] ?? second;
    const swapped = decimals(first.number.value) === 2 && decimals(second.number.value) === 0;
    const times = swapped ? { quantity: second, unitPrice: first } : { quantity: first, unitPrice: second };
    return { ...times, signed: TIMES.test(between(row, first, second)) && times.unitPrice.money };
  });
  const signed = pairs.find((pair) => pair.signed);
  const amount = figures.findLast(
    (figure) =>
      figure.money &&
      figure !== signed?.unitPrice &&
      figure !== signed?.quantity &&
      figure.box.right > edge - RAGGED * height(figure.box),
  );
  const count = figures[0]?.number.start === 0 && figures[0].line === row.lines[0] ? figures[0] : undefined;
  const unsigned = [
    ...pairs.toReversed(),
    ...figures.slice(2).flatMap((unitPrice) => (count ? { quantity: count, unitPrice } : [])),
  ];
  return {
    amount,
    times:
      signed ??
      unsigned.find(
        (pair) => ![pair.quantity, pair.unitPrice].includes(amount ?? pair.quantity) && makes(pair, amount),
      ),
  };
}

/** The count that starts a row, as in "2 Espresso" or "2x Espresso". */
const countOf = ({ lines: [line], figures: [figure] }: Row): Figure | undefined =>
  figure &&
  figure.line === line &&
  figure.number.start === 0 &&
  /^[1-9]\d?(?:[.,]0+)?(?: ?[xX×*])?(?: |$)/.test(line.text)
    ? figure
    : undefined;

/** A row's words, less its figures and the marks and units that go with them. */
function wordsOf(row: Row, figures: Figure[]): Span[] {
  return row.lines.flatMap((line) => {
    const own = figures.filter((figure) => figure.line === line).map(({ number }) => number);
    const marks: Stretch[] = [...line.currencies, ...row.units.filter((unit) => unit.line === line)];
    const isMark = (piece: Span): boolean =>
      letterCount(textOf(piece)) <= 2 || marks.some((mark) => overlaps(mark, piece));
    const pieces = piecesOf(spanOf(line));
    const last = own.filter(({ start }) => start > 0).reduce((first, { start }) => Math.min(first, start), Infinity);
    const kept = pieces.filter(
      (piece) => piece.end <= last && !own.some((number) => overlaps(number, piece)) && !CODE.test(textOf(piece)),
    );
    if (own.length > 0 && /^[xX×*]$/.test(kept[0] ? textOf(kept[0]) : '')) kept.shift();
    const [first, end] = [kept[0], kept.at(-1)];
    const span = first && end && { line, start: first.start, end: end.end };
    return span && letterCount(textOf(span)) > 1 && !(figures.length > 0 && kept.every(isMark)) ? [span] : [];
  });
}

function codeOf(rows: Row[]): LineCandidate {
  const piece = rows
    .flatMap(({ lines }) => lines.flatMap((line) => piecesOf(spanOf(line))))
    .find((word) => CODE.test(textOf(word)));
  const text = piece ? textOf(piece) : '';
  return piece ? { [text.length >= 8 && isGtin(text) ? 'gtin' : 'code']: candidateAt([piece], text, CLAIM) } : {};
}

/**
 * The items of a till roll, up to its first total. There are no columns to go by: each amount at the right edge is an
 * item, and a "2 x 1.50" belongs to the neighbour whose amount it makes.
 */
export function tillItems(document: Document, all: Row[]): LineCandidate[] {
  const end = all.findIndex(
    (row, at) => isSummary(row) && all.slice(0, at).some(({ figures }) => figures.some(({ money }) => money)),
  );
  const rows = all
    .slice(0, end < 0 ? undefined : end)
    .filter((row) => !isSummary(row) && (row.letters > 0 || row.figures.length > 0));
  const edge = Math.max(
    ...rows.flatMap(({ figures }) => figures.filter(({ money }) => money).map(({ box }) => box.right)),
  );
  const entries = new Map(rows.map((row) => [row, entryOf(row, edge)]));
  const groups = delimit(rows, (row) => entries.get(row)?.amount !== undefined);
  const loose = new Set(rows.filter((row) => entries.get(row)?.times && !entries.get(row)?.amount));
  const counts = groups.map(
    (group) => group.rows.flatMap((row) => (row.letters > 1 && !loose.has(row) ? (countOf(row) ?? []) : []))[0],
  );
  const numbered = groups.length > 2 && counts.every((count, at) => valueOf(count) === String(at + 1));
  const counted = !numbered && 2 * counts.filter(Boolean).length >= groups.length;
  const figure = ({ line, number }: Figure): Candidate => numberCandidate(document, line, number, CLAIM);

  return groups.flatMap(({ main, rows: own }, order) => {
    const { amount, times: beside } = entries.get(main) ?? {};
    if (!amount) return [];
    const at = rows.indexOf(main);
    const partner = [at - 1, at + 1, at - 2, at + 2]
      .map((near) => rows[near])
      .find((row) => {
        const times = row && loose.has(row) && entries.get(row)?.times;
        return !beside && times && makes(times, amount);
      });
    if (partner) loose.delete(partner);
    const times = beside ?? (partner && entries.get(partner)?.times);
    const quantity = times?.quantity ?? (counted ? counts[order] : undefined);
    const figuresIn = (row: Row): Figure[] => {
      const entry = entries.get(row);
      const rates = entry?.amount ? row.figures.filter(({ line }) => letterCount(line.text) <= 1) : [];
      return [entry?.amount, entry?.times?.quantity, entry?.times?.unitPrice, quantity, ...rates].filter(
        (one): one is Figure => row.figures.some((other) => other === one),
      );
    };
    const [first, ...more] = own.flatMap((row) => wordsOf(row, figuresIn(row)));
    const unit = (partner ?? main).units.find(
      ({ line, start }) => line === quantity?.line && Math.abs(start - quantity.number.end) <= 1,
    );
    const rate = main.figures.find(({ number, free }) => number.percent && free);
    return {
      ...codeOf(own),
      ...(first && { description: candidateAt([first, ...more], [first, ...more].map(textOf).join(' '), CLAIM) }),
      ...(quantity && { quantity: figure(quantity) }),
      ...(unit && { unit: candidateAt([unit], textOf(unit), CLAIM) }),
      ...(times && { unitPrice: figure(times.unitPrice) }),
      ...(rate && { taxRate: figure(rate) }),
      amount: figure(amount),
    };
  });
}
