import type { FieldName } from '../model/fields';
import type { Invoice } from '../model/invoice';
import { absolute, canonical } from '../model/money';
import type { PageLayout } from '../model/page';
import { keyOf } from './page-facts';
import { shareIn } from './run';

/** An invoice with what tells it from another. */
export interface Print {
  invoice: Invoice;
  /** The keys of its words. */
  words: ReadonlySet<string>;
  /** Its words that hold digits, and those of them that are times of day. */
  figures: Set<string>;
  times: string;
}

/** Two printings of an invoice share at least this much of their words, however poorly one was scanned. */
const ALIKE = 0.5;
/** Invoices that share this much of their figures may be one, misread. */
const NEARLY_SAME = 0.8;
/** Shorter figures may be the numbers of pages or copies. */
const SHORTEST_FIGURE = 4;

export function printOf(invoice: Invoice, pages: PageLayout[], words: ReadonlySet<string>): Print {
  const figures = pages
    .flatMap((page) => page.words.map(({ text }) => text))
    .filter((text) => text.length >= SHORTEST_FIGURE && /\d/.test(text));
  const times = figures.flatMap((text) => /\b\d?\d:\d\d\b/.exec(text)?.[0] ?? []).join();
  return { invoice, words, figures: new Set(figures.map(keyOf)), times };
}

const overlap = (a: ReadonlySet<string>, b: ReadonlySet<string>): number => Math.max(shareIn(a, b), shareIn(b, a));
const keyAt = ({ fields }: Invoice, field: FieldName): string => keyOf(fields[field]?.value ?? '');
const totalOf = ({ fields: { total, amountDue } }: Invoice): string =>
  canonical(absolute((total ?? amountDue)?.value ?? '0'));

/** Only invoices that share one of these are compared. */
export function likenessKeys(invoice: Invoice): string[] {
  const number = keyAt(invoice, 'invoiceNumber');
  return [`${totalOf(invoice)} ${keyAt(invoice, 'issueDate')}`, ...(number ? [number] : [])];
}

/**
 * Whether a later invoice is surely a `copy` of an earlier one, or so `alike` that a person must compare them. Two
 * sales of one day may have the same total, and a till's number may be taken for theirs, so more than that must agree.
 */
export function likeness(earlier: Print, later: Print): 'copy' | 'alike' | undefined {
  const [a, b] = [earlier.invoice, later.invoice];
  const isCredit = ({ fields }: Invoice): boolean => fields.documentType?.value === 'credit-note';
  if (isCredit(a) !== isCredit(b) || overlap(earlier.words, later.words) < ALIKE) return undefined;
  const same = (field: FieldName): boolean => keyAt(a, field) === keyAt(b, field);
  const sameNumber = same('invoiceNumber') && a.fields.invoiceNumber !== undefined;
  const sameSum = totalOf(a) === totalOf(b) && same('issueDate');
  const figures = overlap(earlier.figures, later.figures);
  const numbers = [a, b].map(({ fields }) => fields.invoiceNumber);
  const proven = sameNumber && numbers.every((number) => number?.status === 'verified');
  const scanned = [a, b].some(({ fields }) => fields.total?.source === 'ocr');
  const misread = sameNumber && scanned && numbers.every((number) => number?.status !== 'check');
  const sameBuyer = same('buyer.name') || scanned;
  if (
    sameSum &&
    same('invoiceNumber') &&
    earlier.times === later.times &&
    (figures === 1 || (misread && figures >= ALIKE))
  )
    return 'copy';
  if (sameSum && proven && sameBuyer && a.fields.documentType?.value !== 'receipt' && same('seller.name'))
    return 'copy';
  const toldApart = !same('invoiceNumber') && numbers.every((number) => number?.status === 'verified');
  return sameNumber || (sameSum && !toldApart && figures >= NEARLY_SAME) ? 'alike' : undefined;
}
