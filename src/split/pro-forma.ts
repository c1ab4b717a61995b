import { captioned, isBareCaption } from '../annotate/captioned';
import { findCode } from '../annotate/codes';
import type { Document } from '../annotate/document';
import { hasMoney } from '../annotate/money';
import { leftOf, rightOf } from '../annotate/neighbours';
import { spanOf, wordingOf, type Span } from '../annotate/span';
import { titlesOf, type Title } from '../annotate/titles';
import { NO_TAX_DOCUMENT, TITLES } from '../locale/books';
import { meaningOf } from '../locale/phrase-book';
import { overlaps } from '../locale/text';
import { message } from '../messages/message';
import { isExclusive } from '../model/evidence';
import type { Invoice, Warning } from '../model/invoice';
import { isZero } from '../model/money';
import type { OtherDocument } from '../model/reading';
import type { Statement } from '../model/statement';

// A pro forma or a request for payment looks like an invoice in all but its title.

/** Among this many captions side by side, a word heads a column. */
const ROW_OF_HEADINGS = 3;

/** "Not a tax invoice" names no title. */
export const isDisclaimed = (span: Span): boolean =>
  NO_TAX_DOCUMENT.find(span.line.text, span.line.search).some((hit) => overlaps(hit, span));

const hasNumber = ({ span: { line, end } }: Title): boolean =>
  /\d|:$/.test(line.text.slice(end)) || /^:? ?\S*\d/.test(rightOf(line)[0]?.text ?? '');

/** It is an item, a column's heading, or a caption's value, as a method of payment is. */
function isPartOfInvoice({ span: { line, start } }: Title): boolean {
  const [left] = leftOf(line);
  return (
    [line, ...rightOf(line)].some(hasMoney) ||
    [...leftOf(line), ...rightOf(line)].filter(isBareCaption).length >= ROW_OF_HEADINGS - 1 ||
    line.text.slice(0, start).includes(':') ||
    (left !== undefined &&
      isBareCaption(left) &&
      (left.text.endsWith(':') || left.captions.some((hit) => meaningOf(hit, 'paymentMethod', 'paymentTerms'))))
  );
}

/** It says what the document is, and leads no other document's number. */
export const isBareMark = (title: Title): boolean =>
  title.stands === 'alone' && !hasNumber(title) && !isPartOfInvoice(title);

/** "Advance invoice – tax document" is a bill, and so is "Invoice for pro forma 12". */
const isInBillsTitle = ({ span: { line, start, end } }: Title, titles: Title[]): boolean =>
  titles.some(({ kind, span, weak }) => {
    if (kind !== 'invoice' || weak || span.line !== line || isDisclaimed(span)) return false;
    return span.start >= end
      ? /[-–,/(]/.test(line.text.slice(end, span.start))
      : /\p{L}/u.test(line.text.slice(span.end, start));
  });

/** Whether the words for a pro forma may be the document's own title, beside the titles of an invoice that it has. */
export function headsProForma(title: Title, invoices: Title[]): boolean {
  const { line } = title.span;
  if (isInBillsTitle(title, invoices)) return false;
  if (title.prominent) return true;
  const isNumbered = captioned({ lines: line.page.rows.flat() }, 'invoiceNumber', findCode).some(
    ({ caption, link }) =>
      isExclusive(link) && caption.line !== line && invoices.some(({ span }) => span.line === caption.line),
  );
  return !isPartOfInvoice(title) && !(isNumbered && hasNumber(title));
}

/** What an e-invoice is, if its type says that it is no bill. */
export const statedKindOf = ({ isProForma, format }: Statement): Omit<OtherDocument, 'pages'> | undefined =>
  isProForma
    ? { kind: 'pro-forma', reason: message('aside.statedProForma', { format: message(`statement.${format}`) }) }
    : undefined;

/** The warning for what is read as a bill, though it says that it is none. */
export function disclaimersOf(document: Document, { fields: { taxTotal } }: Invoice): Warning[] {
  const marks = document.tillRoll
    ? document.lines.flatMap((line) =>
        TITLES.find(line.text, line.search).flatMap((hit) => (meaningOf(hit, 'pro-forma') ? spanOf(line, hit) : [])),
      )
    : titlesOf(document).flatMap((title, _, all) =>
        title.kind === 'pro-forma' && isBareMark(title) && !isInBillsTitle(title, all) ? title.span : [],
      );
  const [said] = document.lines.flatMap((line) =>
    NO_TAX_DOCUMENT.find(line.text, line.search).map((hit) => spanOf(line, hit)),
  );
  // Where the tax is printed as zero, there is none to claim.
  const mayBeTaxed = !(taxTotal && isZero(taxTotal.value));
  const told = marks[0]
    ? message('warning.proForma', { text: wordingOf(marks[0]) })
    : said && mayBeTaxed && message('warning.noTaxDocument', { text: wordingOf(said) });
  return told ? [{ code: 'no-tax-document', fields: [], message: told }] : [];
}
