import { absolute, compare, isZero, percentOf, within } from './money';

export interface TaxedPair<Amount> {
  net: Amount;
  tax: Amount;
  rate: string;
}

/** Pairs are sought among this many of the last amounts, and a tax follows its net amount within this many. */
const [LAST, REACH] = [48, 4];
/** Tax that was rounded line by line may stray this far from its rate's share. A smaller tax than the second fits by chance. */
const [TOLERANCE, SMALLEST] = ['0.03', '0.5'];

/** The amounts, in reading order, that are closely followed by their tax at one of the rates. No wording is needed. */
export function taxedPairs<Amount extends { value: string }>(amounts: Amount[], rates: string[]): TaxedPair<Amount>[] {
  const last = amounts.slice(-LAST);
  return last.flatMap((net, at) =>
    rates.flatMap((rate) => {
      const due = percentOf(absolute(net.value), rate);
      if (isZero(net.value) || (!isZero(rate) && compare(due, SMALLEST) < 0)) return [];
      const tax = last.slice(at + 1, at + 1 + REACH).find(({ value }) => within(absolute(value), due, TOLERANCE));
      return tax ? { net, tax, rate } : [];
    }),
  );
}
