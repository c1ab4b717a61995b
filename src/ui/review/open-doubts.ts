import { FIELD_NAMES } from '../../model/fields';
import { isVouched, type Invoice, type Warning, type Value } from '../../model/invoice';
import { valuesToCheck } from '../../model/to-check';

/** When a person's work on a value answers a warning about it. */
const SETTLED_BY: Partial<Record<Warning['code'], (value?: Value) => boolean>> = {
  // Whoever confirms a number has just been told that its check digits fail. One that is typed may be a slip.
  'check-digits': (value) => value?.status === 'confirmed',
  // Whoever has settled a value has chosen between the XML and the page. A swap only says whose it is.
  'xml-differs': (value) => isVouched(value) && !value?.moved,
};

function isSettled({ code, fields }: Warning, invoice: Invoice): boolean {
  const values = FIELD_NAMES.filter((field) => fields.includes(field)).map((field) => invoice.fields[field]);
  return values.length > 0 && values.every((value) => SETTLED_BY[code]?.(value));
}

export const openWarnings = (invoice: Invoice): Warning[] =>
  invoice.warnings.filter((warning) => !isSettled(warning, invoice));

/** Whether an approval asks first. */
export const hasOpenDoubts = (invoice: Invoice): boolean =>
  valuesToCheck(invoice) > 0 || openWarnings(invoice).length > 0;
