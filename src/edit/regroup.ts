import { proveEdit } from '../decide/held';
import { message } from '../messages/message';
import { FIELD_NAMES } from '../model/fields';
import { findingOf, type Fields, type Invoice, type Value, type Warning } from '../model/invoice';
import type { PageLayout } from '../model/page';
import { readAsInvoice } from '../pipeline/extract';
import { damagedOther } from '../split/kinds';
import type { Part, Row } from './cells';
import { droppedFrom, withDropped } from './dropped-rows';
import { lastExportOf } from './export-records';
import { inOrder, invoiceIn, isInvoice, joinedOf, type FileDocument } from './file-documents';
import { joinedFrom, partsNow } from './joined';
import { housed, isEdit, isKept, keptRows, pageOf, rowsWith, withTablesOf } from './kept';

// How a person overrules the way a file was split. Every act keeps each page in exactly one document.

const layoutsOf = (numbers: number[], pages: PageLayout[]): PageLayout[] =>
  pages.filter(({ number }) => numbers.includes(number));

function keptFor({ pages }: Invoice, value: Value | undefined, origin: Invoice): Value[] {
  const page = pageOf(value, origin);
  return value && isKept(value) && pages.includes(page) ? [housed(value, page)] : [];
}

/** A correction comes before a stated value, and that before what is read. The others stay on offer. */
function keptFields(fresh: Invoice, origins: Invoice[]): Fields {
  const entries = FIELD_NAMES.flatMap((field) => {
    const kept = origins.flatMap((origin) => keptFor(fresh, origin.fields[field], origin));
    const [first, ...rivals] = [
      ...kept.filter(isEdit),
      ...kept.filter((value) => !isEdit(value)),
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
      Object.entries(origin.custom ?? {}).flatMap(([name, value]) =>
        keptFor(fresh, value, origin).map((own) => [name, own]),
      ),
    );
  return kept.length > 0 ? { custom: Object.fromEntries(kept) } : {};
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
  const rowsOf = (part: Part): Row[] =>
    rowsWith(
      fresh,
      part,
      origins.map((origin) => keptRows(numbers, origin, part)),
    );
  const invoice = proveEdit(fresh, {
    ...withDropped(
      fresh,
      origins.flatMap(droppedFrom).filter(({ page }) => numbers.includes(page)),
    ),
    fields: keptFields(fresh, origins),
    ...keptCustom(fresh, origins),
    lines: rowsOf('lines'),
    taxes: rowsOf('taxes'),
    warnings: [...fresh.warnings, ...origins.flatMap((origin) => keptWarnings(fresh, origin))],
    exportedAt: lastExportOf(origins),
  });
  return withTablesOf(invoice, origins, pages);
}

/** Pages that stay set aside are read only if corrections wait in them. */
function regrouped(numbers: number[], from: FileDocument[], pages: PageLayout[]): FileDocument {
  const origins = from.flatMap((document) => invoiceIn(document) ?? []);
  const [first] = from;
  if (!first || isInvoice(first) || from.some(isInvoice)) return readKeeping(numbers, origins, pages);
  const unread = { kind: 'unknown', reason: message('aside.unread') } as const;
  const { kind, reason } = damagedOther(first.kind === 'damaged' ? unread : first, layoutsOf(numbers, pages)) ?? first;
  return {
    pages: numbers,
    kind,
    reason,
    invoice: origins.length > 0 ? readKeeping(numbers, origins, pages) : undefined,
  };
}

/** What a person has said of a joined document, that it is an invoice or that it is none, holds for its parts. */
function partsOf(document: FileDocument, pages: PageLayout[]): FileDocument[] | undefined {
  const joined = joinedOf(document);
  const parts = joined && partsNow(document, joined, pages);
  if (!parts || parts.some(isInvoice) === isInvoice(document)) return parts;
  return parts.map((part) => (isInvoice(part) === isInvoice(document) ? part : overruled(part, pages)));
}

/** A join that nobody has worked on can be made again from its parts, so a run of joins stores each page only once more. */
function remembered(document: FileDocument, pages: PageLayout[]): FileDocument[] {
  const parts = joinedOf(document)?.parts;
  const isAsJoined = !invoiceIn(document)?.state && partsOf(document, pages)?.every((part, at) => part === parts?.[at]);
  return parts && isAsJoined ? parts : [document];
}

/** They are an invoice if any of them was. */
function together(documents: FileDocument[], pages: PageLayout[]): FileDocument[] {
  if (documents.length < 2) return documents;
  const numbers = [...new Set(documents.flatMap((document) => document.pages))].sort((a, b) => a - b);
  const parts = documents.flatMap((document) => remembered(document, pages));
  return [joinedFrom(parts, regrouped(numbers, documents, pages))];
}

/** What lies before `page`, and what lies from there on: a document at most on each side. */
function sidesOf(document: FileDocument, page: number, pages: PageLayout[]): [FileDocument[], FileDocument[]] {
  const [head, tail] = [
    document.pages.filter((number) => number < page),
    document.pages.filter((number) => number >= page),
  ];
  if (head.length === 0) return [[], [document]];
  if (tail.length === 0) return [[document], []];
  const sides = partsOf(document, pages)?.map((part) => sidesOf(part, page, pages));
  if (!sides) return [[regrouped(head, [document], pages)], [regrouped(tail, [document], pages)]];
  const side = (at: 0 | 1): FileDocument[] =>
    together(
      sides.flatMap((both) => both[at]),
      pages,
    );
  return [side(0), side(1)];
}

/** A new document starts at `page`. Where documents were joined there, they come back. */
export const splitAt = (documents: FileDocument[], page: number, pages: PageLayout[]): FileDocument[] =>
  inOrder(
    documents.flatMap((document) => (document.pages.includes(page) ? sidesOf(document, page, pages).flat() : document)),
  );

export const joinWithPrevious = (documents: FileDocument[], index: number, pages: PageLayout[]): FileDocument[] =>
  index < 1 ? documents : documents.toSpliced(index - 1, 2, ...together(documents.slice(index - 1, index + 1), pages));

/** An invoice is set aside, and anything else is read as an invoice. */
export function overruled(document: FileDocument, pages: PageLayout[]): FileDocument {
  if (isInvoice(document))
    return { pages: document.pages, kind: 'unknown', reason: message('aside.byYou'), invoice: document };
  const { invoice = readAsInvoice(layoutsOf(document.pages, pages)), joined } = document;
  return joined ? { ...invoice, joined } : invoice;
}
