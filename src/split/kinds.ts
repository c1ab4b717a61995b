import type { Invoice, Value } from '../model/invoice';
import type { OtherDocument, OtherKind } from '../model/reading';
import type { Document } from '../propose/document';
import { isMoney } from '../propose/money';
import { quoted } from '../propose/span';
import { otherTitleOf } from '../propose/title';
import { marksOf } from './page-facts';

export type Other = Omit<OtherDocument, 'pages'>;

/** A value with less confidence than this is no mark of an invoice. */
const FIRM = 0.5;
/** An invoice has at least this many of an invoice's marks. */
const LEAST_MARKS = 2;
/** An amount in a line of more words than this stands in a sentence. */
const FIGURE_WORDS = 6;

const IN_WORDS: Record<OtherKind, string> = {
  letter: 'a letter',
  statement: 'a statement',
  quote: 'a quote',
  order: 'an order or a delivery note',
  unknown: 'another kind of document',
};

const firm = (value?: Value): boolean => value !== undefined && (value.own ?? value).confidence >= FIRM;
const isItemised = ({ lines }: Invoice): boolean => lines.some(({ quantity, unitPrice }) => quantity && unitPrice);

function markCount(invoice: Invoice): number {
  const { documentType, invoiceNumber, total, taxTotal, amountDue } = invoice.fields;
  const addsUp = invoice.lines.length > 0 && invoice.warnings.every(({ code }) => code !== 'lines-sum');
  return [
    documentType?.box !== undefined || documentType?.value === 'receipt',
    firm(invoiceNumber),
    firm(total),
    firm(taxTotal) || firm(amountDue),
    isItemised(invoice) || addsUp,
  ].filter(Boolean).length;
}

/** Whether it greets its reader or takes leave, and has amounts only inside its sentences. */
export function readsAsLetter({ lines }: Document): boolean {
  const figures = lines.some(
    (line) =>
      line.words.length <= FIGURE_WORDS &&
      !/\p{Ll} \S+( \S+)?\.$/u.test(line.text) &&
      line.numbers.some((number) => isMoney(line, number)),
  );
  return !figures && lines.flatMap(marksOf).some((mark) => mark !== 'annex');
}

/** What a document is, if it is no invoice. */
export function otherKindOf(document: Document, invoice: Invoice): Other | undefined {
  const { documentType, total, taxTotal, amountDue } = invoice.fields;
  if (total?.source === 'xml') return undefined;
  const title = otherTitleOf(document);
  if (title) return { kind: title.kind, reason: `It is titled ${quoted(title.span)}: ${IN_WORDS[title.kind]}.` };
  // A small business may bill in a letter, under the title of an invoice.
  const bills = firm(taxTotal) || (documentType?.box !== undefined && (total ?? amountDue) !== undefined);
  const lacksMarks = markCount(invoice) < LEAST_MARKS;
  if (readsAsLetter(document) && (lacksMarks || !bills))
    return { kind: 'letter', reason: 'It is written as a letter, and bills nothing.' };
  return lacksMarks
    ? { kind: 'unknown', reason: 'It has too little of an invoice: title, number, total, tax and items.' }
    : undefined;
}
