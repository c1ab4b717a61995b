import { correct, type Correction } from '../edit/correct';
import { layOut } from '../layout/lay-out';
import { subjectsBetween, withTeaching } from '../learn/lessons';
import type { Approved } from '../learn/trial';
import { english } from '../messages/words';
import type { FieldKey } from '../model/fields';
import type { Invoice } from '../model/invoice';
import { NO_KNOWLEDGE, ruledKind, type Knowledge } from '../model/knowledge';
import type { Page, PageLayout } from '../model/page';
import { proposeAndDecide } from '../pipeline/extract';
import { teach } from '../pipeline/teach';
import { numbered } from './drawn-page';

export const laidOut = (...pages: Page[]): PageLayout[] => numbered(pages).map(layOut);

export const readWith = (knowledge: Partial<Knowledge>, ...pages: Page[]): Invoice =>
  proposeAndDecide(laidOut(...pages), [], [], { ...NO_KNOWLEDGE, ...knowledge }).invoice;

/** The knowledge once a change to a one-page invoice is learned from. */
export function learned(
  knowledge: Knowledge,
  drawn: Page,
  before: Invoice,
  invoice: Invoice,
  fileId = 'first',
  approved: Approved[] = [],
): Knowledge {
  const subjects = subjectsBetween(before, invoice);
  const change = { from: { fileId, page: 1 }, invoice, subjects, at: '2025-03-14T09:00:00Z' };
  return withTeaching(knowledge, teach(change, laidOut(drawn), knowledge, approved));
}

export function changed(invoice: Invoice, field: FieldKey, correction: Correction, knowledge = NO_KNOWLEDGE): Invoice {
  const outcome = correct(invoice, { part: 'fields', field }, correction, ruledKind(knowledge, field));
  if ('problem' in outcome) throw new Error(english.say(outcome.problem));
  return outcome.invoice;
}

export const typing = (text: string): Correction => ({ by: 'typing', text });

/** A box around the first print of some words. */
export function pointing(drawn: Page, text: string): Correction {
  const wanted = text.split(' ');
  const start = drawn.words.findIndex((_, at) => wanted.every((word, more) => drawn.words[at + more]?.text === word));
  if (start < 0) throw new Error(`“${text}” is not on the page.`);
  return { by: 'pointing', page: layOut(drawn), words: drawn.words.slice(start, start + wanted.length) };
}

/** What one correction of a page teaches. */
export function taught(
  drawn: Page,
  field: FieldKey,
  correction: Correction,
  knowledge = NO_KNOWLEDGE,
  fileId?: string,
): Knowledge {
  const before = readWith(knowledge, drawn);
  return learned(knowledge, drawn, before, changed(before, field, correction, knowledge), fileId);
}

/** An invoice that adds up, with `notes` under its totals, so that they move down with each row. */
export function bill({
  notes = '',
  rows = 1,
  seller = ['Alder Joinery Ltd', '12 Mill Lane', 'Leeds LS1 4AB', 'VAT number: GB 980 7806 84'],
  number = 'AJ-2041',
} = {}): string[] {
  const amount = (value: number): string => value.toFixed(2).padStart(8);
  return [
    `
${seller.join('\n')}

Invoice
Invoice number: ${number}
Invoice date: 14 March 2025

Bill to:
Birch Cafe Ltd
3 Quay Street
Bristol BS1 2JL

Description          Quantity     Unit price       Amount
${'Oak shelf                   2          40.00        80.00\n'.repeat(rows)}
                               Subtotal          ${amount(80 * rows)}
                               VAT 20%           ${amount(16 * rows)}
                               Total             ${amount(96 * rows)}

${notes}`,
  ];
}
