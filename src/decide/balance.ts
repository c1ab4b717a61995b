import type { Fields, Invoice } from '../model/invoice';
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
/** Rows that miss the total by no more than this share of the tax have gross prices. */
const NEAR = '0.25';

/** The rows' amounts, and their net amounts where they have both. */
export const amountColumns = <Amount extends { value: string }>(lines: Amounts<Amount>[]): Amount[][] =>
  (['amount', 'netAmount'] as const)
    .map((field) => lines.flatMap((line) => (line[field]?.value ? [line[field]] : [])))
    .filter((column) => column.length > 0);

const sumOf = (column: { value: string }[]): string => sum(column.map(({ value }) => value));

export const isSumOf = (column: { value: string }[], amount: string): boolean =>
  equal(absolute(sumOf(column)), absolute(amount));

type Summed = Pick<Invoice, 'fields' | 'held'> & { lines: Amounts<{ value: string }>[] };

/** The balances of the gross and the net amounts, where the rows have both. */
export function columnBalances(invoice: Summed): RowBalance[] {
  const [gross, net] = amountColumns(invoice.lines);
  return gross && net ? [balanceOf(invoice, [gross], 'total'), balanceOf(invoice, [net], 'subtotal')] : [];
}

/** Of rows with net and gross amounts, either column may make the sum, unless both did before an edit. */
export function rowBalance(invoice: Summed): RowBalance {
  const { lines, held } = invoice;
  const broken = held?.bothColumns && columnBalances(invoice).find(({ holds }) => !holds);
  const columns = amountColumns(lines);
  const isGross = columns.length > 1 && columns[0]?.length === columns[1]?.length;
  return broken ?? balanceOf(invoice, columns, isGross ? 'total' : held?.lines);
}

/** `meant` is what the first column should make, where that is known. */
function balanceOf(
  { lines, fields }: Summed,
  columns: { value: string }[][],
  meant?: 'subtotal' | 'total',
): RowBalance {
  const printed = (field: keyof Fields): string | undefined => fields[field]?.value || undefined;
  const sums = columns.map(sumOf);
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
  // Rows are more often net than gross, so a sum that fails is held against the net amount, unless it is near the total.
  const isNear = within(nearest.difference, '0', multiply(tax, NEAR));
  const shown = met ?? pairs.find(({ target }) => target.field === meant) ?? (isNear ? nearest : (pairs[0] ?? nearest));
  return { ...shown, holds: met !== undefined, isOpposite: isNegative(multiply(shown.sum, shown.target.value)) };
}
