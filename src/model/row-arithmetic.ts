import { figure, message, type Message } from '../messages/message';
import type { LineField } from './fields';
import { absolute, halfUnit, isZero, multiply, percentOf, subtract, sum, within } from './money';
import { equation, times } from './sums-in-words';

type RowFigures = Partial<Record<LineField, string>>;

export const figuresOf = (line: Partial<Record<LineField, { value: string }>>): RowFigures =>
  Object.fromEntries(Object.entries(line).map(([field, cell]) => [field, cell?.value]));

/** What rounding the product to a cent may change. */
const CENT = '0.011';

const DISCOUNT_UNITS = ['percent', 'amount', 'amount-each'] as const;
export type DiscountUnit = (typeof DISCOUNT_UNITS)[number];

interface Step {
  value: string;
  told: Message;
  fields: LineField[];
  discountUnit?: DiscountUnit;
}

interface RowProof {
  /** "3 × 4.50 = 13.50" */
  sum: Message;
  fields: LineField[];
  /** Where the discount takes part. */
  discountUnit?: DiscountUnit;
  /** It holds to the last printed digit, not only within what rounding the price allows. */
  exact: boolean;
}

/** How a row multiplies out, with its discount in the first of `units` that fits. */
export function rowProof(row: RowFigures, units: readonly DiscountUnit[] = DISCOUNT_UNITS): RowProof | undefined {
  const { quantity, unitPrice, discount, taxRate, taxAmount } = row;
  if (!quantity || !unitPrice) return undefined;
  const product = absolute(multiply(quantity, unitPrice));
  const steps: Step[] = [{ value: product, told: times(quantity, unitPrice), fields: ['quantity', 'unitPrice'] }];
  const extend = (
    field: LineField,
    options: (value: string) => [string, (before: Message) => Message, DiscountUnit?][],
  ): unknown =>
    steps.push(
      ...steps.flatMap((step) =>
        options(step.value).map(([value, after, discountUnit = step.discountUnit]) => ({
          value,
          told: after(step.told),
          fields: [...step.fields, field],
          discountUnit,
        })),
      ),
    );
  if (discount && !isZero(discount)) {
    const off = absolute(discount);
    const taken = {
      percent: percentOf(product, off),
      amount: off,
      'amount-each': multiply(absolute(quantity), off),
    };
    extend('discount', (value) =>
      units.map((unit) => [
        subtract(value, taken[unit]),
        (before) => message(`sum.less.${unit}`, { before, term: figure(off) }),
        unit,
      ]),
    );
  }
  if (taxRate && !isZero(taxRate))
    extend('taxRate', (value) => [
      [
        sum([value, percentOf(value, taxRate)]),
        (before) => message('sum.plusPercent', { before, term: figure(taxRate) }),
      ],
    ]);
  else if (taxAmount && !isZero(taxAmount))
    extend('taxAmount', (value) => [
      [
        sum([value, absolute(taxAmount)]),
        (before) => message('sum.plus', { before, term: figure(absolute(taxAmount)) }),
      ],
    ]);
  // A price printed to the cent may have had more decimals: 1024 at a printed 0.01 may cost 12.44.
  const tolerance = unitPrice.includes('.') ? sum([CENT, multiply(absolute(quantity), halfUnit(unitPrice))]) : CENT;
  for (const field of ['netAmount', 'amount'] as const) {
    const amount = row[field];
    const step = amount && steps.find(({ value }) => within(value, absolute(amount), tolerance));
    if (step)
      return {
        sum: equation(step.told, amount),
        fields: [...step.fields, field],
        discountUnit: step.discountUnit,
        exact: within(step.value, absolute(amount), halfUnit(amount)),
      };
  }
  return undefined;
}

/** Whether a row multiplies out. */
export const isProven = (line: Parameters<typeof figuresOf>[0]): boolean => rowProof(figuresOf(line)) !== undefined;
