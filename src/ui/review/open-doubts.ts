import { english } from '../../messages/words';
import { FIELD_NAMES } from '../../model/fields';
import { isVouched, type Invoice, type Warning } from '../../model/invoice';
import { valuesToCheck } from '../../model/to-check';

/** Whoever confirms a number has just been told that its check digits fail. One that is typed may be a slip. */
const isAcceptedNumber = ({ code, message }: Warning, { fields }: Invoice): boolean =>
  code === 'check-digits' &&
  [fields.iban, fields['seller.vatId'], fields['buyer.vatId']].some(
    (number) => number?.status === 'confirmed' && number.value !== '' && message.includes(` ${number.value} `),
  );

/** Whoever has settled a value has chosen between the XML and the page. A swap only says whose it is. */
const isSettledDifference = ({ code, message }: Warning, { fields }: Invoice): boolean =>
  code === 'xml-differs' &&
  FIELD_NAMES.some(
    (field) =>
      isVouched(fields[field]) &&
      !fields[field]?.moved &&
      message.includes(` gives the ${english.t(`fieldInSentence.${field}`)} as `),
  );

export const openWarnings = (invoice: Invoice): Warning[] =>
  invoice.warnings.filter((warning) => !isAcceptedNumber(warning, invoice) && !isSettledDifference(warning, invoice));

/** Whether an approval asks first. */
export const hasOpenDoubts = (invoice: Invoice): boolean =>
  valuesToCheck(invoice) > 0 || openWarnings(invoice).length > 0;
