import { isCustom, type FieldKey, type FieldName } from './fields';
import type { Invoice, Value } from './invoice';

/** An invoice that lacks one of these needs a person, if only to leave it empty. */
export const KEY_FIELDS: ReadonlySet<FieldName> = new Set([
  'invoiceNumber',
  'issueDate',
  'total',
  'currency',
  'seller.name',
]);

export const isKeyField = (field: FieldKey): boolean => !isCustom(field) && KEY_FIELDS.has(field);

/** Nothing is booked, paid or matched by these. A doubt about one is shown and exported, but holds up no approval. */
export const MINOR_FIELDS: ReadonlySet<string> = new Set<FieldName>([
  'paymentMethod',
  'paymentTerms',
  'seller.address',
  'seller.activityCode',
  'seller.registry',
  'seller.contact',
  'seller.email',
  'seller.phone',
  'seller.fax',
  'seller.website',
  'buyer.address',
  'buyer.contact',
  'buyer.email',
  'buyer.phone',
  'delivery.name',
  'delivery.address',
  'citedInvoiceNumber',
  'citedInvoiceDate',
  'homeSubtotal',
  'earlyDiscountRate',
  'earlyDiscount',
  'earlyDiscountDate',
]);

type Values = Pick<Invoice, 'fields' | 'custom' | 'lines' | 'taxes'>;

export const flaggedIn = <Name extends string>(values: Partial<Record<Name, Value>>): Name[] =>
  (Object.keys(values) as Name[]).filter((name) => values[name]?.status === 'check');

export const missingKeyFields = ({ fields }: Values): FieldName[] => [...KEY_FIELDS].filter((field) => !fields[field]);

/** The minor fields that are flagged. */
export const minorDoubts = ({ fields }: Values): FieldName[] =>
  flaggedIn(fields).filter((field) => MINOR_FIELDS.has(field));

/** How many of an invoice's values are flagged, or are key fields and missing. */
export function doubtsIn(invoice: Values): number {
  const { fields, custom = {}, lines, taxes } = invoice;
  return [fields, custom, ...lines, ...taxes].reduce(
    (count, values) => count + flaggedIn<string>(values).length,
    missingKeyFields(invoice).length,
  );
}

/** How many of its doubts need a person. */
export const valuesToCheck = (invoice: Values): number => doubtsIn(invoice) - minorDoubts(invoice).length;

/** It has no value to check and no warning. */
export const isClear = (invoice: Values & Pick<Invoice, 'warnings'>): boolean =>
  invoice.warnings.length === 0 && valuesToCheck(invoice) === 0;
