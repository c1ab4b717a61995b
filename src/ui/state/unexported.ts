import type { InvoiceRef } from '../../library/records';
import { library } from './library';

/** The library's invoices that are approved and not yet exported, in the inbox or not, in the order of the queue. */
export async function listUnexported(): Promise<InvoiceRef[]> {
  // The index alone has the answer, so no row is loaded. A library that cannot be read is told of by the export itself.
  const keys = await library.database.summaries
    .where('[state+order]')
    .between(['approved', -Infinity], ['approved', Infinity])
    .primaryKeys()
    .catch(() => []);
  return keys.map(([fileId, page]) => ({ fileId, page }));
}
