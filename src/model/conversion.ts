import { absolute, compare, halfUnit, isZero, multiply, quotient, sum, within } from './money';

/** What rounding both amounts to the cent may change, and the most that rounding a rate may, as a share. */
const [CENT, RATE_SLACK] = ['0.011', '0.001'];
const PLACES = 10;

/** What a unit of one currency may be in the other, whichever way the rate is quoted: for one, for a hundred, or the other way round. */
const factorsOf = (rate: string): string[] =>
  isZero(rate) ? [] : [rate, multiply(rate, '0.01'), quotient('1', rate, PLACES)];

/** The factor by which one amount is another at a rate, signs aside. Each may be rounded, and so may the rate. */
export function factorBetween(from: string, to: string, rate: string): string | undefined {
  if (isZero(from) || isZero(to) || isZero(rate)) return undefined;
  const rounding = quotient(halfUnit(rate), rate, PLACES);
  const slack = multiply(absolute(to), compare(rounding, RATE_SLACK) < 0 ? rounding : RATE_SLACK);
  return factorsOf(rate).find((factor) =>
    within(
      multiply(absolute(from), factor),
      absolute(to),
      sum([slack, halfUnit(to), multiply(CENT, sum(['1', factor]))]),
    ),
  );
}
