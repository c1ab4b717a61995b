import { isIban, isVatNumber } from '../../locale/check-digits';
import { findVatNumbers } from '../../locale/identifiers';
import type { Check, Verdict } from './check';

export const checkDigits: Check = ({ fields }) => {
  const { iban } = fields;
  const failing = [
    ...(iban && !isIban(iban.value) ? [{ value: iban, name: 'IBAN' }] : []),
    // A PDF's own text is what is printed, valid or not; a scan's is more likely misread.
    ...[fields['seller.vatId'], fields['buyer.vatId']].flatMap((id) =>
      id &&
      id.source !== 'text' &&
      id.source !== 'xml' &&
      /^[A-Z]{2}/.test(id.value) &&
      findVatNumbers(id.value).length > 0 &&
      !isVatNumber(id.value)
        ? [{ value: id, name: 'VAT number' }]
        : [],
    ),
  ];
  return failing.map(({ value, name }): Verdict => ({
    doubts: [value],
    warning: { code: 'check-digits', message: `The check digits of the ${name} ${value.value} do not hold.` },
  }));
};
