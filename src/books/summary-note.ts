import { figure, message, type Message } from '../messages/message';
import { TAX_FIELD_NAMES, type TaxField } from '../model/fields';
import type { InvoiceValues } from '../model/findings';
import { numberOf } from '../model/invoice';
import { absolute, equal, isZero } from '../model/money';
import { bookedSign, type Signing } from '../model/signs';

type Row = Partial<Record<TaxField, string>>;

const isSame = (a: string | undefined, b: string | undefined): boolean =>
  a !== undefined && b !== undefined && equal(absolute(a), absolute(b));
const holdsMoney = ({ base, amount }: Row): boolean => !isZero(base ?? '0') || !isZero(amount ?? '0');

function taxRowOf({ rate, base, amount }: Row, signed: Signing): Message {
  const tax = figure(absolute(amount ?? '0'));
  if (!base)
    return rate ? message('booking.taxAt', { tax, rate: figure(rate) }) : message('booking.taxUnrated', { tax });
  const on = { tax, base: figure(signed(base)) };
  return rate ? message('booking.taxAtOn', { ...on, rate: figure(rate) }) : message('booking.taxUnratedOn', on);
}

/**
 * Says how the exported tax rows differ from those that were reviewed: by a row, a figure, or a rate that the invoice
 * does not name. A base or a tax that only fills an empty cell is no difference. With `marksRates`, the file
 * itself shows which rates are worked out, so those get no note.
 */
export function summaryNote({ taxes, lines }: InvoiceValues, exported: Row[], marksRates = false): Message | undefined {
  const all = taxes.map((row): Row => Object.fromEntries(TAX_FIELD_NAMES.map((name) => [name, numberOf(row[name])])));
  const [shown, rows] = [all.filter(holdsMoney), exported.filter(holdsMoney)];
  const agree = (own: Row, row: Row): boolean =>
    TAX_FIELD_NAMES.every((name) => own[name] === undefined || isSame(own[name], row[name]));
  const isChanged =
    shown.length > 0 &&
    !(
      shown.every((own) => rows.some((row) => agree(own, row))) &&
      rows.every((row) => all.some((own) => (own.rate || holdsMoney(own)) && agree(own, row)))
    );
  const named = [...all.map(({ rate }) => rate), ...lines.map(({ taxRate }) => numberOf(taxRate))];
  const hasNewRate = rows.some(({ rate }) => rate && !isZero(rate) && !named.some((other) => isSame(other, rate)));
  if (rows.length === 0 || !(isChanged || (hasNewRate && !marksRates))) return undefined;
  // A base that runs against the others keeps its minus.
  const signed = bookedSign(rows.map(({ base }) => base));
  const taxRows = rows
    .map((row) => taxRowOf(row, signed))
    .reduce((first, second) => message('booking.taxRows', { first, second }));
  return message(isChanged ? 'booking.summaryDiffers' : 'booking.rateWorkedOut', { taxRows });
}
