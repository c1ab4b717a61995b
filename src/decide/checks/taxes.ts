import { figure, message } from '../../messages/message';
import { binds } from '../../model/basis';
import { isEdited, type HeldSums, type Invoice, type Value } from '../../model/invoice';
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
import { BEFORE_TAX, signedIn, termSetsIn } from '../../model/totals';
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

const columnOf = ({ taxes }: Invoice, field: 'base' | 'amount'): Value[] => taxes.flatMap((row) => row[field] ?? []);
const sumOf = (column: Value[]): string => absolute(sum(column.map(({ value }) => value)));

/** What the bases may add up to: the net amount, with what is taxed beside it or without, or else the total less its tax. */
function taxedAmounts({ fields }: Invoice): string[] {
  const { subtotal, taxTotal, total } = fields;
  return [
    ...(subtotal ? termSetsIn(BEFORE_TAX, fields).map((set) => sum([absolute(subtotal.value), ...signedIn(set)])) : []),
    ...(total && taxTotal ? [subtract(absolute(total.value), absolute(taxTotal.value))] : []),
  ];
}

/** The sums of the tax summary that hold. */
export function taxSumsOf(invoice: Invoice): Pick<HeldSums, 'taxAmounts' | 'taxBases'> {
  const makes = (column: Value[], targets: string[]): boolean =>
    column.length > 0 && targets.some((target) => within(sumOf(column), target, TAX_TOLERANCE));
  const { taxTotal } = invoice.fields;
  return {
    ...(taxTotal && makes(columnOf(invoice, 'amount'), [absolute(taxTotal.value)]) && { taxAmounts: true }),
    ...(makes(columnOf(invoice, 'base'), taxedAmounts(invoice)) && { taxBases: true }),
  };
}

/**
 * Rows that hold more than all the tax are not all taxes, however well each multiplies out. Nor are rows with none of
 * it. A printed summary may leave a tax out, but an edit must not.
 */
export const taxRowsSum: Check = (invoice, { fields }) => {
  const amounts = columnOf(invoice, 'amount');
  const mustHold = invoice.held?.taxAmounts || amounts.some(isEdited);
  const tax = invoice.fields.taxTotal?.value ?? (isEdited(fields.taxTotal) ? '0' : undefined);
  if (tax === undefined || (amounts.length === 0 && !mustHold)) return [];
  const [listed, whole] = [sumOf(amounts), absolute(tax)];
  const isShort = (mustHold || isZero(listed)) && exceeds(whole, listed);
  if (!exceeds(listed, whole) && !isShort) return [];
  const told = message(isShort ? 'warning.taxRowsLess' : 'warning.taxRowsMore', {
    sum: figure(listed),
    tax: figure(whole),
  });
  // What is missing casts no doubt on the rows that are there.
  const doubts = isShort && mustHold ? [] : amounts;
  return [{ doubts, warning: { code: 'tax', fields: ['taxes', 'taxTotal'], message: told } }];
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

/** Bases that made the net amount go on making it. */
export const editedTaxBases: Check = (invoice, whole) => {
  const [bases, [net]] = [columnOf(invoice, 'base'), taxedAmounts(invoice)];
  if (!invoice.held?.taxBases || !net || bases.length === 0) return [];
  if (taxSumsOf(invoice).taxBases || taxBases(invoice, whole).length > 0) return [];
  const isShort = exceeds(net, sumOf(bases));
  // A row with no base has the rest. Two taxes may be on the same goods, and their own sums check them.
  const isExplained = isShort
    ? invoice.taxes.some(({ base, amount }) => amount && !base)
    : invoice.taxes.every(({ rate, base, amount }) => !base || (rate && amount && !isZero(amount.value)));
  if (isExplained) return [];
  const told = message(isShort ? 'warning.taxBasesLess' : 'warning.taxBases', {
    sum: figure(sumOf(bases)),
    net: figure(net),
  });
  return [{ doubts: [], warning: { code: 'tax', fields: ['taxes', 'subtotal'], message: told } }];
};

/** A row that is typed without its tax is part of no sum, so no other check sees it. */
export const wholeTaxRows: Check = ({ taxes }, whole) =>
  taxes.flatMap(({ rate, base, amount }, at): Verdict[] => {
    const isTouched = Object.values(whole.taxes[at] ?? {}).some(isEdited);
    // A lone rate has all the tax, and a rate of nought has none.
    const lacksTax = rate && !amount && !isZero(rate.value) && taxes.length > 1;
    const lacksRate = base && !rate && !amount;
    if (!isTouched || (!lacksTax && !lacksRate)) return [];
    const told = message('warning.taxRowLacks', { row: at + 1, lacking: lacksTax ? 'amount' : 'rate' });
    return [{ doubts: [], warning: { code: 'tax', fields: ['taxes'], message: told } }];
  });
