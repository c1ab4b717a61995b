import { applicableTo, digestOf } from '../learn/apply-knowledge';
import { isWaiting, withoutLessonsFrom } from '../learn/lessons';
import type { Invoice } from '../model/invoice';
import type { Knowledge } from '../model/knowledge';
import type { PageLayout } from '../model/page';
import type { Reading } from '../model/reading';
import type { Statement } from '../model/statement';
import { divide, extractParts, proposeAndDecide } from './extract';

const hasXml = ({ fields, warnings }: Invoice): boolean =>
  Object.values(fields).some(({ source }) => source === 'xml') || warnings.some(({ code }) => code.startsWith('xml-'));

/** A file's XML belongs to the invoice that was read with it, and a code to its page. */
function statementsOf(
  invoice: Invoice,
  { invoices, statements = [] }: Pick<Reading, 'invoices' | 'statements'>,
): Statement[] {
  return statements.filter(({ place, typeset }) => {
    const page = place?.page ?? typeset?.pages[0];
    return page === undefined ? invoices.length === 1 || hasXml(invoice) : invoice.pages.includes(page);
  });
}

/** Pages that hold a copy or a delivery note are left out as they were at first. Those that a person joined are not. */
function readAnew(pages: PageLayout[], statements: Statement[], knowledge: Knowledge): Invoice {
  const { invoices, others } = extractParts(divide(pages, statements), statements, [], knowledge);
  const invoice = invoices[0] ?? others[0]?.invoice;
  return invoice?.pages.length === pages.length ? invoice : proposeAndDecide(pages, statements, [], knowledge).invoice;
}

/**
 * Fresh readings of a file's waiting invoices, where the knowledge that bears on them has changed since they were read.
 * An invoice does not learn from itself, so that a correction moves no other value under the person's hands.
 */
export function reread(
  fileId: string,
  reading: Pick<Reading, 'pages' | 'invoices' | 'statements'>,
  all: Knowledge,
): Invoice[] {
  return reading.invoices.filter(isWaiting).flatMap((invoice) => {
    const pages = reading.pages.filter(({ number }) => invoice.pages.includes(number));
    const knowledge = withoutLessonsFrom(all, { fileId, page: invoice.pages[0] ?? 1 });
    const taught = digestOf(applicableTo(pages, knowledge));
    if (taught === invoice.taught) return [];
    return { ...readAnew(pages, statementsOf(invoice, reading), knowledge), pages: invoice.pages, taught };
  });
}
