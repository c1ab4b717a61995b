import { isCreditNote } from '../model/credit';
import type { FieldName } from '../model/fields';
import type { Invoice } from '../model/invoice';
import { absolute, canonical } from '../model/money';
import type { PageLayout } from '../model/page';
import { keyOf } from './page-facts';
import { shareIn, type Run } from './run';

/** An invoice with what tells it from another. */
export interface Print {
  invoice: Invoice;
  /** The keys of its words. */
  words: ReadonlySet<string>;
  /** Its words that hold digits, and those of them that are times of day. */
  figures: Set<string>;
  times: string;
  scanned: boolean;
}

/** Two printings of an invoice share at least this much of their words, however poorly one was scanned. */
const ALIKE = 0.5;
/** Invoices that share this much of their figures may be one, misread. */
const NEARLY_SAME = 0.7;
/** Shorter figures may be the numbers of pages or copies. */
const SHORTEST_FIGURE = 4;

export function printOf(invoice: Invoice, pages: PageLayout[], { words, first }: Run): Print {
  const figures = pages
    .flatMap((page) => page.words.map(({ text }) => text))
    .filter((text) => text.length >= SHORTEST_FIGURE && /\d/.test(text));
  const times = figures.flatMap((text) => /\b\d?\d:\d\d\b/.exec(text)?.[0] ?? []).join();
  return { invoice, words, figures: new Set(figures.map(keyOf)), times, scanned: first.scanned };
}

const overlap = (a: ReadonlySet<string>, b: ReadonlySet<string>): number => Math.max(shareIn(a, b), shareIn(b, a));
const keyAt = ({ fields }: Invoice, field: FieldName): string => keyOf(fields[field]?.value ?? '');
const totalOf = ({ fields: { total, amountDue } }: Invoice): string =>
  canonical(absolute((total ?? amountDue)?.value ?? '0'));

/** Only invoices that share one of these are compared. */
export function likenessKeys(invoice: Invoice): string[] {
  const keys = [keyAt(invoice, 'invoiceNumber'), keyAt(invoice, 'issueDate')].filter(Boolean);
  return [`total ${totalOf(invoice)}`, ...keys];
}

/**
 * Whether a later invoice is surely a `copy` of an earlier one, or so `alike` that a person must compare them. Two
 * sales of one day may have the same total, and a till's number may be taken for theirs, so more than that must agree.
 */
export function likeness(earlier: Print, later: Print): 'copy' | 'alike' | undefined {
  const [a, b] = [earlier.invoice, later.invoice];
  if (isCreditNote(a) !== isCreditNote(b)) return undefined;
  const same = (field: FieldName): boolean => keyAt(a, field) === keyAt(b, field);
  const numbers = [a, b].map(({ fields }) => fields.invoiceNumber);
  const sameNumber = same('invoiceNumber') && numbers[0] !== undefined;
  const [sameTotal, sameDate] = [totalOf(a) === totalOf(b), same('issueDate')];
  if (overlap(earlier.words, later.words) < ALIKE || a.language !== b.language)
    return sameNumber && sameTotal ? 'alike' : undefined;
  const figures = overlap(earlier.figures, later.figures);
  const proven = numbers.every((number) => number?.status === 'verified');
  const scanned = earlier.scanned || later.scanned;
  if (sameTotal && sameDate && same('invoiceNumber')) {
    const misread = scanned && figures >= ALIKE && numbers.every((number) => number && number.status !== 'check');
    if (earlier.times === later.times && (figures === 1 || misread)) return 'copy';
    // A reprint may bear the time of its printing.
    if (proven && same('seller.name') && same('buyer.name') && a.fields.documentType?.value !== 'receipt')
      return 'copy';
  }
  const toldApart = !same('invoiceNumber') && (proven || !sameDate);
  return sameNumber || ((sameTotal || sameDate) && !toldApart && figures >= NEARLY_SAME) ? 'alike' : undefined;
}
