import { figure, message } from '../../messages/message';
import { binds } from '../../model/basis';
import {
  absolute,
  compare,
  HALF_CENT,
  isZero,
  percentOf,
  subtract,
  sum,
  TAX_TOLERANCE,
  within,
} from '../../model/money';
import { equation, percentage } from '../../model/sums-in-words';
import type { Check, Verdict } from './check';

/** Each tax is its rate of its base, to the few cents that rounding by line may cost. */
export const taxRows: Check = ({ taxes, fields: { subtotal, taxTotal } }) => {
  // Rows that do not make the invoice's tax may be an item's, or in another currency.
  const listed = absolute(sum(taxes.flatMap(({ amount }) => amount?.value ?? [])));
  const isSound =
    taxTotal?.basis?.vetoes.every((veto) => veto.name === 'inferred' || !(binds(veto) || veto.name === 'no-sum')) ??
    true;
  const areOwn = taxTotal !== undefined && isSound && within(listed, absolute(taxTotal.value), TAX_TOLERANCE);
  return taxes.flatMap(({ rate, base: printed, amount }): Verdict[] => {
    // A lone rate with no base of its own may be that of the whole net amount.
    const base = printed ?? (taxes.length === 1 ? subtotal : undefined);
    if (!rate || !base || !amount) return [];
    const expected = percentOf(absolute(base.value), rate.value);
    const share = percentage(rate.value, base.value);
    const reason = equation(share, amount.value);
    if (within(expected, absolute(amount.value), HALF_CENT))
      return isZero(rate.value) || !areOwn ? [] : [{ proves: [rate, amount], reason }];
    if (!printed || within(expected, absolute(amount.value), TAX_TOLERANCE)) return [];
    return [
      {
        doubts: [rate, base, amount],
        warning: {
          code: 'tax',
          fields: ['taxes'],
          message: message('warning.taxRow', { share, amount: figure(amount.value) }),
        },
      },
    ];
  });
};

const exceeds = (listed: string, whole: string): boolean =>
  compare(listed, whole) > 0 && !within(listed, whole, TAX_TOLERANCE);

/** Rows that hold more than all the tax are not all taxes, however well each multiplies out. Nor are rows with none of it. */
export const taxRowsSum: Check = ({ taxes, fields: { taxTotal } }) => {
  const amounts = taxes.flatMap(({ amount }) => amount ?? []);
  if (!taxTotal || amounts.length === 0) return [];
  const [listed, whole] = [absolute(sum(amounts.map(({ value }) => value))), absolute(taxTotal.value)];
  const isEmpty = isZero(listed) && exceeds(whole, listed);
  if (!exceeds(listed, whole) && !isEmpty) return [];
  const told = message(isEmpty ? 'warning.taxRowsLess' : 'warning.taxRowsMore', {
    sum: figure(listed),
    tax: figure(whole),
  });
  return [{ doubts: amounts, warning: { code: 'tax', fields: ['taxes', 'taxTotal'], message: told } }];
};

/** Bases that pass the net amount by more than this many percent are those of taxes on the same goods. */
const NEAR_MISS = '10';

/** Bases that come to a little more than all that is taxed were taken from a neighbouring column. */
export const taxBases: Check = ({ taxes, fields: { subtotal, taxTotal, total, withholding } }) => {
  const bases = taxes.flatMap(({ base }) => base ?? []);
  if (!subtotal || !taxTotal || !total || withholding || bases.length === 0) return [];
  const [listed, net] = [absolute(sum(bases.map(({ value }) => value))), absolute(subtotal.value)];
  const untaxed = subtract(absolute(total.value), absolute(taxTotal.value));
  if (!exceeds(listed, net) || !exceeds(listed, untaxed) || !within(listed, net, percentOf(net, NEAR_MISS))) return [];
  const told = message('warning.taxBases', { sum: figure(listed), net: figure(net) });
  return [{ doubts: bases, warning: { code: 'tax', fields: ['taxes', 'subtotal'], message: told } }];
};
