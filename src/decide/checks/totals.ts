import { figure, message } from '../../messages/message';
import { binds, flags } from '../../model/basis';
import { isEdited, type Value } from '../../model/invoice';
import { absolute, equal, isNegative, isZero, subtract, sum, TOTAL_TOLERANCE, within } from '../../model/money';
import { added, equation } from '../../model/sums-in-words';
import { EXTRAS, SETTLEMENTS, signedIn, termSetsIn } from '../../model/totals';
import type { Check, Verdict } from './check';

/** Its rival is not beaten by a sum, since that rival may have a sum of its own. */
const isContested = (value?: Value): boolean => [flags, binds].every((effect) => value?.basis?.vetoes.some(effect));

/** Net, tax and what comes between make the total. */
export const totals: Check = ({ fields }): Verdict[] => {
  const { subtotal, taxTotal, total } = fields;
  if (!subtotal || !total) return [];
  const [net, gross] = [absolute(subtotal.value), absolute(total.value)];
  const tax = taxTotal && !isZero(taxTotal.value) ? [absolute(taxTotal.value)] : [];
  const sums = termSetsIn(EXTRAS, fields).map((set) => ({
    set,
    terms: [net, ...tax, ...signedIn(set)],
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
              // Rounding may go either way, so its sign is its own.
              ...exact.set.flatMap(({ field, amount, signed }) =>
                field === 'rounding' && !equal(signed, amount.value) ? [] : amount,
              ),
            ],
            reason: equation(added(exact.terms), gross),
          },
        ]
      : [];
  if (sums.some(({ terms }) => within(sum(terms), gross, TOTAL_TOLERANCE))) return [];
  const expected = sum([net, ...tax]);
  const gap = { total: figure(gross), difference: figure(absolute(subtract(gross, expected))) };
  const told =
    tax.length > 0
      ? message('warning.totals', { sum: equation(added([net, ...tax]), expected), ...gap })
      : message('warning.untaxedTotals', { net: figure(net), ...gap });
  return [
    {
      doubts: [subtotal, taxTotal, total],
      warning: { code: 'totals', fields: ['subtotal', 'taxTotal', 'total'], message: told },
    },
  ];
};

/** A total that was never found is to check as a missing value. One that is cleared takes the other checks with it. */
export const clearedTotal: Check = ({ fields }, whole) =>
  !fields.total && isEdited(whole.fields.total)
    ? [{ doubts: [], warning: { code: 'totals', fields: ['total'], message: message('warning.noTotal') } }]
    : [];

/** The total, less what was paid or withheld, is what is due. */
export const amountDue: Check = ({ fields }): Verdict[] => {
  const { total, amountDue: due } = fields;
  if (!total || !due) return [];
  const termsOf = (set: { signed: string }[]): string[] => [absolute(total.value), ...signedIn(set)];
  const set = termSetsIn(SETTLEMENTS, fields).find((terms) =>
    equal(absolute(sum(termsOf(terms))), absolute(due.value)),
  );
  if (set)
    // Where more was paid than the total, a plain figure may be what is owed either way.
    return set.length > 0 && !isZero(due.value) && (isNegative(due.value) || !isNegative(sum(termsOf(set))))
      ? [{ proves: [due, ...set.map(({ amount }) => amount)], reason: equation(added(termsOf(set)), due.value) }]
      : [];
  if (isZero(due.value) && !fields.amountPaid) return [];
  const told = message('warning.amountDue', { due: figure(due.value), total: figure(total.value) });
  return [
    {
      doubts: [due, fields.amountPaid],
      warning: { code: 'amount-due', fields: ['amountDue', 'amountPaid'], message: told },
    },
  ];
};
