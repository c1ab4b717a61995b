import { FIELDS, LINE_FIELD_NAMES, LINE_FIELDS, TAX_FIELD_NAMES, TAX_FIELDS, type FieldKind } from '../model/fields';
import { valueAt, type Invoice, type Slot, type Value } from '../model/invoice';
import { FIELD_GROUPS, KEY_FIELDS } from './field-groups';

export const slotKey = (slot: Slot): string =>
  slot.part === 'fields' ? slot.field : `${slot.part}.${slot.row}.${slot.field}`;

export const sameSlot = (a: Slot | undefined, b: Slot): boolean => a !== undefined && slotKey(a) === slotKey(b);

export function kindOf(slot: Slot): FieldKind {
  if (slot.part === 'fields') return FIELDS[slot.field];
  return slot.part === 'lines' ? LINE_FIELDS[slot.field] : TAX_FIELDS[slot.field];
}

export const isNumeric = (slot: Slot): boolean => ['amount', 'number'].includes(kindOf(slot));

/** Every slot of an invoice, filled or not, in the order of review. */
export function slotsOf({ lines, taxes }: Invoice): Slot[] {
  return [
    ...FIELD_GROUPS.flatMap(({ fields }) => fields.map((field): Slot => ({ part: 'fields', field }))),
    ...taxes.flatMap((_, row) => TAX_FIELD_NAMES.map((field): Slot => ({ part: 'taxes', row, field }))),
    ...lines.flatMap((_, row) => LINE_FIELD_NAMES.map((field): Slot => ({ part: 'lines', row, field }))),
  ];
}

/** A key field that was not found, and that no person has left empty on purpose. */
export const isMissing = (slot: Slot, value: Value | undefined): boolean =>
  !value && slot.part === 'fields' && KEY_FIELDS.has(slot.field);

function needsCheck(invoice: Invoice, slot: Slot): boolean {
  const value = valueAt(invoice, slot);
  return value?.status === 'check' || isMissing(slot, value);
}

export const countToCheck = (invoices: Invoice[]): number =>
  invoices.flatMap((invoice) => slotsOf(invoice).filter((slot) => needsCheck(invoice, slot))).length;

/** The first value to check after `current`, going round to the start. */
export function nextToCheck(invoice: Invoice, current?: Slot): Slot | undefined {
  const slots = slotsOf(invoice);
  const start = slots.findIndex((slot) => sameSlot(current, slot)) + 1;
  return [...slots.slice(start), ...slots.slice(0, start)].find((slot) => needsCheck(invoice, slot));
}
