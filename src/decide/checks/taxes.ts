import { absolute, compare, isZero, percentOf, sum, within } from '../../model/money';
import { HALF_CENT, TAX_TOLERANCE } from '../equations';
import type { Check, Verdict } from './check';

/** Each tax is its rate of its base, to the few cents that rounding by line may cost. */
export const taxRows: Check = ({ taxes, fields: { subtotal } }) =>
  taxes.flatMap(({ rate, base: printed, amount }): Verdict[] => {
    // A lone rate with no base of its own may be that of the whole net amount.
    const base = printed ?? (taxes.length === 1 ? subtotal : undefined);
    if (!rate || !base || !amount) return [];
    const expected = percentOf(absolute(base.value), rate.value);
    const reason = `${rate.value}% of ${base.value} = ${amount.value}`;
    if (within(expected, absolute(amount.value), HALF_CENT))
      return isZero(rate.value) ? [] : [{ proves: [rate, amount], reason }];
    if (!printed || within(expected, absolute(amount.value), TAX_TOLERANCE)) return [];
    return [
      {
        doubts: [rate, base, amount],
        warning: { code: 'tax', message: `${rate.value}% of ${base.value} is not ${amount.value}.` },
      },
    ];
  });

/** Rows that hold more than all the tax are not all taxes, however well each multiplies out. */
export const taxRowsSum: Check = ({ taxes, fields: { taxTotal } }) => {
  const amounts = taxes.flatMap(({ amount }) => amount ?? []);
  if (!taxTotal || amounts.length === 0) return [];
  const [listed, whole] = [absolute(sum(amounts.map(({ value }) => value))), absolute(taxTotal.value)];
  if (compare(listed, whole) <= 0 || within(listed, whole, TAX_TOLERANCE)) return [];
  const message = `The tax summary comes to ${listed}, which is more than the tax of ${whole}.`;
  return [{ doubts: amounts, warning: { code: 'tax', message } }];
};
