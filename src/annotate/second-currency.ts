import type { CurrencyMatch } from '../locale/currencies';
import { findNumbers, type NumberMatch } from '../locale/numbers';
import { meaningOf } from '../locale/phrase-book';
import { blankOut, type Match } from '../locale/text';
import { factorBetween } from '../model/conversion';
import { annotated, captioned, cued } from './captioned';
import { cueIn, says } from './cues';
import type { Document, TextLine } from './document';
import { amountsIn, hasMoney, statesRate, type Figure } from './money';
import { above, gapDown, leftOf, rightOf, widened } from './neighbours';
import { boxOf, letterCount, piecesOf, spanOf, textOf } from './span';

// An invoice in a foreign currency repeats some of its amounts in the home currency.

export interface SecondCurrency {
  /** The invoice's own and the other one, each where it is printed. */
  own?: { line: TextLine; sign: CurrencyMatch };
  other?: { line: TextLine; sign: CurrencyMatch };
  rate?: Figure;
  /** The amounts that are not in the invoice's own. */
  converted: Figure[];
}

/** In text heights: a wider gap parts a block of figures from a heading over it. */
const BLOCK_GAP = 2.5;
/** A heading names the currency of at most this many rows. */
const BLOCK_ROWS = 8;
/** The least confidence in a sign that counts. */
const FIRM_SIGN = 0.8;
/** Pairs are sought among this many of the last amounts. */
const MOST_PAIRED = 60;

const touches = (sign: Match, { start, end }: Match): boolean =>
  Math.abs(start - sign.end) <= 1 || Math.abs(sign.start - end) <= 1;
const isBareSign = (line?: TextLine): line is TextLine =>
  line?.currencies.length === 1 && !/[\p{L}\d]/u.test(blankOut(line.text, line.currencies));
const isOfRate = (line: TextLine): boolean => statesRate(line) || cueIn(line, 'exchangeRate') !== undefined;

/** The sign of a heading over a figure: its column's, or its block's. One that gives a rate names the home currency first. */
function signOver({ line, number }: Figure): string | undefined {
  const column = above(line, widened(boxOf(spanOf(line, number)))).find((upper) => !hasMoney(upper));
  if (column?.currencies.length === 1 && line.row - column.row <= BLOCK_ROWS && !isOfRate(column))
    return column.currencies[0]?.value;
  const { rows } = line.page;
  for (let at = line.row - 1; at >= Math.max(0, line.row - BLOCK_ROWS); at--) {
    const [row = [], [upper] = [], [lower] = []] = [rows[at], rows[at], rows[at + 1]];
    if (!upper || !lower || gapDown(upper, lower) > BLOCK_GAP) return undefined;
    const heading = row.find((other) => {
      const [sign] = other.currencies;
      return (
        sign &&
        letterCount(other.text) > letterCount(textOf(spanOf(other, sign))) &&
        other.numbers.every(({ start }) => start > sign.end + 2)
      );
    });
    const isHeading = heading && row.every((other) => other === heading || isOfRate(other));
    if (isHeading && (cueIn(heading, 'exchangeRate')?.start ?? Infinity) > (heading.currencies[0]?.start ?? 0))
      return heading.currencies[0]?.value;
  }
  return undefined;
}

/** The sign beside a figure, or in its label. */
function signAt({ line, number }: Figure): string | undefined {
  const [[left], [right]] = [leftOf(line), rightOf(line)];
  const beside = line.currencies.filter((sign) => touches(sign, number));
  // Between two figures, a sign is the first one's if that has none before it.
  const own = (line.currencies[0]?.start ?? 0) < (line.numbers[0]?.start ?? 0) ? beside[0] : beside.at(-1);
  const label = [
    ...leftOf(line)
      .filter((other) => !hasMoney(other))
      .toReversed(),
    line,
  ].flatMap(({ currencies }) => currencies);
  const inLabel = new Set(label.map(({ value }) => value)).size === 1 ? label[0] : undefined;
  const cell = [right, left].find(isBareSign)?.currencies[0];
  return (
    own ??
    (line.numbers.length === 1 ? cell : undefined) ??
    (line.numbers.some((other) => line.currencies.some((sign) => touches(sign, other))) ? undefined : inLabel)
  )?.value;
}

function rateIn({ lines, usage }: Document): Figure | undefined {
  // A rate has more decimals than money, so its mark is never one of thousands.
  const rates = (line: TextLine): NumberMatch[] =>
    line.numbers
      .map((number) => {
        const text = textOf(spanOf(line, number));
        const [read] = number.ambiguous ? findNumbers(text, text.includes(',') ? ',' : '.') : [];
        return read && !(usage.decimalMarkShown && !text.includes(usage.decimalMark))
          ? { ...number, value: read.value }
          : number;
      })
      .filter(({ value, percent }) => !percent && /^\d+\.\d{2,}$/.test(value) && !/^1\.0+$/.test(value));
  const named = cued(lines, 'exchangeRate', annotated(rates)).filter(
    ({ link, match }) => !link.weak || /\.\d{3}/.test(match.value),
  );
  const stated = lines.filter(statesRate).flatMap((line) =>
    /\b1(00)?([.,]0+)? ?\D{1,5}=/.test(line.text)
      ? rates(line)
          .slice(-1)
          .map((number) => ({ line, number }))
      : [],
  );
  return [...stated, ...named.map(({ span, match }) => ({ line: span.line, number: match }))][0];
}

const namesTotal = ({ line }: Figure): boolean =>
  [line, ...leftOf(line)].some(({ captions }) => captions.some((hit) => meaningOf(hit, 'total', 'amountDue')));

type Marked = Figure & { code?: string };

/** A sign that a reader is unsure of may be a speck, and a short word may be a name's or a weekday's. */
function isFirm(line: TextLine, sign: Match): boolean {
  const span = spanOf(line, sign);
  return (
    piecesOf(span).every(({ word }) => word.confidence >= FIRM_SIGN) &&
    (/^[A-Z]{3}$|\p{Sc}/u.test(textOf(span)) ||
      isOfRate(line) ||
      line.numbers.some((number) => touches(sign, number)) ||
      (isBareSign(line) && rightOf(line).slice(0, 1).concat(leftOf(line).slice(0, 1)).some(hasMoney)) ||
      letterCount(textOf(span)) > 2 ||
      /[^ -~]/.test(textOf(span)))
  );
}

/** The currency that the document names as its own, or else that of its first total. Items may be priced in another. */
function ownAmong(
  document: Document,
  figures: Marked[],
  signs: { line: TextLine; code?: string }[],
  rate?: Figure,
): string | undefined {
  // After a change of currency, sums are repeated in the old one, and may be so before the new.
  const { lapsed, home } = document.usage;
  const isPrinted = (code: string): boolean => signs.some((sign) => sign.code === code);
  const today = home?.currencies[0].code;
  if (today && isPrinted(today) && lapsed.some(isPrinted)) return today;
  const isOwn = (line: TextLine): boolean => !isOfRate(line) && !cueIn(line, 'converted');
  const totals = figures.filter((figure) => namesTotal(figure) && isOwn(figure.line));
  // A row of several sums is the foot of a tax summary, which the law wants in the home currency.
  const total =
    totals.find(({ line, code }) => code && amountsIn([...leftOf(line), line, ...rightOf(line)]).length === 1) ??
    totals[0];
  // Under the totals, "amounts in" heads their conversion.
  const isAbove = (line: TextLine): boolean =>
    !total || document.lines.indexOf(line) <= document.lines.indexOf(total.line);
  const [named] = captioned(
    document,
    'currency',
    annotated((line) => line.currencies),
  ).filter(({ link, caption }) => !link.qualified && isOwn(caption.line) && isAbove(caption.line));
  // Its first sign of all is a guess, which takes a sure sign that something is converted.
  const first = rate || says(document.lines, 'converted') ? signs.find(({ line }) => isOwn(line)) : undefined;
  return signs.find(({ code }) => code === named?.match.value)?.code ?? total?.code ?? first?.code;
}

function find(document: Document): SecondCurrency | undefined {
  const { lines } = document;
  const signs = lines.flatMap((line) =>
    line.currencies.filter((sign) => isFirm(line, sign)).map((sign) => ({ line, sign, code: sign.value })),
  );
  const codes = new Set<string | undefined>(signs.map(({ code }) => code));
  const rate = codes.size > 1 || says(lines, 'exchangeRate') ? rateIn(document) : undefined;
  if (codes.size < 2 && !rate) return undefined;
  const figures = amountsIn(lines)
    .filter(
      ({ line, number }) =>
        !(line === rate?.line && (number.start === rate.number.start || /^1(00)?(\.0+)?$/.test(number.value))),
    )
    .map((figure): Marked => {
      const code = signAt(figure) ?? signOver(figure);
      return { ...figure, code: codes.has(code) ? code : undefined };
    });
  const own = ownAmong(document, figures, signs, rate);
  if (!own) return undefined;
  const last = figures.slice(-MOST_PAIRED);
  const repeats = (figure: Marked): boolean =>
    rate !== undefined &&
    (figure.line.page !== rate.line.page || figure.line.row >= rate.line.row - BLOCK_ROWS) &&
    last
      .slice(0, Math.max(0, last.indexOf(figure)))
      .some(
        (earlier) =>
          (earlier.code ?? own) === own && factorBetween(earlier.number.value, figure.number.value, rate.number.value),
      );
  const converted = figures.filter((figure) => (figure.code ? figure.code !== own : repeats(figure)));
  // Stray signs among the items convert nothing.
  if (
    !rate &&
    !converted.some((figure) => figure.line.row >= (figures.find(namesTotal)?.line.row ?? 0) - BLOCK_ROWS / 2)
  )
    return undefined;
  // With no total left in the invoice's own currency, it was taken for the wrong one.
  const totals = figures.filter(namesTotal);
  if (totals.length > 0 && totals.every((total) => converted.includes(total)) && !rate) return undefined;
  const code = converted.findLast((figure) => figure.code)?.code;
  return {
    own: signs.find((sign) => sign.sign.value === own) ?? signs.find((sign) => sign.code === own),
    rate,
    converted,
    other: signs.find((other) => (code ? other.code === code : other.code !== own)),
  };
}

const known = new WeakMap<Document, SecondCurrency | undefined>();

export function secondCurrencyOf(document: Document): SecondCurrency | undefined {
  if (!known.has(document)) known.set(document, find(document));
  return known.get(document);
}
