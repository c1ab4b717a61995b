import { isInvoice, type FileDocument } from './file-documents';

/** A change to the way a file is split. It names a page, since documents may change before it is carried out. */
export interface Regrouping {
  act: 'split' | 'join' | 'setAside' | 'readAsInvoice';
  /** For a split, where the new document starts. Otherwise the first page of a document. */
  page: number;
}

/** The documents that it replaces. There are none where it cannot be done, or is done already. */
export function touchedBy({ act, page }: Regrouping, documents: FileDocument[]): FileDocument[] {
  if (act === 'split') return documents.filter(({ pages }) => pages.indexOf(page) > 0);
  const index = documents.findIndex(({ pages }) => pages[0] === page);
  if (act === 'join') return index > 0 ? documents.slice(index - 1, index + 1) : [];
  const document = documents[index];
  return document && isInvoice(document) === (act === 'setAside') ? [document] : [];
}
