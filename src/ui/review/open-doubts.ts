import type { Invoice, Warning } from '../../model/invoice';
import { valuesToCheck } from '../../model/to-check';

/** Whoever confirms a number has just been told that its check digits fail. One that is typed may be a slip. */
const isAnswered = ({ code, message }: Warning, { fields }: Invoice): boolean =>
  code === 'check-digits' &&
  [fields.iban, fields['seller.vatId'], fields['buyer.vatId']].some(
    (number) => number?.status === 'confirmed' && number.value !== '' && message.includes(` ${number.value} `),
  );

export const openWarnings = (invoice: Invoice): Warning[] =>
  invoice.warnings.filter((warning) => !isAnswered(warning, invoice));

/** Whether an approval asks first. */
export const hasOpenDoubts = (invoice: Invoice): boolean =>
  valuesToCheck(invoice) > 0 || openWarnings(invoice).length > 0;
