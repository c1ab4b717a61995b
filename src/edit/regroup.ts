import { prove } from '../decide/prove';
import { message } from '../messages/message';
import { FIELD_NAMES } from '../model/fields';
import { findingOf, isVouched, type Fields, type Invoice, type Value, type Warning } from '../model/invoice';
import type { PageLayout } from '../model/page';
import { readAsInvoice } from '../pipeline/extract';
import { damagedOther } from '../split/kinds';
import type { Part, Row } from './cells';
import { droppedFrom, placeOfRow, withDropped } from './dropped-rows';
import { inOrder, isInvoice, type FileDocument } from './file-documents';
import { itemTablesOf } from './item-tables';

// How a person overrules the way a file was split. Every act keeps each page in exactly one document.

const layoutsOf = (numbers: number[], pages: PageLayout[]): PageLayout[] =>
  pages.filter(({ number }) => numbers.includes(number));

/** Reading the pages again cannot give these back. */
const isKept = (value: Value): boolean => isVouched(value) || value.source === 'xml' || value.source === 'qr';

/** A value with no place belongs to its invoice's first page. */
const pageOf = (value: Value | undefined, { pages }: Invoice): number => value?.page ?? pages[0] ?? 0;

/** A correction comes before a stated value, and that before what is read. The others stay on offer. */
function keptFields(fresh: Invoice, origins: Invoice[]): Fields {
  const entries = FIELD_NAMES.flatMap((field) => {
    const kept = origins.flatMap((origin) => {
      const value = origin.fields[field];
      return value && isKept(value) && fresh.pages.includes(pageOf(value, origin)) ? value : [];
    });
    const [first, ...rivals] = [
      ...kept.filter(isVouched),
      ...kept.filter((value) => !isVouched(value)),
      ...[fresh.fields[field] ?? []].flat(),
    ];
    if (!first) return [];
    const offered = [...rivals.map(findingOf), ...(first.runnersUp ?? [])].filter(
      ({ value }, at, all) => value && value !== first.value && all.findIndex((other) => other.value === value) === at,
    );
    return [[field, { ...first, runnersUp: offered }]];
  });
  return Object.fromEntries(entries);
}

function keptCustom(fresh: Invoice, origins: Invoice[]): Pick<Invoice, 'custom'> {
  const kept = origins
    .toReversed()
    .flatMap((origin) =>
      Object.entries(origin.custom ?? {}).filter(
        ([, value]) => isKept(value) && fresh.pages.includes(pageOf(value, origin)),
      ),
    );
  return kept.length > 0 ? { custom: Object.fromEntries(kept) } : {};
}

/** A row with no place, as one that was typed, is on the page of the row before it. */
function rowsByPage(invoice: Invoice, part: Part): Map<number, Row[]> {
  const byPage = new Map<number, Row[]>();
  let page = pageOf(undefined, invoice);
  const rows: Row[] = invoice[part];
  for (const row of rows) {
    page = placeOfRow(row)?.page ?? page;
    byPage.set(page, [...(byPage.get(page) ?? []), row]);
  }
  return byPage;
}

/** The pages whose rows a person has worked on, or XML has stated, with those rows. They are not read again. */
function keptRows(numbers: number[], origin: Invoice, part: Part): Map<number, Row[]> {
  const shown = rowsByPage(origin, part);
  // XML's rows need not have a place, so what is read from any of its pages would repeat them.
  const isWhole =
    (part === 'lines' && origin.itemTables !== undefined) ||
    origin[part].some((row) => Object.values(row).some((value) => value?.source === 'xml'));
  const isWorkedOn = (page: number): boolean =>
    droppedFrom(origin).some((row) => row.part === part && row.page === page) ||
    (shown.get(page) ?? []).some((row) => Object.values(row).some((value) => value && isKept(value)));
  const kept = origin.pages.filter((page) => numbers.includes(page) && (isWhole || isWorkedOn(page)));
  return new Map(kept.map((page) => [page, shown.get(page) ?? []]));
}

/** What was said of XML or a payment code goes with the value that it is about. */
function keptWarnings(fresh: Invoice, origin: Invoice): Warning[] {
  return origin.warnings.filter(({ code, fields }) => {
    const about = FIELD_NAMES.filter((field) => fields.includes(field)).map((field) => origin.fields[field])[0];
    return /^(xml|qr)-/.test(code) && fresh.pages.includes(pageOf(about, origin));
  });
}

/** Reads some pages as one invoice, and keeps what the invoices that held them had from a person, XML or a code. */
function readKeeping(numbers: number[], origins: Invoice[], pages: PageLayout[]): Invoice {
  const fresh = readAsInvoice(layoutsOf(numbers, pages));
  const rowsOf = (part: Part): Row[] => {
    const byPage = new Map(
      [rowsByPage(fresh, part), ...origins.map((origin) => keptRows(numbers, origin, part))].flatMap((rows) => [
        ...rows,
      ]),
    );
    return numbers.flatMap((page) => byPage.get(page) ?? []);
  };
  const invoice = prove({
    ...withDropped(
      fresh,
      origins.flatMap(droppedFrom).filter(({ page }) => numbers.includes(page)),
    ),
    fields: keptFields(fresh, origins),
    ...keptCustom(fresh, origins),
    lines: rowsOf('lines'),
    taxes: rowsOf('taxes'),
    warnings: [...fresh.warnings, ...origins.flatMap((origin) => keptWarnings(fresh, origin))],
  });
  const setOut = origins.filter(({ itemTables }) => itemTables);
  if (setOut.length === 0) return invoice;
  const found = itemTablesOf(invoice, pages);
  const itemTables = numbers.flatMap((number) =>
    (setOut.find((origin) => origin.pages.includes(number))?.itemTables ?? found).filter(({ page }) => page === number),
  );
  return { ...invoice, itemTables };
}

const invoicesIn = (documents: FileDocument[]): Invoice[] =>
  documents.flatMap((document) => (isInvoice(document) ? document : (document.invoice ?? [])));

/** Pages that stay set aside are read only if corrections wait in them. */
function regrouped(numbers: number[], from: FileDocument[], pages: PageLayout[]): FileDocument {
  const origins = invoicesIn(from);
  const [first] = from;
  if (!first || isInvoice(first) || from.some(isInvoice)) return readKeeping(numbers, origins, pages);
  const unread = { kind: 'unknown', reason: message('aside.unread') } as const;
  const other = damagedOther(first.kind === 'damaged' ? unread : first, layoutsOf(numbers, pages));
  return {
    ...first,
    ...other,
    pages: numbers,
    invoice: origins.length > 0 ? readKeeping(numbers, origins, pages) : undefined,
  };
}

/** A new document starts at `page`. */
export function splitAt(documents: FileDocument[], page: number, pages: PageLayout[]): FileDocument[] {
  const parts = documents.flatMap((document) =>
    document.pages.indexOf(page) > 0
      ? [document.pages.filter((number) => number < page), document.pages.filter((number) => number >= page)].map(
          (numbers) => regrouped(numbers, [document], pages),
        )
      : document,
  );
  return inOrder(parts);
}

/** The two are an invoice if either was. */
export function joinWithPrevious(documents: FileDocument[], index: number, pages: PageLayout[]): FileDocument[] {
  if (index < 1) return documents;
  const both = documents.slice(index - 1, index + 1);
  const numbers = [...new Set(both.flatMap((document) => document.pages))].sort((a, b) => a - b);
  return documents.toSpliced(index - 1, 2, regrouped(numbers, both, pages));
}

/** An invoice is set aside, and anything else is read as an invoice. */
export function overruled(document: FileDocument, pages: PageLayout[]): FileDocument {
  if (!isInvoice(document)) return document.invoice ?? readAsInvoice(layoutsOf(document.pages, pages));
  return { pages: document.pages, kind: 'unknown', reason: message('aside.byYou'), invoice: document };
}
