import { isCreditNote } from './credit';
import { AMOUNT_FIELDS, type FieldName } from './fields';
import type { InvoiceValues } from './findings';
import { numberOf, type LineItem, type Value } from './invoice';
import { absolute, isNegative, multiply, negate, sum } from './money';
import { isTakenOff } from './totals';

// The sign of each figure that is booked, exported or summed. A credit note prints its totals, lines and tax rows with
// either sign, and not all with the same.
//   - In a booking, a credit's amounts are positive, as an invoice's are, and `isCredit` tells the two apart.
//   - In a table, a bill or the library's sums, they are negative, so that a column of many documents can be added up.
//   - There, what is taken off the total, such as a discount, has the sign of the total.

type Values = Partial<Record<string, Value>>;
type Column = (string | undefined)[];
/** Gives an amount its sign. */
export type Signing = (amount: string) => string;

const asItIs: Signing = (amount) => amount;
const sumOf = (column: Column): string => sum(column.map((amount) => amount ?? '0'));

/** An invoice with a negative total is a credit too. */
export const isCredit = (invoice: Pick<InvoiceValues, 'fields'>, total = invoice.fields.total?.value ?? '0'): boolean =>
  isCreditNote(invoice) || isNegative(total);

/** For a printed column in a booking. The whole column turns, so a discount among its rows stays opposite. */
export const bookedSign = (column: Column): Signing => (isNegative(sumOf(column)) ? negate : asItIs);

/** For a printed column in a table or a sum. It too turns as a whole. */
export const summedSign = (ofCredit: boolean, column: Column): Signing =>
  ofCredit && isNegative(negate(sumOf(column))) ? negate : asItIs;

/** For a booking's amount in a table or a bill. */
export const exportedSign = (ofCredit: boolean): Signing => (ofCredit ? negate : asItIs);

/** Each of these takes the credit's sign by itself, since one document may print them either way. */
const OWN_SIGN: FieldName[] = ['subtotal', 'taxTotal', 'amountDue', 'homeSubtotal', 'homeTaxTotal', 'homeTotal'];
/** A discount for early payment is no term of the totals, but it too is printed with a minus or without. */
const TAKEN_OFF: FieldName[] = [...AMOUNT_FIELDS.filter(isTakenOff), 'earlyDiscount'];

/** The rows with the amounts that `namesIn` gives turned as the column `leader` must be to add up to a credit. */
function turned<Row extends Values>(
  rows: Row[],
  leader: string,
  namesIn: (row: Row) => string[] = () => [leader],
): Row[] {
  const turn = summedSign(
    true,
    rows.map((row) => numberOf(row[leader])),
  );
  return rows.map((row) => {
    const changed = namesIn(row).flatMap((name) => {
      const amount = numberOf(row[name]);
      return amount ? [[name, { ...row[name], value: turn(amount) }]] : [];
    });
    return { ...row, ...Object.fromEntries(changed) };
  });
}

const eachTurned = <Row extends Values>(rows: Row[], columns: string[]): Row[] =>
  columns.reduce((soFar, column) => turned(soFar, column), rows);

/** A credit note may print a minus before a line's amount alone. */
function multiplyingOut(line: LineItem): LineItem {
  const [quantity, price, amount] = [line.quantity, line.unitPrice, line.amount].map(numberOf);
  if (!line.quantity || !quantity || !price || !amount || !isNegative(multiply(multiply(quantity, price), amount)))
    return line;
  return { ...line, quantity: { ...line.quantity, value: negate(quantity) } };
}

function asCredit(invoice: InvoiceValues): InvoiceValues {
  const totals = turned([invoice.fields], 'total', () => AMOUNT_FIELDS.filter((name) => !OWN_SIGN.includes(name)));
  // One factor turns with the amount, so that each row still multiplies out.
  const lines = turned(invoice.lines, 'amount', (line) => ['amount', line.quantity ? 'quantity' : 'unitPrice']);
  return {
    ...invoice,
    fields: eachTurned(totals, OWN_SIGN)[0] ?? {},
    lines: eachTurned(lines.map(multiplyingOut), ['netAmount', 'taxAmount']),
    taxes: eachTurned(invoice.taxes, ['base', 'amount']),
  };
}

/** The invoice as a table holds it, whichever way it prints its amounts. */
export function withExportedSigns(printed: InvoiceValues, ofCredit = isCreditNote(printed)): InvoiceValues {
  const invoice = ofCredit ? asCredit(printed) : printed;
  const takenOff = TAKEN_OFF.flatMap((name) => {
    const amount = numberOf(invoice.fields[name]);
    return amount ? [[name, { ...invoice.fields[name], value: exportedSign(ofCredit)(absolute(amount)) }]] : [];
  });
  return { ...invoice, fields: { ...invoice.fields, ...Object.fromEntries(takenOff) } };
}
