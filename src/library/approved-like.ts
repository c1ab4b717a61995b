import type { Invoice } from '../model/invoice';
import type { StoredPage } from '../model/page';
import type { Database } from './database';
import { markOf } from './marks';
import type { InvoiceRef } from './records';
import { keyOf } from './summary';

/** Each is read again after every correction, so only the latest few are taken, up to this many pages in all. */
const [MOST_INVOICES, MOST_PAGES] = [5, 20];

/** The latest approved invoices of the seller that any of `invoices` names, with their pages. */
export async function approvedLike(
  database: Database,
  invoices: Invoice[],
  except: InvoiceRef,
): Promise<{ invoice: Invoice; pages: StoredPage[] }[]> {
  const keys = invoices.flatMap((invoice) => markOf({ id: except.fileId, name: '', order: 0 }, invoice).keys);
  const refs = await database.marks.where('keys').anyOf(keys).distinct().primaryKeys();
  const latest = (await database.summaries.bulkGet(refs))
    .flatMap((row) => (row && row.state !== 'to-check' && keyOf(row) !== keyOf(except) ? row : []))
    .sort((a, b) => b.order - a.order || b.page - a.page)
    .slice(0, MOST_INVOICES);
  const found = [];
  let room = MOST_PAGES;
  for (const { fileId, page } of latest) {
    const { invoices: all = [], statements } = (await database.contents.get(fileId))?.contents ?? {};
    const invoice = all.find(({ pages }) => pages[0] === page);
    // Pages that were typeset from XML are never read with a lesson.
    if (!invoice?.approvedAt || invoice.pages.length > room || statements?.some(({ typeset }) => typeset)) continue;
    room -= invoice.pages.length;
    const { pages = [] } = (await database.pages.get(fileId)) ?? {};
    found.push({ invoice, pages: pages.filter(({ number }) => invoice.pages.includes(number)) });
  }
  return found;
}
