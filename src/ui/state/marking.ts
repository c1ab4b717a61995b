import type { InvoiceState } from '../../library/library';
import type { InvoiceRef } from '../../library/records';
import type { Invoice } from '../../model/invoice';
import { isClear } from '../../model/to-check';
import { library } from './library';
import { changeInvoices, isInHand } from './stored';
import { reportTrouble } from './trouble';

// Approves many invoices or marks them as exported, in one change to the library. It is no step that can be undone.

async function mark(refs: InvoiceRef[], stateOf: (invoice: Invoice) => InvoiceState): Promise<void> {
  const { inHand = [], stored = [] } = Object.groupBy(refs, ({ fileId }) => (isInHand(fileId) ? 'inHand' : 'stored'));
  try {
    if (stored.length > 0) await library.restate(stored, stateOf);
  } catch (error) {
    return reportTrouble(error, 'Some invoices were not marked as approved or exported.');
  }
  await changeInvoices(inHand, (invoice) => ({ ...invoice, ...stateOf(invoice) }));
}

export const approval = ({ state, approvedAt }: Invoice): InvoiceState => ({
  state: state ?? 'approved',
  approvedAt: approvedAt ?? new Date().toISOString(),
});

export const markApproved = (refs: InvoiceRef[]): Promise<void> => mark(refs, approval);

/** Passes over an invoice that has gained a doubt since it was listed. Gives the count of the others. */
export async function markApprovedIfClear(refs: InvoiceRef[]): Promise<number> {
  let count = 0;
  await mark(refs, (invoice) => {
    if (!isClear(invoice)) return {};
    count++;
    return approval(invoice);
  });
  return count;
}

export function markExported(refs: InvoiceRef[]): Promise<void> {
  const exportedAt = new Date().toISOString();
  return mark(refs, () => ({ state: 'exported', exportedAt }));
}
