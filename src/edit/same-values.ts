import { customKey, type FieldKey } from '../model/fields';
import { kindOf, type Finding, type Invoice, type Slot, type Value } from '../model/invoice';
import { canonical, isDecimal } from '../model/money';
import { cellSlot, type CellField, type Part, type Row } from './cells';

/** A spreadsheet writes 40.00 as 40, and a cleared value says as little as a missing one. */
const meaningOf = (slot: Slot, { value = '' }: Partial<Finding> = {}): string =>
  ['amount', 'number'].includes(kindOf(slot)) && isDecimal(value) ? canonical(value) : value;

export const isSameValue = (slot: Slot, one?: Finding, other?: Finding): boolean =>
  meaningOf(slot, one) === meaningOf(slot, other);

type Values = Partial<Record<string, Value>>;

const agree = (slotOf: (name: string) => Slot, some: Values = {}, others: Values = {}): boolean =>
  some === others ||
  Object.keys({ ...some, ...others }).every((name) => isSameValue(slotOf(name), some[name], others[name]));

function haveSameRows(a: Invoice, b: Invoice, part: Part): boolean {
  const [some, others]: [Row[], Row[]] = [a[part], b[part]];
  return (
    some.length === others.length &&
    some.every((row, at) => agree((name) => cellSlot(part, at, name as CellField), row, others[at]))
  );
}

/** Whether two invoices say the same, whatever their statuses. */
export const haveSameValues = (a: Invoice, b: Invoice): boolean =>
  agree((name) => ({ part: 'fields', field: name as FieldKey }), a.fields, b.fields) &&
  agree((name) => ({ part: 'fields', field: customKey(name) }), a.custom, b.custom) &&
  haveSameRows(a, b, 'lines') &&
  haveSameRows(a, b, 'taxes');

/** What an edit leaves of an invoice. It is to check again only if a value has changed. */
export const revised = (before: Invoice, after: Invoice): Invoice =>
  haveSameValues(before, after) ? after : { ...after, state: undefined, approvedAt: undefined };
