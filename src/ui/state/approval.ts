import { documentLabel } from '../labels';
import { settleTyping } from './edits';
import { commitDocuments } from './history';
import { getState, notify, openInvoice } from './store';
import { approved } from './stored';

/** Approves the open invoice, or takes that back, as a step that can be undone. */
export function setApproved(isApproved: boolean): void {
  settleTyping();
  const invoice = openInvoice(getState());
  if (!invoice || isApproved === (invoice.approvedAt !== undefined)) return;
  const changed = isApproved ? approved(invoice) : { ...invoice, state: undefined, approvedAt: undefined };
  const name = documentLabel(invoice);
  commitDocuments((documents) => documents.with(getState().documentIndex, changed), {
    label: `${isApproved ? 'approving' : 'reopening'} ${name}`,
    page: invoice.pages[0] ?? 1,
  });
  notify(`${name} is ${isApproved ? 'approved' : 'to check again'}.`, 'spoken');
}
