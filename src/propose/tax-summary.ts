import type { Document, TextLine } from '../annotate/document';
import { amountsIn, isMoney, type Figure } from '../annotate/money';
import { letterCount } from '../annotate/span';
import { meaningOf } from '../locale/phrase-book';
import { overlapX } from '../model/box';
import type { Candidate, TaxCandidate } from '../model/candidate';
import { absolute, canonical, compare, isZero, percentOf, sum, within } from '../model/money';
import { taxedPairs } from '../model/taxed-pairs';
import { numberCandidate } from './candidate';
import type { Proposer } from './proposer';

const HIGHEST_RATE = '30';
/** Tax that was rounded line by line may stray this far from its rate of the base. */
const TOLERANCE = '0.03';
/** And tax that was rounded once this far. */
const ROUNDED = '0.005';
/** A row of more numbers than this is an item, not a summary. */
const MOST_FIGURES = 7;
/** A whole number of this many characters may be an amount. */
const WHOLE_AMOUNT = 3;
/** A summary with a column for each rate is at most this many rows deep. */
const DEEPEST = 3;

const isRate = ({ number: { value } }: Figure): boolean =>
  compare(value, '0') >= 0 && compare(value, HIGHEST_RATE) <= 0;

const figuresOf = (lines: TextLine[]): Figure[] =>
  lines.flatMap((line) => line.numbers.map((number) => ({ line, number })));

const candidate = (document: Document, { line, number }: Figure, place: 'summary' | 'line'): Candidate =>
  numberCandidate(document, line, number, { clue: { kind: 'tax-row', in: place } });

const namesTax = ({ captions }: TextLine): boolean =>
  captions.some((hit) => meaningOf(hit, 'taxTotal')) &&
  !captions.some((hit) => meaningOf(hit, 'total', 'subtotal', 'withholding'));

const namesDiscount = ({ captions }: TextLine): boolean => captions.some((hit) => meaningOf(hit, 'discount'));

const namesWithholding = ({ captions }: TextLine): boolean => captions.some((hit) => meaningOf(hit, 'withholding'));

const asCaptioned = (document: Document, rate: Figure, amount: Figure): TaxCandidate => ({
  rate: candidate(document, rate, 'line'),
  amount: candidate(document, amount, 'line'),
});

/** The two amounts of which one is the rate's share of the other. */
function byArithmetic(document: Document, rate: Figure, money: Figure[]): TaxCandidate | undefined {
  const at = (figure: Figure): Candidate => candidate(document, figure, 'summary');
  const pairs = money
    .filter((base) => base !== rate && !isZero(base.number.value))
    .flatMap((base) => {
      const due = percentOf(absolute(base.number.value), rate.number.value);
      const fits = (tolerance: string) => (figure: Figure) =>
        figure !== base && figure !== rate && within(absolute(figure.number.value), due, tolerance);
      const amount = money.find(fits(TOLERANCE));
      return amount && (rate.number.percent || !isZero(amount.number.value))
        ? { base, amount, isExact: fits(ROUNDED)(amount) }
        : [];
    });
  const pair = pairs.find(({ isExact }) => isExact) ?? pairs[0];
  return pair && { rate: at(rate), base: at(pair.base), amount: at(pair.amount) };
}

function readRow(document: Document, row: TextLine[]): TaxCandidate[] {
  const figures = figuresOf(row);
  if (figures.length > MOST_FIGURES || (row.some(namesWithholding) && !row.some(namesTax))) return [];
  const percentages = figures.filter((figure) => figure.number.percent && isRate(figure));
  // A discount may be printed in the same row as a tax, or as the net amount.
  const marked = percentages.filter(({ line }) => namesTax(line) || !namesDiscount(line));
  if (marked.length === 0 && percentages.length > 0) return [];
  // Beside a percentage, whole amounts count too.
  const money = figures.filter(
    ({ line, number }) =>
      isMoney(line, number) || (marked.length > 0 && !number.percent && number.value.length >= WHOLE_AMOUNT),
  );
  for (const rate of marked.length > 0 ? marked : figures.filter(isRate)) {
    const row = byArithmetic(document, rate, money);
    if (row) return [row];
  }
  const [rate] = marked;
  const amount = money.at(-1);
  return rate && amount && namesTax(rate.line) && amount.line.box.right >= rate.line.box.right
    ? [asCaptioned(document, rate, amount)]
    : [];
}

/** Rates that head columns, with their tax or their base and tax under them. */
function readColumns(document: Document, rows: TextLine[][], at: number): TaxCandidate[] {
  return (rows[at] ?? []).flatMap((line) => {
    const [number, more] = line.numbers;
    const rate = number && { line, number };
    if (!rate || more || !number.percent || !isRate(rate)) return [];
    const below = rows
      .slice(at + 1, at + 1 + DEEPEST)
      .map((row) => figuresOf(row.filter(({ box }) => overlapX(box, line.box) > 0)));
    if (below.some((figures) => figures.some((figure) => figure.number.percent))) return [];
    const [amount, rival] = below[0] ?? [];
    const captioned =
      amount && !rival && namesTax(line) && isMoney(amount.line, amount.number) && letterCount(amount.line.text) <= 3;
    const money = below.flat().filter((figure) => isMoney(figure.line, figure.number));
    return byArithmetic(document, rate, money) ?? (captioned ? asCaptioned(document, rate, amount) : []);
  });
}

/** Each rate's net amount, tax and gross amount as a block of its own, where the blocks make a printed total. */
function readBlocks(document: Document, percentages: Figure[]): TaxCandidate[] {
  const amounts = amountsIn(document.lines).map((figure) => ({ ...figure, value: figure.number.value }));
  const printed = new Set(amounts.map(({ value }) => canonical(absolute(value))));
  const rates = new Map(percentages.map((rate) => [canonical(rate.number.value), rate]));
  const grossOf = (...parts: { value: string }[]): string => canonical(absolute(sum(parts.map(({ value }) => value))));
  const pairs = rates.size > 1 ? taxedPairs(amounts, [...rates.keys()]) : [];
  const blocks = [
    ...new Map(
      pairs.filter(({ net, tax }) => printed.has(grossOf(net, tax))).map((pair) => [pair.rate, pair]),
    ).values(),
  ];
  if (blocks.length < 2 || !printed.has(grossOf(...blocks.flatMap(({ net, tax }) => [net, tax])))) return [];
  const at = (figure?: Figure): Candidate | undefined => figure && candidate(document, figure, 'summary');
  return blocks.map(({ net, tax, rate }) => ({ rate: at(rates.get(rate)), base: at(net), amount: at(tax) }));
}

/** Rows that give a rate with its tax, and with its base where that is printed. */
export const taxSummary: Proposer = (document) => {
  const percentages = figuresOf(document.lines).filter((figure) => figure.number.percent && isRate(figure));
  const rows = document.pages.flatMap((page) =>
    page.rows.flatMap((row, at) => {
      const across = readRow(document, row);
      return across.length > 0 ? across : readColumns(document, page.rows, at);
    }),
  );
  const isListed = (block: TaxCandidate): boolean => rows.some(({ base }) => base?.value === block.base?.value);
  const taxes = [...rows, ...readBlocks(document, percentages).filter((block) => !isListed(block))];
  const rates = [...percentages.map(({ number }) => number), ...taxes.flatMap(({ rate }) => rate ?? [])].map(
    ({ value }) => canonical(value),
  );
  const { taxRates = [], rounding } = document.usage.home ?? {};
  return { taxes, rates: [...new Set(rates)], usual: { rates: taxRates.map(String), rounding } };
};
