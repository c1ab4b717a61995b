import type { Document } from '../annotate/document';
import { hasMoney } from '../annotate/money';
import { isFirm } from '../decide/value';
import { TITLES } from '../locale/books';
import { meaningOf } from '../locale/phrase-book';
import { message } from '../messages/message';
import type { Invoice } from '../model/invoice';
import { pageRange } from '../model/labels';
import { damagedAmong, type Page } from '../model/page';
import type { OtherDocument } from '../model/reading';
import { otherTitleOf } from './other-title';
import { marksOf } from './page-facts';
import { statedKindOf } from './pro-forma';

export type Other = Omit<OtherDocument, 'pages'>;

/** An invoice has at least this many of an invoice's marks. */
const LEAST_MARKS = 2;
/** An amount in a line of more words than this stands in a sentence. */
const FIGURE_WORDS = 6;
/** A statement with no title names at least this many balances. */
const LEAST_BALANCES = 2;

const isItemised = ({ lines }: Invoice): boolean => lines.some(({ quantity, unitPrice }) => quantity && unitPrice);

function markCount(invoice: Invoice): number {
  const { documentType, invoiceNumber, total, taxTotal, amountDue } = invoice.fields;
  const addsUp = invoice.lines.length > 0 && invoice.warnings.every(({ code }) => code !== 'lines-sum');
  return [
    documentType?.box !== undefined || documentType?.value === 'receipt',
    isFirm(invoiceNumber),
    isFirm(total),
    isFirm(taxTotal) || isFirm(amountDue),
    isItemised(invoice) || addsUp,
  ].filter(Boolean).length;
}

const greets = ({ lines }: Document): boolean => lines.flatMap(marksOf).some((mark) => mark !== 'annex');

/** Whether an amount stands by itself or beside a caption, rather than in or at the end of a sentence. */
const hasFigures = ({ lines }: Document): boolean =>
  lines.some((line) => line.words.length <= FIGURE_WORDS && !/[.!]$/.test(line.text) && hasMoney(line));

/** Whether it greets its reader or takes leave, and has amounts only inside its sentences. */
export const readsAsLetter = (document: Document): boolean => !hasFigures(document) && greets(document);

/** A bank's statement may have no title, but it has opening and closing balances. */
function listsBalances({ lines }: Document): boolean {
  const starts = lines.flatMap(({ text, search }) => TITLES.find(text, search).filter(({ start }) => start === 0));
  return starts.filter((hit) => meaningOf(hit, 'statement')?.weak === false).length >= LEAST_BALANCES;
}

/** What a document is, if it is no invoice. */
export function otherKindOf(document: Document, invoice: Invoice): Other | undefined {
  const { documentType, invoiceNumber, total, taxTotal, amountDue } = invoice.fields;
  if (total?.source === 'xml') return document.statements.map(statedKindOf).find(Boolean);
  const title = otherTitleOf(document);
  const titled = documentType?.box !== undefined;
  const lacksMarks = markCount(invoice) < LEAST_MARKS;
  // A small business may bill in a letter, under the title of an invoice.
  const bills = isFirm(taxTotal) || (titled && (total ?? amountDue) !== undefined);
  const isLetter = lacksMarks ? greets(document) : !bills && readsAsLetter(document);
  if (title?.kind === 'pro-forma')
    return { kind: title.kind, reason: message('aside.proForma', { title: title.text }) };
  if (title && !(isLetter && (title.kind === 'unknown' || !title.prominent)))
    return { kind: title.kind, reason: message('aside.titled', { title: title.text, kind: title.kind }) };
  if (isLetter) return { kind: 'letter', reason: message('aside.letter') };
  if (!titled && !isFirm(invoiceNumber) && !isFirm(taxTotal) && !isFirm(amountDue) && listsBalances(document))
    return { kind: 'statement', reason: message('aside.balances') };
  return lacksMarks ? { kind: 'unknown', reason: message('aside.tooLittle') } : undefined;
}

/** Pages that show no invoice may yet be one, if some of them are damaged. */
export function damagedOther(other: Other | undefined, pages: Page[]): Other | undefined {
  const damaged = damagedAmong(pages);
  if (!other || damaged.length === 0) return other;
  return { kind: 'damaged', reason: message('aside.damaged', { pages: pageRange(damaged) }) };
}
