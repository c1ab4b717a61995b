import type { InvoiceRef } from '../../library/records';
import { counted } from '../labels';
import { openEntry, openInvoice, openReading, type State } from '../state/store';

/** What an export is of. */
export interface Scope {
  label: string;
  note?: string;
  fileIds: string[];
  /** Without these, all the files' invoices. */
  refs?: InvoiceRef[];
}

export const scopeOf = (refs: InvoiceRef[], label = 'These invoices'): Scope => ({
  label,
  fileIds: [...new Set(refs.map(({ fileId }) => fileId))],
  refs,
});

export function inboxScopes(state: State): Scope[] {
  const [shown, invoice] = [openEntry(state), openInvoice(state)];
  const read = state.entries.filter(({ stage }) => stage === 'read');
  const unread = state.entries.length - read.length;
  const scopes: Scope[] = [];
  if (shown && invoice) scopes.push(scopeOf([{ fileId: shown.id, page: invoice.pages[0] ?? 1 }], 'This invoice'));
  const inFile = state.opened?.reading.invoices.length ?? 0;
  if (shown?.stage === 'read' && (!invoice || inFile > 1)) scopes.push({ label: 'This file', fileIds: [shown.id] });
  if (state.entries.length > 1 || scopes.length === 0) {
    const note = unread > 0 ? `without ${counted(unread, 'unread file')}` : counted(read.length, 'file');
    scopes.push({ label: 'All in the inbox', note, fileIds: read.map(({ id }) => id) });
  }
  // The first is the one proposed. At the end of a review, that is all that was reviewed.
  // The open file's gist is behind while its approval is being stored.
  const isReviewed =
    invoice?.state === 'approved' &&
    read.every(({ id, gist }) =>
      id === state.openId ? openReading(state)?.invoices.every((own) => own.state) : !gist?.invoices || gist.state,
    );
  return isReviewed ? scopes.toReversed() : scopes;
}
