import type { InvoiceRef } from '../../library/records';
import { library } from './library';

/** The library's invoices that are approved and not yet exported, in the inbox or not, in the order of the queue. */
export async function listUnexported(): Promise<InvoiceRef[]> {
  // A library that cannot be read is told of by the export itself.
  const rows = await library.database.summaries.toArray().catch(() => []);
  return rows
    .filter(({ state }) => state === 'approved')
    .sort((a, b) => a.order - b.order || a.page - b.page)
    .map(({ fileId, page }) => ({ fileId, page }));
}
