import type { InvoiceState } from '../../library/library';
import type { InvoiceRef } from '../../library/records';
import { message } from '../../messages/message';
import type { Invoice } from '../../model/invoice';
import { library } from './library';
import { changeInvoices, isInHand } from './stored';
import { reportTrouble } from './trouble';

// Approves or reopens many invoices, or marks them as exported, in one change to the library.

async function mark(refs: InvoiceRef[], stateOf: (invoice: Invoice, fileId: string) => InvoiceState): Promise<void> {
  const { inHand = [], stored = [] } = Object.groupBy(refs, ({ fileId }) => (isInHand(fileId) ? 'inHand' : 'stored'));
  try {
    if (stored.length > 0) await library.restate(stored, stateOf);
  } catch (error) {
    return reportTrouble(error, message('storing.notMarked'));
  }
  await changeInvoices(inHand, (invoice, fileId) => ({ ...invoice, ...stateOf(invoice, fileId) }));
}

export const approval = ({ state, approvedAt }: Invoice): InvoiceState => ({
  state: state ?? 'approved',
  approvedAt: approvedAt ?? new Date().toISOString(),
});

/** Approves those that pass `test` as they stand now. Gives the ones that were not approved before. */
export async function markApproved(
  refs: InvoiceRef[],
  test: (invoice: Invoice) => boolean = () => true,
): Promise<InvoiceRef[]> {
  const approved: InvoiceRef[] = [];
  await mark(refs, (invoice, fileId) => {
    if (invoice.approvedAt || !test(invoice)) return {};
    approved.push({ fileId, page: invoice.pages[0] ?? 1 });
    return approval(invoice);
  });
  return approved;
}

/** An export cannot be undone. */
export const markReopened = (refs: InvoiceRef[]): Promise<void> =>
  mark(refs, ({ state }) => ({ state: state === 'exported' ? state : undefined, approvedAt: undefined }));

export function markExported(refs: InvoiceRef[]): Promise<void> {
  const exportedAt = new Date().toISOString();
  return mark(refs, () => ({ state: 'exported', exportedAt }));
}
