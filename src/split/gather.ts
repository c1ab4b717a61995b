import type { Document } from '../annotate/document';
import { message, type Message } from '../messages/message';
import type { FieldName } from '../model/fields';
import type { Invoice, Warning } from '../model/invoice';
import { damagedAmong, type PageLayout } from '../model/page';
import { likeness, likenessKeys, printOf, type Print } from './copies';
import { damagedOther, otherKindOf, readsAsLetter, type Other } from './kinds';
import { mayBillUnread } from './lacking-language';
import { cites, shareIn } from './run';
import { SURE, type Part } from './split';

/** Pages as they are read when taken for one invoice. */
export interface Attempt {
  document: Document;
  invoice: Invoice;
}

/** One of a file's documents: an invoice, unless `other` says what else. */
export interface Gathered<Read extends Attempt> {
  /** All its pages' numbers, with those of copies and delivery notes, which are not read. */
  numbers: number[];
  read: Read;
  other?: Other;
  warnings: Warning[];
}

interface Group<Read extends Attempt> extends Gathered<Read> {
  /** The part that it started from. */
  part: Part;
  /** The pages to be read. They outgrow the part's when annexes join it. */
  pages: PageLayout[];
}
type AnyGroup = Group<Attempt>;

/** Documents of one supplier share at least this much of their identifiers, or of their head's words. */
const SAME_SELLER = 0.6;
/** An invoice is compared with this many of the latest that have its number, its date or its total. */
const MOST_COMPARED = 20;

function pagesInWords({ numbers }: AnyGroup): Message {
  const [first = 1, last = first] = [numbers[0], numbers.at(-1)];
  return numbers.length > 1 ? message('aside.pages', { first, last }) : message('aside.page', { first });
}

const isSure = ({ part }: AnyGroup): boolean => part.start >= 1 - SURE;
const isDamaged = ({ pages }: AnyGroup): boolean => damagedAmong(pages).length > 0;
const citesNumberOf = ({ part }: AnyGroup, cited: AnyGroup): boolean =>
  part.run !== undefined && cites(part.run, cited.part.run?.invoiceNumber?.key);

function sameSeller({ part: { run } }: AnyGroup, { part: { run: before } }: AnyGroup): boolean {
  if (!run || !before) return false;
  return Math.max(shareIn(run.identifiers, before.identifiers), shareIn(run.first.head, before.words)) >= SAME_SELLER;
}

/** Whether it has items, a tax and a total, and they add up. */
const isWhole = ({ read: { invoice } }: AnyGroup): boolean =>
  invoice.lines.length > 0 &&
  invoice.fields.taxTotal !== undefined &&
  invoice.fields.total !== undefined &&
  invoice.warnings.every(({ code }) => code !== 'lines-sum' && code !== 'totals');

function agreeOn(a: AnyGroup, b: AnyGroup, field: FieldName): boolean {
  const value = a.read.invoice.fields[field]?.value;
  return value !== undefined && value === b.read.invoice.fields[field]?.value;
}

const doubtfulJoin = (page = 1): Warning => ({
  code: 'split',
  fields: [],
  message: message('warning.doubtfulJoin', { page }),
});

/** How a document that the classifier set apart belongs to the one before it after all, if it does. */
function belonging(group: AnyGroup, before: AnyGroup): 'read' | 'unread' | undefined {
  const { other, part } = group;
  const isSpecimen =
    part.run?.first.specimen &&
    !before.part.run?.first.specimen &&
    (sameSeller(group, before) ||
      citesNumberOf(group, before) ||
      Math.min(part.run.first.addresses, part.run.identifiers.size) === 0);
  if (other?.kind === 'unknown') {
    const isAnnex = part.run?.first.marks.has('annex') || part.run?.amounts.size === 0;
    const isRelated = !before.other && (sameSeller(group, before) || citesNumberOf(group, before));
    return !isSure(group) || isAnnex || isRelated ? 'read' : undefined;
  }
  if (before.other) return undefined;
  // A page of details may repeat the whole head, and have a total of its own.
  const repeatsHead = agreeOn(group, before, 'invoiceNumber') && agreeOn(group, before, 'issueDate');
  if (!other && !isSure(group) && repeatsHead && !(isWhole(group) && isWhole(before))) return 'read';
  if (isDamaged(group)) return undefined;
  return isSpecimen || (other?.kind === 'order' && citesNumberOf(group, before)) ? 'unread' : undefined;
}

/** Whether what was taken for a document is only the cover or the head of the invoice that follows it. */
function isOpeningOf(before: AnyGroup, group: AnyGroup): boolean {
  if (group.other || (isDamaged(before) && !citesNumberOf(before, group))) return false;
  if (before.other) return before.other.kind === 'unknown' && (!isSure(group) || citesNumberOf(before, group));
  const { total, amountDue } = before.read.invoice.fields;
  return !total && !amountDue && !isSure(group) && !group.part.run?.first.invoiceNumber?.sure;
}

function join(group: AnyGroup, next: AnyGroup, how: 'read' | 'unread'): void {
  for (const number of next.numbers) group.numbers.push(number);
  if (how === 'read') for (const page of next.pages) group.pages.push(page);
}

/** Joins annexes to their invoices, and tells cover letters and cover pages by the invoice that follows them. */
function withAnnexes<Read extends Attempt>(all: Group<Read>[]): Group<Read>[] {
  const groups: Group<Read>[] = [];
  for (const group of all) {
    const before = groups.at(-1);
    const how = before && belonging(group, before);
    if (before && how) {
      join(before, group, how);
      const mayBill = group.other ? how === 'read' && Boolean(group.part.run?.amounts.size) : true;
      if (mayBill) before.warnings.push(doubtfulJoin(group.numbers[0]));
      continue;
    }
    if (before && isOpeningOf(before, group)) {
      join(before, group, 'read');
      // An untitled cover is no rival, but a head with no total may be an invoice that was poorly read.
      if (!before.other) before.warnings.push(doubtfulJoin(group.numbers[0]));
      else before.part = { ...group.part, start: before.part.start };
      before.warnings.push(...group.warnings);
      before.other = undefined;
      continue;
    }
    if (before && !before.other && !group.other && citesNumberOf(before, group) && readsAsLetter(before.read.document))
      before.other = { kind: 'letter', reason: message('aside.coverLetter', { pages: pagesInWords(group) }) };
    groups.push(group);
  }
  return groups;
}

/** A copy that follows its original becomes part of it, and a later one is set aside. Lookalikes get a warning. */
function withoutCopies<Read extends Attempt>(all: Group<Read>[]): Group<Read>[] {
  const groups: Group<Read>[] = [];
  const seen = new Map<string, { group: AnyGroup; print: Print }[]>();
  for (const group of all) {
    const { invoice } = group.read;
    // What is left of a damaged invoice is neither the original nor a copy of a whole one.
    if (group.other || !group.part.run || isDamaged(group)) {
      groups.push(group);
      continue;
    }
    const print = printOf(invoice, group.part.pages, group.part.run);
    const keys = likenessKeys(invoice);
    const rivals = keys
      .flatMap((key) => seen.get(key) ?? [])
      .map((earlier) => ({ ...earlier, likeness: likeness(earlier.print, print) }));
    const original = rivals.find((rival) => rival.likeness === 'copy')?.group;
    if (original) {
      const told = message('warning.copy', { pages: pagesInWords(group) });
      original.warnings.push({ code: 'copy', fields: [], message: told });
      group.other = { kind: 'copy', reason: message('aside.copy', { pages: pagesInWords(original) }) };
      if (original === groups.at(-1)) join(original, group, 'unread');
      else groups.push(group);
      continue;
    }
    const twin = rivals.findLast((rival) => rival.likeness === 'alike')?.group;
    if (twin) {
      const told = message('warning.possibleCopy', { pages: pagesInWords(twin) });
      group.warnings.push({ code: 'possible-copy', fields: [], message: told });
    }
    for (const key of keys) seen.set(key, [...(seen.get(key) ?? []).slice(1 - MOST_COMPARED), { group, print }]);
    groups.push(group);
  }
  return groups;
}

function warnOfDoubtfulStarts(groups: AnyGroup[]): void {
  groups.forEach((group, at) => {
    const before = groups[at - 1];
    if (!before || isSure(group) || group.other?.kind === 'copy') return;
    const told = message('warning.doubtfulStart', { page: group.numbers[0] ?? 1 });
    for (const { warnings } of [before, group]) warnings.push({ code: 'split', fields: [], message: told });
  });
}

/** Reads each part, and settles what it is. No page is read more than twice. */
export function gather<Read extends Attempt>(parts: Part[], read: (pages: PageLayout[]) => Read): Gathered<Read>[] {
  const alone = parts.map((part): Group<Read> => {
    const attempt = read(part.pages);
    return {
      part,
      pages: [...part.pages],
      numbers: part.pages.map(({ number }) => number),
      read: attempt,
      other: damagedOther(otherKindOf(attempt.document, attempt.invoice), part.pages),
      warnings: part.doubtfulJoins.slice(0, 1).map(doubtfulJoin),
    };
  });
  const joined = withAnnexes(alone).map((group) => {
    if (group.pages.length === group.part.pages.length) return group;
    const attempt = read(group.pages);
    return { ...group, read: attempt, other: group.other && otherKindOf(attempt.document, attempt.invoice) };
  });
  for (const group of joined)
    if (group.other?.kind === 'unknown' && mayBillUnread(group.read.document)) group.other = undefined;
  const groups = withoutCopies(joined).map((group) => ({ ...group, other: damagedOther(group.other, group.pages) }));
  warnOfDoubtfulStarts(groups);
  return groups;
}
