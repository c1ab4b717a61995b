import { message } from '../messages/message';
import { findingOf, type Fields, type Value } from '../model/invoice';
import { absolute, equal, multiply, quotient, subtract, sum, TOTAL_TOLERANCE, within } from '../model/money';
import { judged, vetoed } from './status';

const roundedTo = (amount: string, step: string): string => multiply(quotient(amount, step, 0), step);

/** The fields with the rounding that leads from some of them to another, if it is the usual one. */
function withRounding(fields: Fields, from: (keyof Fields)[], to: keyof Fields, step: string): Fields | undefined {
  const terms = [...from, to].map((field) => fields[field]);
  const result = fields[to];
  // In a scan, a few cents that are missing may as well be misread.
  if (!result?.basis || !terms.every((term): term is Value => term?.source === 'text')) return undefined;
  const exact = sum(terms.slice(0, -1).map(({ value }) => absolute(value)));
  const printed = absolute(result.value);
  if (within(exact, printed, from.length > 1 ? TOTAL_TOLERANCE : '0') || !equal(roundedTo(exact, step), printed))
    return undefined;
  const rounding = judged(
    { ...findingOf(result), value: subtract(printed, exact), text: '' },
    { ...result.basis, origin: message('origin.inferred.rounding'), grounds: {}, vetoes: [{ name: 'inferred' }] },
  );
  // A sum that is made to hold proves none of its terms.
  const unproven = (from.length > 1 ? [...from, to] : [to]).flatMap((field) =>
    fields[field] ? [[field, vetoed(fields[field], { name: 'chance-sum' })]] : [],
  );
  return { ...fields, ...Object.fromEntries(unproven), rounding };
}

/** Totals in whole forints or kronor, or in five cents, often have no line for their rounding. */
export function withUsualRounding(fields: Fields, step?: string): Fields {
  const { rounding, discount, shipping, stampDuty, withholding, amountPaid, previousBalance } = fields;
  if (!step || [rounding, discount, shipping, stampDuty, withholding, amountPaid, previousBalance].some(Boolean))
    return fields;
  return (
    withRounding(fields, ['subtotal', 'taxTotal'], 'total', step) ??
    withRounding(fields, ['total'], 'amountDue', step) ??
    fields
  );
}
