import { message } from '../messages/message';
import type { FileDocument, Invoice, Joined } from '../model/invoice';
import type { Reading, SetAside } from '../model/reading';

export type { FileDocument };

export const isInvoice = (document: FileDocument | undefined): document is Invoice =>
  document !== undefined && 'fields' in document;

/** The invoice that a document is, or that waits in it. */
export const invoiceIn = (document: FileDocument): Invoice | undefined =>
  isInvoice(document) ? document : document.invoice;

export function withInvoice(document: FileDocument, change: (invoice: Invoice) => Invoice): FileDocument {
  if (isInvoice(document)) return change(document);
  return document.invoice ? { ...document, invoice: change(document.invoice) } : document;
}

export const joinedOf = (document: FileDocument): Joined | undefined => document.joined ?? invoiceIn(document)?.joined;

/** A file's invoices and other documents, in the order of their first pages. Together they hold every page. */
export function documentsOf({ pages, invoices, others = [] }: Reading): FileDocument[] {
  const held = new Set([...invoices, ...others].flatMap((document) => document.pages));
  const rest = pages.map(({ number }) => number).filter((number) => !held.has(number));
  const unheld: SetAside[] = rest.length > 0 ? [{ pages: rest, kind: 'unknown', reason: message('aside.unread') }] : [];
  return inOrder([...invoices, ...others, ...unheld]);
}

export const inOrder = (documents: FileDocument[]): FileDocument[] =>
  documents.toSorted((a, b) => (a.pages[0] ?? 0) - (b.pages[0] ?? 0));

export const withDocuments = (reading: Reading, documents: FileDocument[]): Reading => ({
  ...reading,
  invoices: documents.filter(isInvoice),
  others: documents.filter((document): document is SetAside => !isInvoice(document)),
});
