import { fold } from '../locale/text';
import type { FieldName } from '../model/fields';
import { numberOf, type Invoice } from '../model/invoice';
import { absolute, canonical, sum } from '../model/money';
import type { Reading } from '../model/reading';

type Findings = Pick<Reading, 'invoices'>;

/** A note may cite any of these, and it is then read as the note's own number. */
const REFERENCES: FieldName[] = ['invoiceNumber', 'orderNumber', 'customerNumber', 'paymentReference'];
/** A note may give the amount due as the total. */
const AMOUNTS: FieldName[] = ['total', 'amountDue'];

/** Whether the file at `path` came with the mail whose text is at `textPath`. */
export const isAttachedTo = (textPath: string, path: string): boolean =>
  path !== textPath && path.startsWith(textPath.slice(0, textPath.lastIndexOf('/') + 1));

const isFull = ({ fields, lines }: Invoice): boolean =>
  fields.total !== undefined && (fields.taxTotal !== undefined || lines.length > 0);

const codeAt = ({ fields }: Invoice, field: FieldName): string => fold(fields[field]?.value ?? '');

/** What the invoices come to together. A credit may be written with either sign. */
const amountsOf = (...invoices: Invoice[]): string[] =>
  AMOUNTS.map((field) => sum(invoices.flatMap(({ fields }) => numberOf(fields[field]) ?? [])))
    .map((amount) => canonical(absolute(amount)))
    .filter((amount) => amount !== '0');

/** Two numbers that differ make two invoices, whatever their totals: a subscription costs the same each month. */
function repeats(own: Invoice, attached: Invoice[]): boolean {
  const [number, amounts] = [codeAt(own, 'invoiceNumber'), amountsOf(own)];
  const costsAs = (...others: Invoice[]): boolean => amountsOf(...others).some((amount) => amounts.includes(amount));
  if (!number) return costsAs(...attached) || attached.some((other) => costsAs(other));
  return attached.some((other) =>
    costsAs(other)
      ? !codeAt(other, 'invoiceNumber') || REFERENCES.some((field) => codeAt(other, field) === number)
      : codeAt(other, 'invoiceNumber') === number && !isFull(own),
  );
}

/**
 * Whether a mail's text only announces its attachments. That takes an attached invoice that was read: of a file that
 * is locked, refused or gone, nothing is known. A text that is kept in vain is seen, and one that is dropped is not.
 */
export function isCoveringNote(text: Findings, attachments: Findings[]): boolean {
  const attached = attachments.flatMap(({ invoices }) => invoices);
  return attached.length > 0 && text.invoices.every((own) => repeats(own, attached));
}
