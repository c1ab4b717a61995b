import type { FieldName } from './fields';
import type { Invoice, Value } from './invoice';

/** An invoice that lacks one of these needs a person, if only to leave it empty. */
export const KEY_FIELDS: ReadonlySet<FieldName> = new Set([
  'invoiceNumber',
  'issueDate',
  'total',
  'currency',
  'seller.name',
]);

const flagged = (values: Partial<Record<string, Value>>): number =>
  Object.values(values).filter((value) => value?.status === 'check').length;

/** How many of an invoice's values are flagged, or are key fields and missing. */
export const valuesToCheck = ({
  fields,
  custom = {},
  lines,
  taxes,
}: Pick<Invoice, 'fields' | 'custom' | 'lines' | 'taxes'>): number =>
  [fields, custom, ...lines, ...taxes].reduce(
    (count, values) => count + flagged(values),
    [...KEY_FIELDS].filter((field) => !fields[field]).length,
  );

/** It has no value to check and no warning. */
export const isClear = (invoice: Invoice): boolean => invoice.warnings.length === 0 && valuesToCheck(invoice) === 0;
