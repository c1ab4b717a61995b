import { absolute, HALF_CENT, percentOf, within } from '../../model/money';
import { equation, percentage } from '../../model/sums-in-words';
import type { Check } from './check';

/** Only a part of an invoice may bear a discount, so one that fits no total is not in doubt for that. */
export const earlyDiscount: Check = ({
  fields: { earlyDiscountRate: rate, earlyDiscount: amount, total, subtotal },
}) => {
  if (!rate || !amount) return [];
  const discount = absolute(amount.value);
  const base = [total, subtotal]
    .flatMap((whole) => (whole ? absolute(whole.value) : []))
    .find((whole) => within(percentOf(whole, rate.value), discount, HALF_CENT));
  return base ? [{ proves: [rate, amount], reason: equation(percentage(rate.value, base), discount) }] : [];
};
