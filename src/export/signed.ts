import { isCreditNote, turningTo } from '../model/credit';
import { FIELD_NAMES, FIELDS, type FieldName } from '../model/fields';
import type { InvoiceValues } from '../model/findings';
import { numberOf, type LineItem, type Value } from '../model/invoice';
import { isNegative, multiply, negate } from '../model/money';

type Values = Partial<Record<string, Value>>;

/** Each of these takes the credit's sign by itself, since one document may print them either way. */
const OWN_SIGN: FieldName[] = ['subtotal', 'taxTotal', 'amountDue'];
const AMOUNTS = FIELD_NAMES.filter((name) => FIELDS[name] === 'amount');

/** The rows with the amounts that `namesIn` gives turned as the column `leader` must be to add up to a credit. */
function turned<Row extends Values>(
  rows: Row[],
  leader: string,
  namesIn: (row: Row) => string[] = () => [leader],
): Row[] {
  const turn = turningTo(
    '-',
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

/** A credit note with negative amounts, whichever way it prints them, so that a column of many documents can be summed. */
export function withCreditSign(invoice: InvoiceValues, isCredit = isCreditNote(invoice)): InvoiceValues {
  if (!isCredit) return invoice;
  const totals = turned([invoice.fields], 'total', () => AMOUNTS.filter((name) => !OWN_SIGN.includes(name)));
  // One factor turns with the amount, so that each row still multiplies out.
  const lines = turned(invoice.lines, 'amount', (line) => ['amount', line.quantity ? 'quantity' : 'unitPrice']);
  return {
    ...invoice,
    fields: eachTurned(totals, OWN_SIGN)[0] ?? {},
    lines: eachTurned(lines.map(multiplyingOut), ['netAmount', 'taxAmount']),
    taxes: eachTurned(invoice.taxes, ['base', 'amount']),
  };
}
