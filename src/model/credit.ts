import type { Invoice } from './invoice';
import { isNegative, negate, sum } from './money';

export const isCreditNote = ({ fields }: Pick<Invoice, 'fields'>): boolean =>
  fields.documentType?.value === 'credit-note';

/**
 * A credit note prints its totals, lines and tax rows with either sign, and not all with the same. This gives what turns
 * one such column so that it adds up with `sign`. The whole column turns, so a discount among its rows stays opposite.
 */
export function turningTo(sign: '+' | '-', column: (string | undefined)[]): (amount: string) => string {
  const whole = sum(column.map((amount) => amount ?? '0'));
  return isNegative(sign === '+' ? whole : negate(whole)) ? negate : (amount) => amount;
}
