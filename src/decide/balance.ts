import type { Fields } from '../model/invoice';
import {
  absolute,
  compare,
  equal,
  HALF_CENT,
  isNegative,
  multiply,
  negate,
  subtract,
  sum,
  within,
} from '../model/money';
import { BEFORE_TAX, EXTRAS, signedIn, termSetsIn } from '../model/totals';

type Amounts<Amount> = Partial<Record<'amount' | 'netAmount', Amount>>;

/** The rows' sum beside the printed amount that it should make. */
export interface RowBalance {
  sum: string;
  target?: { field: 'subtotal' | 'total'; value: string };
  /** By how much the rows exceed the target, signs aside. A balance may hold with one: tax, discount or shipping. */
  difference?: string;
  holds: boolean;
  /** One of the two is negative and the other positive, as only a credit note may print them. */
  isOpposite?: boolean;
}

/** The roundings of n rows add up to no more than this many times √n half cents. */
const SPREAD = 3;

/** The rows' amounts, and their net amounts where they have both. */
export const amountColumns = <Amount extends { value: string }>(lines: Amounts<Amount>[]): Amount[][] =>
  (['amount', 'netAmount'] as const)
    .map((field) => lines.flatMap((line) => (line[field]?.value ? [line[field]] : [])))
    .filter((column) => column.length > 0);

const sumOf = (column: { value: string }[]): string => sum(column.map(({ value }) => value));

export const isSumOf = (column: { value: string }[], amount: string): boolean =>
  equal(absolute(sumOf(column)), absolute(amount));

export function rowBalance({ lines, fields }: { lines: Amounts<{ value: string }>[]; fields: Fields }): RowBalance {
  const printed = (field: keyof Fields): string | undefined => fields[field]?.value || undefined;
  const sums = amountColumns(lines).map(sumOf);
  const pairs = (sums.length > 0 ? sums : ['0']).flatMap((rowSum) =>
    (['subtotal', 'total'] as const).flatMap((field) => {
      const value = printed(field);
      return value
        ? { sum: rowSum, target: { field, value }, difference: subtract(absolute(rowSum), absolute(value)) }
        : [];
    }),
  );
  const [nearest] = pairs.toSorted((a, b) => compare(absolute(a.difference), absolute(b.difference)));
  if (!nearest) return { sum: sums[0] ?? '0', holds: true };
  const tax = absolute(printed('taxTotal') ?? '0');
  const between = {
    subtotal: termSetsIn(BEFORE_TAX, fields).map((set) => sum(signedIn(set))),
    // The lines may include the tax.
    total: termSetsIn({ ...BEFORE_TAX, rounding: EXTRAS.rounding }, fields).flatMap((set) => [
      sum(signedIn(set)),
      sum([tax, ...signedIn(set)]),
    ]),
  };
  // In a long table, the rows' roundings mostly cancel.
  const slack = multiply(
    HALF_CENT,
    String(Math.min(lines.length + 1, Math.ceil(SPREAD * Math.sqrt(lines.length + 1)))),
  );
  const met = [nearest, ...pairs].find(({ target, difference }) =>
    between[target.field].some((term) => within(negate(difference), term, slack)),
  );
  // Rows are more often net than gross, so a sum that fails is held against the net amount.
  const shown = met ?? pairs[0] ?? nearest;
  return { ...shown, holds: met !== undefined, isOpposite: isNegative(multiply(shown.sum, shown.target.value)) };
}
