import { isInvoice, type FileDocument } from '../../edit/file-documents';
import { joinWithPrevious, overruled, splitAt } from '../../edit/regroup';
import { message, type Message } from '../../messages/message';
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
  label: Message,
  change: (documents: FileDocument[], pages: PageLayout[]) => FileDocument[],
): void {
  commitDocuments((documents, { pages }) => change(documents, pages), { label, page });
  void open(getState().openId, indexAt(page));
}

export function splitBefore(page: number): void {
  regroup(page, message('step.split', { page }), (documents, pages) => splitAt(documents, page, pages));
  notify(message('regroup.split', { page }));
}

export function joinToPrevious(page: number): void {
  const index = indexAt(page);
  regroup(page, message('step.join', { page }), (documents, pages) => joinWithPrevious(documents, index, pages));
  notify(message('regroup.joined', { pages: pageRange(openDocuments(getState())[index - 1]?.pages ?? []) }));
}

export function overrule(document: FileDocument): void {
  const range = pageRange(document.pages);
  const label = message(isInvoice(document) ? 'step.setAside' : 'step.readAsInvoice', { pages: range });
  regroup(document.pages[0] ?? 1, label, (documents, pages) =>
    documents.map((other) => (other === document ? overruled(other, pages) : other)),
  );
  notify(message(isInvoice(document) ? 'regroup.setAside' : 'regroup.readAsInvoice', { pages: range }));
}
