import type { AmountField } from '../../model/fields';
import type { Value } from '../../model/invoice';
import { absolute, equal, isZero, subtract, sum, TOTAL_TOLERANCE, within } from '../../model/money';
import { EXTRAS, SETTLEMENTS, termSets, written } from '../../model/totals';
import type { Check, Verdict } from './check';

/** Its rival is not beaten by a sum, since that rival may have a sum of its own. */
const isContested = (value?: Value): boolean => value?.own?.status === 'check' && !value.own.provable;

/** Net, tax and what comes between make the total. */
export const totals: Check = ({ fields }): Verdict[] => {
  const { subtotal, taxTotal, total } = fields;
  if (!subtotal || !total) return [];
  const [net, gross] = [absolute(subtotal.value), absolute(total.value)];
  const tax = taxTotal && !isZero(taxTotal.value) ? [absolute(taxTotal.value)] : [];
  const present = (field: AmountField): Value[] => (fields[field] ? [fields[field]] : []);
  const sums = termSets(EXTRAS, present).map((set) => ({
    set,
    terms: [net, ...tax, ...set.map(({ signed }) => signed)],
  }));
  const exact = sums.find(({ terms }) => equal(sum(terms), gross));
  // A total that only repeats the subtotal proves no role, nor does an amount less itself.
  if (exact)
    return exact.terms.length > 1 && !isZero(gross)
      ? [
          {
            // Any two parts of a total add up to it, so one is the net amount only if the other is the tax.
            proves: [
              tax.length > 0 && isContested(taxTotal) ? undefined : subtotal,
              total,
              tax.length > 0 ? taxTotal : undefined,
              ...exact.set.map(({ amount }) => amount),
            ],
            reason: written(exact.terms, gross),
          },
        ]
      : [];
  if (sums.some(({ terms }) => within(sum(terms), gross, TOTAL_TOLERANCE))) return [];
  const expected = sum([net, ...tax]);
  const message = `The amounts do not add up: ${tax.length > 0 ? written([net, ...tax], expected) : `the net amount is ${net}`}, but the total is ${gross}, ${absolute(subtract(gross, expected))} apart.`;
  return [{ doubts: [subtotal, taxTotal, total], warning: { code: 'totals', message } }];
};

/** The total, less what was paid or withheld, is what is due. */
export const amountDue: Check = ({ fields }): Verdict[] => {
  const { total, amountDue: due } = fields;
  if (!total || !due) return [];
  const present = (field: AmountField): Value[] => (fields[field] ? [fields[field]] : []);
  const termsOf = (set: { signed: string }[]): string[] => [absolute(total.value), ...set.map(({ signed }) => signed)];
  const set = termSets(SETTLEMENTS, present).find((terms) => equal(absolute(sum(termsOf(terms))), absolute(due.value)));
  if (set)
    return set.length > 0 && !isZero(due.value)
      ? [{ proves: [due, ...set.map(({ amount }) => amount)], reason: written(termsOf(set), due.value) }]
      : [];
  if (isZero(due.value) && !fields.amountPaid) return [];
  const message = `The amount due is ${due.value}, and nothing that was read explains how it follows from the total of ${total.value}.`;
  return [{ doubts: [due, fields.amountPaid], warning: { code: 'amount-due', message } }];
};
