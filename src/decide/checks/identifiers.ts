import { isIban } from '../../locale/check-digits';
import { findVatNumbers } from '../../locale/identifiers';
import { isVatNumber } from '../../locale/national-numbers';
import { message } from '../../messages/message';
import type { Value } from '../../model/invoice';
import type { Check, Verdict } from './check';

/** A PDF's own text is what is printed, valid or not; a scan's is more likely misread. */
const isFailingVatNumber = ({ value, source }: Value): boolean =>
  source !== 'text' &&
  source !== 'xml' &&
  /^[A-Z]{2}/.test(value) &&
  findVatNumbers(value).length > 0 &&
  !isVatNumber(value);

export const checkDigits: Check = ({ fields }) =>
  (['iban', 'seller.vatId', 'buyer.vatId'] as const).flatMap((field): Verdict[] => {
    const found = fields[field];
    if (!found || (field === 'iban' ? isIban(found.value) : !isFailingVatNumber(found))) return [];
    const told = message(field === 'iban' ? 'warning.ibanDigits' : 'warning.vatDigits', { number: found.value });
    return [{ doubts: [found], warning: { code: 'check-digits', fields: [field], message: told } }];
  });
