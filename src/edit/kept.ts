import { isVouched, type Invoice, type ItemTable, type Value } from '../model/invoice';
import type { PageLayout } from '../model/page';
import type { Part, Row } from './cells';
import { droppedFrom, placeOfRow } from './dropped-rows';
import { isInvoice } from './file-documents';
import { itemTablesOf } from './item-tables';

// What an invoice holds that reading its pages again cannot give back, and the page that each such thing goes with.

export const isEdit = (value: Value): boolean => isVouched(value) || value.moved === true;
export const isKept = (value: Value): boolean => isEdit(value) || value.source === 'xml' || value.source === 'qr';

/** A quote or a letter that is joined to the front of an invoice is not where the invoice starts. */
function startOf({ pages, joined }: Invoice): number {
  const first = joined?.parts.find(isInvoice);
  return first ? startOf(first) : (pages[0] ?? 0);
}

export const pageOf = (value: Value | undefined, invoice: Invoice): number =>
  value?.page ?? value?.homePage ?? startOf(invoice);

/** A value that goes with `page` whichever invoice holds it. */
export const housed = (value: Value, page: number): Value => (value.page ? value : { ...value, homePage: page });

const housedRow = (row: Row, page: number): Row =>
  placeOfRow(row) ? row : Object.fromEntries(Object.entries(row).map(([field, value]) => [field, housed(value, page)]));

/** A row with no place, as one that was typed, is on the page of the row before it. */
export function rowsByPage(invoice: Invoice, part: Part): Map<number, Row[]> {
  const byPage = new Map<number, Row[]>();
  let page = startOf(invoice);
  const rows: Row[] = invoice[part];
  for (const row of rows) {
    page = placeOfRow(row)?.page ?? Object.values(row).find(({ homePage }) => homePage)?.homePage ?? page;
    byPage.set(page, [...(byPage.get(page) ?? []), row]);
  }
  return byPage;
}

/** The pages whose rows a person has worked on, or XML has stated, with those rows. They are not read again. */
export function keptRows(numbers: number[], origin: Invoice, part: Part): Map<number, Row[]> {
  const shown = rowsByPage(origin, part);
  // XML's rows need not have a place, so what is read from any of its pages would repeat them.
  const isWhole =
    (part === 'lines' && origin.itemTables !== undefined) ||
    origin[part].some((row) => Object.values(row).some((value) => value?.source === 'xml'));
  const isWorkedOn = (page: number): boolean =>
    droppedFrom(origin).some((row) => row.part === part && row.page === page) ||
    (shown.get(page) ?? []).some((row) => Object.values(row).some((value) => value && isKept(value)));
  const kept = origin.pages.filter((page) => numbers.includes(page) && (isWhole || isWorkedOn(page)));
  return new Map(kept.map((page) => [page, (shown.get(page) ?? []).map((row) => housedRow(row, page))]));
}

/** An invoice's rows, with those of `kept` on their pages. */
export function rowsWith(invoice: Invoice, part: Part, kept: Map<number, Row[]>[]): Row[] {
  const byPage = new Map([rowsByPage(invoice, part), ...kept].flatMap((rows) => [...rows]));
  return invoice.pages.flatMap((page) => byPage.get(page) ?? []);
}

/** An invoice with the tables that a person has set out in the `origins`, on the pages that each has. */
export function withTablesOf(
  invoice: Invoice,
  origins: { pages: number[]; itemTables?: ItemTable[] }[],
  pages: PageLayout[],
): Invoice {
  const setOut = origins.filter(({ itemTables }) => itemTables);
  if (setOut.length === 0) return invoice;
  const found = itemTablesOf(invoice, pages);
  const itemTables = invoice.pages.flatMap((number) =>
    (setOut.find((origin) => origin.pages.includes(number))?.itemTables ?? found).filter(({ page }) => page === number),
  );
  return { ...invoice, itemTables };
}
