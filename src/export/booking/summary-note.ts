import { turningTo } from '../../model/credit';
import { TAX_FIELD_NAMES, type TaxField } from '../../model/fields';
import type { InvoiceValues } from '../../model/findings';
import { numberOf } from '../../model/invoice';
import { absolute, equal, isZero } from '../../model/money';

type Row = Partial<Record<TaxField, string>>;

const isSame = (a: string | undefined, b: string | undefined): boolean =>
  a !== undefined && b !== undefined && equal(absolute(a), absolute(b));
const holdsMoney = ({ base, amount }: Row): boolean => !isZero(base ?? '0') || !isZero(amount ?? '0');

function inWords({ rate, base, amount }: Row, turn: (amount: string) => string): string {
  const on = base ? ` on ${turn(base)}` : '';
  return `${absolute(amount ?? '0')} ${rate ? `at ${rate}%` : 'at no known rate'}${on}`;
}

/**
 * Says how the exported tax rows differ from those that were reviewed: by a row, a figure, or a rate that the invoice
 * does not name. A base or a tax that only fills an empty cell is no difference. With `marksRates`, the file
 * itself shows which rates are worked out, so those get no note.
 */
export function summaryNote({ taxes, lines }: InvoiceValues, exported: Row[], marksRates = false): string | undefined {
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
  const cause = isChanged
    ? 'That differs from the tax summary in the review.'
    : 'The rate is worked out from its amounts.';
  // A base that runs against the others keeps its minus.
  const turn = turningTo(
    '+',
    rows.map(({ base }) => base),
  );
  return `Its tax is exported as ${rows.map((row) => inWords(row, turn)).join(', and ')}. ${cause}`;
}
