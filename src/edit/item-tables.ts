import { annotate, type Document } from '../annotate/document';
import { rowBalance, type RowBalance } from '../decide/balance';
import { proveEdit } from '../decide/held';
import { fromShares, type ShareBox } from '../model/box';
import type { Invoice, ItemTable, LineItem } from '../model/invoice';
import { sortAlike } from '../model/item-table';
import type { PageLayout } from '../model/page';
import { itemsAmong } from '../propose/line-items';
import { outlineOf } from '../propose/line-items/outline';
import { rowsWithin } from '../propose/line-items/tokens';
import { forgettingDeleted, placeOfRow } from './dropped-rows';
import { linesAfter } from './table-change';

export { rowBalance, type RowBalance };

/** Some of an invoice's pages. Its first page always goes along, since it shows the language and the number format. */
const documentOf = (invoice: Invoice, pages: PageLayout[], wanted: number[]): Document =>
  annotate(pages.filter(({ number }) => number === invoice.pages[0] || wanted.includes(number)));

/** The item tables as they stand: those that a person set out, or else one for each page with items. */
export function itemTablesOf(invoice: Invoice, pages: PageLayout[]): ItemTable[] {
  if (invoice.itemTables) return invoice.itemTables;
  const byPage = new Map<number | undefined, LineItem[]>();
  for (const line of invoice.lines) {
    const page = placeOfRow(line)?.page;
    byPage.set(page, [...(byPage.get(page) ?? []), line]);
  }
  return pages.flatMap((page) => outlineOf(byPage.get(page.number) ?? [], page) ?? []);
}

/** The table in a box that a person drew, with a guess at its columns. */
export function drawnTable(invoice: Invoice, pages: PageLayout[], number: number, drawn: ShareBox): ItemTable {
  const document = documentOf(invoice, pages, [number]);
  const page = document.pages.find((other) => other.number === number);
  const box = page && fromShares(drawn, page);
  const table = page && box && outlineOf(itemsAmong(document, rowsWithin(document, page, box)), page, box);
  return table ?? { page: number, box: drawn, columns: [{ left: drawn[0] }] };
}

/**
 * The invoice with its tables changed to these, and its lines changed only where words now fall otherwise. Those of the
 * tables that are newly `drawn` are read afresh. No edit is lost.
 */
export function readRowsAgain(
  invoice: Invoice,
  pages: PageLayout[],
  tables: ItemTable[],
  drawn: ItemTable[] = [],
): Invoice {
  const before = itemTablesOf(invoice, pages);
  const changed = pages
    .filter((page) => drawn.some((table) => table.page === page.number) || !sortAlike(before, tables, page))
    .map(({ number }) => number);
  const setOut = { ...drawn.reduce(forgettingDeleted, invoice), itemTables: tables };
  if (changed.length === 0) return setOut;
  const isChanged = ({ page }: ItemTable): boolean => changed.includes(page);
  const change = { before: before.filter(isChanged), after: tables.filter(isChanged), drawn };
  return proveEdit(invoice, { ...setOut, lines: linesAfter(setOut, documentOf(invoice, pages, changed), change) });
}
