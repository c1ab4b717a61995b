import { FIELDS, type FieldName } from '../model/fields';
import type { Value } from '../model/invoice';
import { isNegative, isZero, negate, sum } from '../model/money';
import type { InvoiceValues } from './json';

type Values = Partial<Record<string, Value>>;

/** Each of these takes the credit's sign by itself, since one document may print them either way. */
const TOTALS: FieldName[] = ['subtotal', 'taxTotal', 'total', 'amountDue'];
const EXTRAS = (Object.keys(FIELDS) as FieldName[]).filter(
  (name) => FIELDS[name] === 'amount' && !TOTALS.includes(name),
);

const numberOf = (value?: Value): string => (value && /^-?\d+(\.\d+)?$/.test(value.value) ? value.value : '0');

const addsToSpend = (values: (Value | undefined)[]): boolean => {
  const whole = sum(values.map(numberOf));
  return !isNegative(whole) && !isZero(whole);
};

const flipped = <Row extends Values>(row: Row, names: string[]): Row => ({
  ...row,
  ...Object.fromEntries(
    names.flatMap((name) => {
      const value = row[name];
      return value && !isZero(numberOf(value)) ? [[name, { ...value, value: negate(value.value) }]] : [];
    }),
  ),
});

/** The rows with each of these columns flipped that adds up to more than nothing. */
const credited = <Row extends Values>(rows: Row[], names: string[]): Row[] => {
  const positive = names.filter((name) => addsToSpend(rows.map((row) => row[name])));
  return rows.map((row) => flipped(row, positive));
};

/** A credit note with negative amounts, whichever way it prints them, so that a column of many documents can be summed. */
export function withCreditSign(invoice: InvoiceValues): InvoiceValues {
  if (invoice.fields.documentType?.value !== 'credit-note') return invoice;
  const { fields, lines, taxes } = invoice;
  const positiveTotals = TOTALS.filter((name) => addsToSpend([fields[name]]));
  // One factor turns with the amount, so that each row still multiplies out.
  const factored = addsToSpend(lines.map(({ amount }) => amount))
    ? lines.map((line) => flipped(line, [line.quantity ? 'quantity' : 'unitPrice']))
    : lines;
  return {
    ...invoice,
    fields: flipped(fields, [...positiveTotals, ...(positiveTotals.includes('total') ? EXTRAS : [])]),
    lines: credited(factored, ['amount', 'netAmount', 'taxAmount']),
    taxes: credited(taxes, ['base', 'amount']),
  };
}
