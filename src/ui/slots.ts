import { customKey, isCustom, LINE_FIELD_NAMES, TAX_FIELD_NAMES } from '../model/fields';
import { kindOf, type Invoice, type Slot, type Status, type Value } from '../model/invoice';
import { KEY_FIELDS, MINOR_FIELDS, missingKeyFields } from '../model/to-check';
import { FIELD_GROUPS } from './field-groups';

/** It is also a part of ids, which a custom field's name could break with a space. */
export const slotKey = (slot: Slot): string =>
  slot.part === 'fields' ? encodeURIComponent(slot.field) : `${slot.part}.${slot.row}.${slot.field}`;

export const sameSlot = (a: Slot | undefined, b: Slot): boolean => a !== undefined && slotKey(a) === slotKey(b);

export const isNumeric = (slot: Slot): boolean => ['amount', 'number'].includes(kindOf(slot));

const FORM_ORDER = FIELD_GROUPS.flatMap(({ fields }) => fields);

/** The slots whose value passes a test, in the order of review. A long invoice has too many to list them all. */
export function slotsWhere({ fields, custom = {}, lines, taxes }: Invoice, test: (value: Value) => boolean): Slot[] {
  const slots: Slot[] = [];
  const passes = (value?: Value): boolean => value !== undefined && test(value);
  for (const field of FORM_ORDER) if (passes(fields[field])) slots.push({ part: 'fields', field });
  for (const name of Object.keys(custom).sort())
    if (passes(custom[name])) slots.push({ part: 'fields', field: customKey(name) });
  taxes.forEach((values, row) => {
    for (const field of TAX_FIELD_NAMES) if (passes(values[field])) slots.push({ part: 'taxes', row, field });
  });
  lines.forEach((values, row) => {
    for (const field of LINE_FIELD_NAMES) if (passes(values[field])) slots.push({ part: 'lines', row, field });
  });
  return slots;
}

function compareSlots(a: Slot, b: Slot): number {
  const rank = (slot: Slot): [number, number, number] => {
    if (slot.part === 'fields') return isCustom(slot.field) ? [0, 1, 0] : [0, 0, FORM_ORDER.indexOf(slot.field)];
    return slot.part === 'taxes'
      ? [1, slot.row, TAX_FIELD_NAMES.indexOf(slot.field)]
      : [2, slot.row, LINE_FIELD_NAMES.indexOf(slot.field)];
  };
  const [first, second] = [rank(a), rank(b)];
  return (
    first[0] - second[0] ||
    first[1] - second[1] ||
    first[2] - second[2] ||
    Number(a.field > b.field) - Number(a.field < b.field)
  );
}

/** A key field that was not found is to check, until a person fills it or leaves it empty on purpose. */
export const statusOf = (slot: Slot, value: Value | undefined): Status | undefined =>
  value?.status ??
  (slot.part === 'fields' && !isCustom(slot.field) && KEY_FIELDS.has(slot.field) ? 'check' : undefined);

/** The panel asks each time that it is drawn, and an invoice never changes in place. */
const listed = new WeakMap<Invoice, Slot[]>();

function slotsInDoubt(invoice: Invoice): Slot[] {
  const slots =
    listed.get(invoice) ??
    [
      ...missingKeyFields(invoice).map((field): Slot => ({ part: 'fields', field })),
      ...slotsWhere(invoice, ({ status }) => status === 'check'),
    ].sort(compareSlots);
  listed.set(invoice, slots);
  return slots;
}

/** The first of `slots` after `current`, going round to the start. */
const nextAmong = (slots: Slot[], current?: Slot): Slot | undefined =>
  (current && slots.find((slot) => compareSlots(slot, current) > 0)) ?? slots[0];

export const isMinor = ({ part, field }: Slot): boolean => part === 'fields' && MINOR_FIELDS.has(field);

/** A status as it is shown: a minor doubt has a quieter mark than a value to check. */
export type ShownStatus = Status | 'minor';

/** In the order of the legend. */
export const SHOWN_STATUSES: ShownStatus[] = ['verified', 'likely', 'check', 'minor', 'confirmed', 'edited'];

export const shownStatus = (slot: Slot, status: Status): ShownStatus =>
  status === 'check' && isMinor(slot) ? 'minor' : status;

export const nextToCheck = (invoice: Invoice, current?: Slot): Slot | undefined =>
  nextAmong(
    slotsInDoubt(invoice).filter((slot) => !isMinor(slot)),
    current,
  );

/** The next value to check, or else the next minor doubt. */
export const nextInDoubt = (invoice: Invoice, current?: Slot): Slot | undefined =>
  nextToCheck(invoice, current) ?? nextAmong(slotsInDoubt(invoice), current);
