import type { PDFDocumentProxy } from 'pdfjs-dist';
import type { Statement } from '../../model/statement';
import { invoicesInXml } from '../e-invoice/statements';
import { toStatement } from '../stated';
import { ifIntact } from './damage/inspector';

/** The first e-invoice among a PDF's attachments. One that cannot be read leaves the pages to speak for themselves. */
export async function attachedInvoices(document: PDFDocumentProxy): Promise<Statement[]> {
  for (const [id, { filename }] of (await document.getAttachments().catch(() => null)) ?? []) {
    if (!/\.(xml|isdoc)$/i.test(filename)) continue;
    const [invoice] = await ifIntact(() => document.getAttachmentContent(id))
      .then((bytes) => (bytes ? invoicesInXml(bytes) : []))
      .catch(() => []);
    if (invoice) return [toStatement('xml', invoice)];
  }
  return [];
}
