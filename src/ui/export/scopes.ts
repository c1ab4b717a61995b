import type { InvoiceRef } from '../../library/records';
import { keyOf } from '../../library/summary';
import { message, type Message } from '../../messages/message';
import { openEntry, openInvoice, openReading, type State } from '../state/store';
import { hasUnsavedFiles } from '../state/working-files';

/** What an export is of. */
export interface Scope {
  label: Message;
  note?: Message;
  fileIds: string[];
  /** Without these, all the files' invoices. */
  refs?: InvoiceRef[];
  /** Where it stands for the whole of a review: how many of the inbox's files were refused or hold no invoice. */
  withoutInvoice?: number;
}

const scopeOf = (refs: InvoiceRef[], label: Message): Scope => ({
  label,
  fileIds: [...new Set(refs.map(({ fileId }) => fileId))],
  refs,
});

const unexportedScope = (refs: InvoiceRef[]): Scope => ({
  ...scopeOf(refs, message('exportScope.unexported')),
  note: message('exportScope.inLibrary', { count: refs.length }),
});

export function chosenScopes(refs: InvoiceRef[], unexported: InvoiceRef[]): Scope[] {
  const [chosen, keys] = [scopeOf(refs, message('exportScope.invoices')), new Set(refs.map(keyOf))];
  return unexported.every((ref) => keys.has(keyOf(ref))) ? [chosen] : [chosen, unexportedScope(unexported)];
}

/** The first is the one proposed. */
export function inboxScopes(state: State, unexported: InvoiceRef[]): Scope[] {
  const [shown, invoice] = [openEntry(state), openInvoice(state)];
  const read = state.entries.filter(({ stage }) => stage === 'read');
  const unread = state.entries.length - read.length;
  // Whoever has discarded a duplicate knows that it is left out.
  const withoutInvoice = read.filter(
    ({ gist }) => !gist?.invoices && !gist?.others.some(({ kind }) => kind === 'copy'),
  ).length;
  const scopes: Scope[] = [];
  if (shown && invoice)
    scopes.push(scopeOf([{ fileId: shown.id, page: invoice.pages[0] ?? 1 }], message('exportScope.invoice')));
  const inFile = state.opened?.reading.invoices.length ?? 0;
  if (shown?.stage === 'read' && (!invoice || inFile > 1))
    scopes.push({ label: message('exportScope.file'), fileIds: [shown.id] });
  if (state.entries.length > 1 || scopes.length === 0) {
    const note =
      unread > 0
        ? message('exportScope.unread', { count: unread })
        : message('exportScope.files', { count: read.length });
    scopes.push({ label: message('exportScope.inbox'), note, fileIds: read.map(({ id }) => id), withoutInvoice });
  }
  // The open file's gist is behind while its approval is being stored.
  const isReviewed =
    invoice?.state !== 'exported' &&
    read.every(({ id, gist }) =>
      id === state.openId && gist?.invoices
        ? openReading(state)?.invoices.every((own) => own.state)
        : !gist?.invoices || gist.state,
    );
  const approved = unexported.length > 0 ? [{ ...unexportedScope(unexported), withoutInvoice }] : [];
  if (!isReviewed) return [...scopes, ...approved];
  const widestFirst = invoice ? scopes.toReversed() : scopes;
  // With the disk full, the library does not know of the latest approvals.
  return hasUnsavedFiles() ? [...widestFirst, ...approved] : [...approved, ...widestFirst];
}
