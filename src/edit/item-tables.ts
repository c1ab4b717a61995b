import { annotate, type Document } from '../annotate/document';
import { rowBalance, type RowBalance } from '../decide/balance';
import { mendRows } from '../decide/mend-row';
import { prove } from '../decide/prove';
import { lineOf } from '../decide/value';
import { fromShares, type ShareBox } from '../model/box';
import type { Invoice, ItemTable, LineItem } from '../model/invoice';
import type { PageLayout } from '../model/page';
import { itemsAmong } from '../propose/line-items';
import { readSetOut } from '../propose/line-items/guided';
import { outlineOf } from '../propose/line-items/outline';
import { rowsWithin } from '../propose/line-items/tokens';
import { placeOfRow, withoutDropped } from './dropped-rows';
import { editsIn } from './keep-edits';

export { rowBalance, type RowBalance };

/** Where a line's figures stand: its page, and the middle of its row as a share of that page's height. */
function placeOf(line: LineItem): { page: number; y: number } | undefined {
  const { page, box } = placeOfRow(line) ?? {};
  return page && box ? { page, y: box[1] + box[3] / 2 } : undefined;
}

const covers = (line: LineItem, place?: { page: number; y: number }): boolean =>
  Object.values(line).some(
    ({ page, box }) => box && place && page === place.page && Math.abs(box[1] + box[3] / 2 - place.y) <= box[3] / 2,
  );

/** Some of an invoice's pages. Its first page always goes along, since it shows the language and the number format. */
const documentOf = (invoice: Invoice, pages: PageLayout[], wanted: number[]): Document =>
  annotate(pages.filter(({ number }) => number === invoice.pages[0] || wanted.includes(number)));

/** The item tables as they stand: those that a person set out, or else one for each page with items. */
export function itemTablesOf(invoice: Invoice, pages: PageLayout[]): ItemTable[] {
  if (invoice.itemTables) return invoice.itemTables;
  const byPage = new Map<number | undefined, LineItem[]>();
  for (const line of invoice.lines) {
    const page = placeOf(line)?.page;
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

/** The invoice with its lines read from these tables. Pages whose tables are unchanged keep their lines, and no edit is lost. */
export function readRowsAgain(invoice: Invoice, pages: PageLayout[], tables: ItemTable[]): Invoice {
  const before = itemTablesOf(invoice, pages);
  const on = (all: ItemTable[], page: number): ItemTable[] => all.filter((table) => table.page === page);
  const changed = [...new Set([...before, ...tables].map(({ page }) => page))].filter(
    (page) => JSON.stringify(on(before, page)) !== JSON.stringify(on(tables, page)),
  );
  const document = documentOf(invoice, pages, changed);
  const read = changed.flatMap((page) => on(tables, page).flatMap((table) => readSetOut(document, table)));
  const elsewhere = invoice.lines.filter((line) => !changed.includes(placeOf(line)?.page ?? 0));
  const { target, holds } = rowBalance({ lines: [...elsewhere, ...read], fields: invoice.fields });
  const fresh: LineItem[] = mendRows(read, holds && target !== undefined).map((line) => lineOf(line));
  // A line with no place, as one that was typed, stays after the line that it followed.
  let last = { page: 0, y: 0 };
  const kept = invoice.lines.flatMap((line) => {
    const place = placeOf(line);
    last = place ?? last;
    const edits = editsIn(line);
    const edited = Object.keys(edits).length > 0;
    // A line that only XML states gives way to what is read from the page.
    if (place ? !changed.includes(place.page) : edited || fresh.length === 0) return { line, ...last };
    if (!edited) return [];
    const successor = fresh.find((other) => covers(other, place) && Object.keys(editsIn(other)).length === 0);
    if (successor) Object.assign(successor, edits);
    return successor ? [] : { line, ...last };
  });
  const lines = [...fresh.map((line) => ({ line, ...(placeOf(line) ?? last) })), ...kept]
    .sort((a, b) => a.page - b.page || a.y - b.y)
    .map(({ line }) => line);
  return prove(withoutDropped({ ...invoice, lines, itemTables: tables }));
}
