import type { Invoice } from '../model/invoice';
import { invoiceIn, isInvoice, withInvoice, type FileDocument } from './file-documents';
import { haveSameValues } from './same-values';

// What was exported is in the books, so the record of it stays with its pages, whatever is done or undone.

export const lastExportOf = (documents: FileDocument[]): string | undefined =>
  documents
    .flatMap((document) => invoiceIn(document)?.exportedAt ?? [])
    .sort()
    .at(-1);

/** An earlier state of a document, with the record of an export. It is "Exported" if it says what was written then. */
export function withExport(document: FileDocument, exported: Invoice): FileDocument {
  const { exportedAt = '' } = exported;
  if (!document.pages.some((page) => exported.pages.includes(page))) return document;
  const hasSamePages = String(document.pages) === String(exported.pages);
  const inParts = <Holder extends FileDocument>(holder: Holder): Holder =>
    holder.joined
      ? {
          ...holder,
          joined: { ...holder.joined, parts: holder.joined.parts.map((part) => withExport(part, exported)) },
        }
      : holder;
  if (!isInvoice(document) && !document.invoice)
    return inParts(hasSamePages ? { ...document, invoice: { ...exported, approvedAt: undefined } } : document);
  const marked = withInvoice(document, (invoice) => {
    if ((invoice.exportedAt ?? '') >= exportedAt) return invoice;
    const state = hasSamePages && haveSameValues(invoice, exported) ? 'exported' : invoice.state;
    return inParts({ ...invoice, state, exportedAt });
  });
  return isInvoice(marked) ? marked : inParts(marked);
}
