import type { Invoice } from '../model/invoice';
import type { InvoiceState } from './library';
import type { InvoiceRef } from './records';
import type { WorkingFiles } from './working-files';

// Approves or reopens many invoices, or marks them as exported.

export const approval = ({ state, approvedAt }: Invoice): InvoiceState => ({
  state: state ?? 'approved',
  approvedAt: approvedAt ?? new Date().toISOString(),
});

/** Approves those that pass `test` as they stand now. Gives the ones that were not approved before. */
export async function markApproved(
  files: WorkingFiles,
  refs: InvoiceRef[],
  test: (invoice: Invoice) => boolean = () => true,
): Promise<InvoiceRef[]> {
  const approved: InvoiceRef[] = [];
  await files.restate(refs, (invoice, fileId) => {
    if (invoice.approvedAt || !test(invoice)) return {};
    approved.push({ fileId, page: invoice.pages[0] ?? 1 });
    return approval(invoice);
  });
  return approved;
}

/** An export cannot be undone. */
export const markReopened = (files: WorkingFiles, refs: InvoiceRef[]): Promise<void> =>
  files.restate(refs, ({ state }) => ({ state: state === 'exported' ? state : undefined, approvedAt: undefined }));

export function markExported(files: WorkingFiles, refs: InvoiceRef[]): Promise<void> {
  const exportedAt = new Date().toISOString();
  return files.restate(refs, () => ({ state: 'exported', exportedAt }));
}
