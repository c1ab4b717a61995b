import { fromShares } from '../model/box';
import type { Doubts } from '../model/doubts';
import type { FieldName } from '../model/fields';
import type { Invoice } from '../model/invoice';
import type { Page } from '../model/page';

/** An invoice that lacks one of these has not been read well. */
const MAIN: FieldName[] = ['total', 'invoiceNumber', 'issueDate', 'seller.name'];
/** What a bookkeeper posts and pays by, most important first. */
const MATTER: FieldName[] = [
  ...MAIN,
  'iban',
  'dueDate',
  'taxTotal',
  'subtotal',
  'amountDue',
  'seller.vatId',
  'paymentReference',
  'currency',
  'documentType',
  'buyer.name',
  'orderNumber',
  'customerNumber',
  'buyer.vatId',
  'uuid',
  'bic',
  'seller.email',
];

/** What is worth a second reading. */
export function doubtsOf({ fields, lines, language }: Invoice, pages: Page[]): Doubts {
  const failedRows = lines
    .flatMap((line) => [line.quantity, line.unitPrice, line.amount])
    .filter((value) => value?.status === 'check');
  const places = [...MATTER.map((field) => fields[field]), ...failedRows].flatMap((value) => {
    const page = pages.find(({ number }) => number === value?.page);
    return page && value?.box && value.source === 'ocr' && value.status !== 'verified'
      ? [{ page: page.number, box: fromShares(value.box, page) }]
      : [];
  });
  // Where the letterhead is a picture, the one party in the text is the buyer, though it passes for the seller.
  const unsureOfSeller = !fields['buyer.name'] || fields['seller.name']?.status === 'check';
  return { language, places, lacksMainField: unsureOfSeller || MAIN.some((field) => !fields[field]) };
}
