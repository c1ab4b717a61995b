import type { NumberMatch } from '../locale/numbers';
import { meaningOf } from '../locale/phrase-book';
import type { TaxCandidate } from '../model/candidate';
import { absolute, canonical, compare, isZero, percentOf, within } from '../model/money';
import type { Document, Proposer, TextLine } from './document';
import { isMoney, numberCandidate } from './money';

interface Figure {
  line: TextLine;
  number: NumberMatch;
}

const HIGHEST_RATE = '30';
/** Tax that was rounded line by line may stray this far from its rate of the base. */
const TOLERANCE = '0.03';
/** A row of more numbers than this is an item, not a summary. */
const MOST_FIGURES = 7;

const isRate = ({ number: { value } }: Figure): boolean =>
  compare(value, '0') >= 0 && compare(value, HIGHEST_RATE) <= 0;

function readRow(document: Document, row: TextLine[]): TaxCandidate[] {
  const figures = row.flatMap((line) => line.numbers.map((number) => ({ line, number })));
  if (figures.length > MOST_FIGURES) return [];
  const money = figures.filter(({ line, number }) => isMoney(line, number));
  const marked = figures.filter((figure) => figure.number.percent && isRate(figure));
  const at = ({ line, number }: Figure, evidence: string) =>
    numberCandidate(document, line, number, { score: 0.8, evidence });
  for (const rate of marked.length > 0 ? marked : figures.filter(isRate))
    for (const base of money.filter((figure) => figure !== rate && !isZero(figure.number.value))) {
      const due = percentOf(absolute(base.number.value), rate.number.value);
      const amount = money.find(
        (figure) => figure !== base && figure !== rate && within(absolute(figure.number.value), due, TOLERANCE),
      );
      const evidence = 'In the tax summary';
      if (amount && (rate.number.percent || !isZero(amount.number.value)))
        return [{ rate: at(rate, evidence), base: at(base, evidence), amount: at(amount, evidence) }];
    }
  const [rate] = marked;
  const amount = money.at(-1);
  const named =
    rate?.line.captions.some((hit) => meaningOf(hit, 'taxTotal')) &&
    !rate.line.captions.some((hit) => meaningOf(hit, 'total', 'subtotal', 'withholding'));
  return rate && amount && named && amount.line.box.right >= rate.line.box.right
    ? [{ rate: at(rate, 'In a line of tax'), amount: at(amount, 'In a line of tax') }]
    : [];
}

/** Rows that give a rate with its tax, and with its base where that is printed. */
export const taxSummary: Proposer = (document) => {
  const percentages = document.lines.flatMap((line) =>
    line.numbers.filter((number) => number.percent && isRate({ line, number })),
  );
  const taxes = document.pages.flatMap((page) => page.rows.flatMap((row) => readRow(document, row)));
  const rates = [...percentages, ...taxes.flatMap(({ rate }) => rate ?? [])].map(({ value }) => canonical(value));
  return { taxes, rates: [...new Set(rates)] };
};
