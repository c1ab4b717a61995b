import { turningTo } from '../../model/credit';
import type { InvoiceValues } from '../../model/findings';
import { numberOf } from '../../model/invoice';
import { absolute, canonical, decimals, isZero, multiply, quotient, subtract, sum } from '../../model/money';

/** How many decimals the amounts need. */
export const placesOf = (amounts: string[]): number =>
  amounts.reduce((most, amount) => Math.max(most, decimals(canonical(amount))), 0);

/** Shares of `total` in proportion to the weights. They add up to it exactly, and none is off by more than a last digit. */
export function apportion(total: string, weights: string[], places: number): string[] {
  const whole = sum(weights);
  let [weighed, given] = ['0', '0'];
  return weights.map((weight, at) => {
    weighed = sum([weighed, weight]);
    const upTo =
      at === weights.length - 1 ? total : isZero(whole) ? '0' : quotient(multiply(total, weighed), whole, places);
    const share = subtract(upTo, given);
    given = upTo;
    return share;
  });
}

export interface PrintedLine {
  line: InvoiceValues['lines'][number];
  /** Its net amount where every line has one. Otherwise it may be with or without tax. */
  amount: string;
  rate?: string;
}

/** The lines that have an amount. */
export function printedLines({ lines }: InvoiceValues): PrintedLine[] {
  const priced = lines.filter(({ amount, netAmount }) => numberOf(amount) ?? numberOf(netAmount));
  const areNet = priced.every(({ netAmount }) => numberOf(netAmount));
  const amounts = priced.map(({ amount, netAmount }) => (areNet ? undefined : numberOf(amount)) ?? numberOf(netAmount));
  const signed = turningTo('+', amounts);
  return priced.map((line, at) => {
    const rate = numberOf(line.taxRate);
    return { line, amount: signed(amounts[at] ?? '0'), rate: rate && canonical(absolute(rate)) };
  });
}
