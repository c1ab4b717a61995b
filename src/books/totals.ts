import { figure, message } from '../messages/message';
import type { AmountField } from '../model/fields';
import { numberOf } from '../model/invoice';
import { absolute, equal, isNegative, isZero, subtract, sum, TOTAL_TOLERANCE, within } from '../model/money';
import { isCredit } from '../model/signs';
import { EXTRAS, SETTLEMENTS, termSets } from '../model/totals';
import type { BookingNeeds } from './needs';
import { printedLines } from './printed-lines';

/** An invoice's amounts, positive for a credit note too: net + tax + stampDuty + rounding + withholding = owed. */
export interface Totals {
  isCredit: boolean;
  /** After discount and shipping. */
  net: string;
  tax: string;
  stampDuty: string;
  rounding: string;
  /** Negative or zero. */
  withholding: string;
  /** The total, with the rounding, stamp duty and withholding that are printed after it. Payments are not taken off. */
  owed: string;
}

type Terms = Partial<Record<AmountField, string>>;

/** The extras that are no part of the net amount. */
const { discount, shipping, ...UNTAXED } = EXTRAS;

const sumOf = (terms: Terms): string => sum(Object.values(terms));

/** Every way to put some of the printed amounts into a sum, fewest first. */
const printedTermSets = ({ invoice }: BookingNeeds, signs: Parameters<typeof termSets>[0]): Terms[] =>
  termSets(signs, (field) => [{ value: numberOf(invoice.fields[field]) ?? '0' }]).map((terms) =>
    Object.fromEntries(terms.map(({ field, signed }) => [field, signed])),
  );

/** The sum of a column, if every row has a figure in it. */
function columnSum(column: (string | undefined)[]): string | undefined {
  const figures = column.filter((figure) => figure !== undefined);
  return figures.length > 0 && figures.length === column.length ? absolute(sum(figures)) : undefined;
}

/** The terms that lead from the net amount and the tax to the total. What they miss by a cent or two is rounding. */
function termsBetween(needs: BookingNeeds, start: string, total: string): Terms | undefined {
  const all = printedTermSets(needs, EXTRAS);
  const left = (terms: Terms): string => subtract(total, sum([start, sumOf(terms)]));
  const terms = all.find((way) => isZero(left(way))) ?? all.find((way) => within(left(way), '0', TOTAL_TOLERANCE));
  return terms && { ...terms, rounding: sum([terms.rounding ?? '0', left(terms)]) };
}

function taxOf(needs: BookingNeeds, total: string): string | undefined {
  const { fields, taxes, lines } = needs.invoice;
  const subtotal = numberOf(fields.subtotal);
  const stated =
    numberOf(fields.taxTotal) ??
    columnSum(taxes.map(({ amount }) => numberOf(amount))) ??
    columnSum(lines.map(({ taxAmount }) => numberOf(taxAmount)));
  if (stated) return stated;
  const namesRate = [...taxes.map(({ rate }) => rate), ...lines.map(({ taxRate }) => taxRate)].some(
    (rate) => !isZero(numberOf(rate) ?? '0'),
  );
  return subtotal && !namesRate && termsBetween(needs, absolute(subtotal), total) ? '0' : needs.require('taxTotal');
}

/** The terms inside the total, where no net amount is printed to test them by. Undefined if nothing else settles them. */
function termsWithoutNet(needs: BookingNeeds, tax: string, total: string): Terms | undefined {
  const all = printedTermSets(needs, UNTAXED);
  const rows = columnSum(printedLines(needs.invoice).map(({ amount }) => amount));
  const bases = columnSum(needs.invoice.taxes.map(({ base }) => numberOf(base)));
  const grosses = [bases && sum([bases, tax]), rows && sum([rows, tax]), rows];
  const proven = all.find((terms) => grosses.some((gross) => gross && equal(sum([gross, sumOf(terms)]), total)));
  return proven ?? (all.some(({ stampDuty, withholding }) => stampDuty ?? withholding) ? undefined : {});
}

/** The terms between the total and the amount due that are not inside the total already. */
function termsAfter(needs: BookingNeeds, total: string, inside: Terms): Terms {
  const due = numberOf(needs.invoice.fields.amountDue);
  const open = Object.entries(SETTLEMENTS).filter(([field]) => isZero(inside[field as AmountField] ?? '0'));
  const all = printedTermSets(needs, Object.fromEntries(open));
  const { amountPaid, previousBalance, ...after } =
    all.find((terms) => due && equal(absolute(sum([total, sumOf(terms)])), absolute(due))) ?? {};
  return after;
}

/** Undefined, with the reason in `needs`, unless the amounts add up. */
export function totalsOf(needs: BookingNeeds): Totals | undefined {
  const printed = needs.require('total');
  if (printed === undefined) return undefined;
  const total = absolute(printed);
  const stated = taxOf(needs, total);
  if (stated === undefined) return undefined;
  const tax = absolute(stated);
  let inside = needs.printed('subtotal') ? undefined : termsWithoutNet(needs, tax, total);
  if (!inside) {
    const subtotal = needs.require('subtotal');
    if (subtotal === undefined) return undefined;
    inside = termsBetween(needs, sum([absolute(subtotal), tax]), total);
    if (!inside)
      return needs.refuse(
        message('booking.totalsDiffer', { net: figure(absolute(subtotal)), tax: figure(tax), total: figure(total) }),
      );
  }
  const after = termsAfter(needs, total, inside);
  const term = (field: AmountField): string => sum([inside[field] ?? '0', after[field] ?? '0']);
  const [stampDuty, rounding, withholding] = [term('stampDuty'), term('rounding'), term('withholding')];
  const owed = sum([total, sumOf(after)]);
  const net = subtract(owed, sum([tax, stampDuty, rounding, withholding]));
  if (isNegative(net))
    return needs.refuse(message('booking.taxAboveTotal', { tax: figure(tax), total: figure(total) }));
  const printedWithholding = needs.printed('withholding') ?? '0';
  if (isZero(withholding) && !isZero(printedWithholding))
    needs.note(message('booking.strayWithholding', { withholding: figure(printedWithholding) }));
  return { isCredit: isCredit(needs.invoice, printed), net, tax, stampDuty, rounding, withholding, owed };
}
