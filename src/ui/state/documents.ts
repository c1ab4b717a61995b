import { isInvoice, type FileDocument } from '../../edit/file-documents';
import { joinWithPrevious, overruled, splitAt } from '../../edit/regroup';
import type { PageLayout } from '../../model/page';
import { pageRange } from '../labels';
import { commitDocuments } from './history';
import { getState, notify, openDocuments } from './store';
import { open } from './view';

// What a person does to the way the open file is split.

const indexAt = (page: number): number => openDocuments(getState()).findIndex(({ pages }) => pages.includes(page));

/** Afterwards the document that holds `page` is open. */
function regroup(
  page: number,
  label: string,
  change: (documents: FileDocument[], pages: PageLayout[]) => FileDocument[],
): void {
  commitDocuments((documents, { pages }) => change(documents, pages), { label, page });
  void open(getState().openId, indexAt(page));
}

export function splitBefore(page: number): void {
  regroup(page, `splitting at page ${page}`, (documents, pages) => splitAt(documents, page, pages));
  notify(`Page ${page} now starts a document of its own.`);
}

export function joinToPrevious(page: number): void {
  const index = indexAt(page);
  regroup(page, `joining at page ${page}`, (documents, pages) => joinWithPrevious(documents, index, pages));
  notify(`Joined ${pageRange(openDocuments(getState())[index - 1]?.pages ?? [])}.`);
}

export function overrule(document: FileDocument): void {
  const range = pageRange(document.pages);
  const label = isInvoice(document) ? `setting ${range} aside` : `reading ${range} as an invoice`;
  regroup(document.pages[0] ?? 1, label, (documents, pages) =>
    documents.map((other) => (other === document ? overruled(other, pages) : other)),
  );
  notify(isInvoice(document) ? `Set ${range} aside.` : `Read ${range} as an invoice.`);
}
