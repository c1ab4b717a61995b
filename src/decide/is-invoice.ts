import type { Proposal } from '../model/candidate';
import type { Invoice, Value } from '../model/invoice';

/** A value with less confidence than this is no mark of an invoice. */
const FIRM = 0.5;

/** A document is an invoice if it has two of an invoice's marks, and does not call itself something else. */
export function isInvoice(
  { fields: { documentType, invoiceNumber, total, taxTotal, amountDue }, lines, warnings }: Invoice,
  proposals: Proposal[],
): boolean {
  const itemised = lines.some(({ quantity, unitPrice }) => quantity && unitPrice);
  const firm = (value?: Value): boolean => value !== undefined && (value.own ?? value).confidence >= FIRM;
  const titled = documentType?.box !== undefined || documentType?.value === 'receipt';
  const marks = [
    titled,
    firm(invoiceNumber),
    firm(total),
    firm(taxTotal) || firm(amountDue),
    itemised || (warnings.every(({ code }) => code !== 'lines-sum') && lines.length > 0),
  ];
  return (
    total?.source === 'xml' ||
    (!proposals.some(({ notAnInvoice }) => notAnInvoice) && marks.filter(Boolean).length >= 2)
  );
}
