import type { FieldName } from '../model/fields';
import type { Invoice } from '../model/invoice';
import { absolute, canonical } from '../model/money';
import type { Reading } from '../model/reading';

type Findings = Pick<Reading, 'invoices' | 'damaged' | 'error'>;

/** Whether the file at `path` came with the mail whose text is at `textPath`. */
export const isAttachedTo = (textPath: string, path: string): boolean =>
  path !== textPath && path.startsWith(textPath.slice(0, textPath.lastIndexOf('/') + 1));

const isFull = ({ fields, lines }: Invoice): boolean =>
  fields.total !== undefined && (fields.taxTotal !== undefined || lines.length > 0);

const valuesOf = ({ fields }: Invoice, ...names: FieldName[]): string[] =>
  names.flatMap((name) => fields[name]?.value || []);

/** A note may give the amount due as the total, and a credit with either sign. */
const marksOf = (invoice: Invoice): string[] => [
  ...valuesOf(invoice, 'invoiceNumber').map((number) => `number ${number}`),
  ...valuesOf(invoice, 'total', 'amountDue').map((amount) => canonical(absolute(amount))),
];

/** Whether a mail's text only announces its attachments. It is an invoice if they are none, or it is plainly another. */
export function isCoveringNote(text: Findings, attachments: Findings[]): boolean {
  const attached = attachments.flatMap(({ invoices }) => invoices);
  // A file that is locked, refused, damaged or gone may well be the invoice.
  const areNone =
    attachments.length > 0 && attached.length === 0 && attachments.every(({ error, damaged }) => !error && !damaged);
  const known = new Set(attached.flatMap(marksOf).filter((mark) => mark !== '0'));
  return !text.invoices.some((own) => areNone || (isFull(own) && !marksOf(own).some((mark) => known.has(mark))));
}
