import { proveEdit } from '../decide/held';
import { customKey, FIELD_NAMES, type FieldKey } from '../model/fields';
import { fieldOf, withField, type FileDocument, type Invoice, type Joined, type Value } from '../model/invoice';
import type { PageLayout } from '../model/page';
import { readAsInvoice } from '../pipeline/extract';
import type { Part, Row } from './cells';
import { droppedFrom, withDropped } from './dropped-rows';
import { lastExportOf } from './export-records';
import { invoiceIn, isInvoice, withInvoice } from './file-documents';
import { isEdit, keptRows, pageOf, rowsByPage, rowsWith, withTablesOf } from './kept';
import { revised } from './same-values';

// A joined document remembers what it was made of. Each part comes back as it was, but for the edits that were made on
// its pages in between.

const PARTS: Part[] = ['lines', 'taxes'];

const editsOf = (invoice: Invoice): [FieldKey, Value][] =>
  [...FIELD_NAMES, ...Object.keys(invoice.custom ?? {}).map(customKey)].flatMap((field) => {
    const value = fieldOf(invoice, field);
    return value && isEdit(value) ? [[field, value]] : [];
  });

const rowsKey = (part: Part, page: number): string => `${part} ${page}`;

/** It leaves out the statuses that the checks set, since an edit elsewhere changes those. */
const traceOf = (value: Value): unknown => (isEdit(value) ? [value.value, value.status, value.box] : value.value);

function tracesOf(invoice: Invoice): Joined['traces'] {
  const rows = PARTS.flatMap((part) =>
    [...rowsByPage(invoice, part)].map(([page, own]) => [
      rowsKey(part, page),
      JSON.stringify(own.map((row) => Object.values(row).map(traceOf))),
    ]),
  );
  const fields = editsOf(invoice).map(([field, value]) => [field, JSON.stringify(traceOf(value))]);
  return Object.fromEntries([...fields, ...rows]);
}

export function joinedFrom(parts: FileDocument[], document: FileDocument): FileDocument {
  const invoice = invoiceIn(document);
  return { ...document, joined: { parts, traces: invoice ? tracesOf(invoice) : {} } };
}

/** A part with the edits that were made on its pages in the `whole`. It is the same object if there are none. */
function withEdits(
  document: FileDocument,
  whole: Invoice,
  isChanged: (key: string) => boolean,
  pages: PageLayout[],
): FileDocument {
  const [numbers, own] = [document.pages, invoiceIn(document)];
  const fields = editsOf(whole).filter(([field, value]) => isChanged(field) && numbers.includes(pageOf(value, whole)));
  const changedRows = (part: Part): Map<number, Row[]> => {
    // To delete a typed row leaves no mark in the whole, but its part had that page worked on.
    const workedOn = own ? [...keptRows(numbers, own, part).keys()] : [];
    const [shown, kept] = [rowsByPage(whole, part), keptRows(numbers, whole, part)];
    const rows = [...workedOn.map((page): [number, Row[]] => [page, shown.get(page) ?? []]), ...kept];
    return new Map(rows.filter(([page]) => isChanged(rowsKey(part, page))));
  };
  const rows = { lines: changedRows('lines'), taxes: changedRows('taxes') };
  if (fields.length + rows.lines.size + rows.taxes.size === 0) return document;

  const before = own ?? readAsInvoice(pages.filter(({ number }) => numbers.includes(number)));
  const rowsOf = (part: Part): Row[] => (rows[part].size > 0 ? rowsWith(before, part, [rows[part]]) : before[part]);
  const dropped = [
    ...droppedFrom(before).filter(({ part, page }) => !rows[part].has(page)),
    ...droppedFrom(whole).filter(({ part, page }) => rows[part].has(page)),
  ];
  const withRows: Invoice = { ...withDropped(before, dropped), lines: rowsOf('lines'), taxes: rowsOf('taxes') };
  const edited = fields.reduce((invoice, [field, value]) => withField(invoice, field, value), withRows);
  const setOut = rows.lines.size > 0 ? [{ pages: [...rows.lines.keys()], itemTables: whole.itemTables }] : [];
  const invoice = revised(before, withTablesOf(proveEdit(before, edited), setOut, pages));
  return isInvoice(document) ? invoice : { ...document, invoice };
}

/** The documents that were joined, with what has been done since. Those that it has not touched are the same objects. */
export function partsNow(document: FileDocument, { parts, traces }: Joined, pages: PageLayout[]): FileDocument[] {
  const whole = invoiceIn(document);
  if (!whole) return parts;
  const [now, { exportedAt }] = [tracesOf(whole), whole];
  const edited = parts.map((part) => withEdits(part, whole, (key) => now[key] !== traces[key], pages));
  if (!exportedAt || exportedAt === lastExportOf(parts)) return edited;
  return edited.map((part) => withInvoice(part, (invoice) => ({ ...invoice, exportedAt })));
}
