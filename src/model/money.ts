import Big from 'big.js';

// Money is a plain decimal string such as "-1234.50", and is never a floating-point number.

export const isDecimal = (text: string): boolean => /^-?\d+(\.\d+)?$/.test(text);

export const decimals = (amount: string): number => amount.length - (amount.indexOf('.') + 1 || amount.length);

/** The sum, with as many decimals as the most precise term. */
export function sum(terms: readonly string[]): string {
  const total = terms.reduce((soFar, term) => soFar.plus(term), Big(0));
  return total.toFixed(terms.reduce((most, term) => Math.max(most, decimals(term)), 0));
}

/** The amount with at least as many decimals as another has. */
export const padded = (amount: string, like: string): string =>
  Big(amount).toFixed(Math.max(decimals(amount), decimals(like)));

export const isZero = (amount: string): boolean => !/[1-9]/.test(amount);
export const isNegative = (amount: string): boolean => amount.startsWith('-') && !isZero(amount);
export const absolute = (amount: string): string => amount.replace('-', '');
export const negate = (amount: string): string =>
  amount.startsWith('-') || isZero(amount) ? absolute(amount) : `-${amount}`;
export const subtract = (from: string, amount: string): string => sum([from, negate(amount)]);
export const multiply = (a: string, b: string): string => Big(a).times(b).toFixed();
export const percentOf = (amount: string, rate: string): string => Big(amount).times(rate).times('0.01').toFixed();
export const rounded = (amount: string, places: number): string => Big(amount).toFixed(places);
export const quotient = (a: string, b: string, places: number): string => Big(a).div(b).toFixed(places);
export const compare = (a: string, b: string): number => Big(a).cmp(b);

/** The same string for equal amounts, however many zeros they end in. */
export const canonical = (amount: string): string =>
  isZero(amount) ? '0' : amount.includes('.') ? amount.replace(/\.?0*$/, '') : amount;
export const equal = (a: string, b: string): boolean => canonical(a) === canonical(b);

export const within = (a: string, b: string, tolerance: string): boolean => Big(a).minus(b).abs().lte(tolerance);

/** The most that rounding to the amount's printed decimals can have changed it. */
export const halfUnit = (amount: string): string => `0.${'0'.repeat(decimals(amount))}5`;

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

// The checks and the exports allow the same, so that what passes a review can be booked.

/** What one rounding to the cent may change. */
export const HALF_CENT = '0.005';
/** Net and tax that were each rounded may miss the total by this much. */
export const TOTAL_TOLERANCE = '0.02';
/** Tax that was rounded line by line may stray this far from its rate of the base, and from the sum of its parts. */
export const TAX_TOLERANCE = '0.05';
