import type { Document } from '../annotate/document';
import { passagesOf } from '../annotate/passages';
import { spanOf, textOf, type Span } from '../annotate/span';
import { daysBetween, findDates, isoDate, type DateMatch } from '../locale/dates';
import type { Candidate } from '../model/candidate';
import type { Evidence } from '../model/evidence';
import { candidateAt, type Claim } from './candidate';

/** The date with its day and month exchanged, if its text allows that. */
function otherReading(span: Span, { value }: DateMatch): string | undefined {
  const [unordered] = findDates(textOf(span));
  return unordered?.swapped && (unordered.value === value ? unordered.swapped : unordered.value);
}

/** The dates of one invoice seldom lie further apart than this many days. */
const USUAL_SPREAD = 62;

/** A date in three pairs of digits, read with its year first, as some tills print it. */
function yearFirst(span: Span): string | undefined {
  const [, year, , month, day] = /^(\d\d)([/-])(\d\d)\2(\d\d)$/.exec(textOf(span)) ?? [];
  return year && isoDate(year, month, day);
}

const isNear = (a: string, b: string): boolean => Math.abs(daysBetween(a, b)) <= USUAL_SPREAD;

/** What the document or else its country says of dates that may have their year first: that they have, that they have not, or nothing. */
function areYearFirst({ lines, usage }: Document): boolean | undefined {
  const dates = lines.flatMap((line) => line.dates.map((date) => ({ ...date, turned: yearFirst(spanOf(line, date)) })));
  const sure = dates.flatMap(({ value, swapped = value, turned }) => (turned ? [] : [value, swapped]));
  const open = [...new Map(dates.flatMap(({ value, turned }) => (turned ? [[value, turned]] : []))).entries()];
  const years = new Set(
    lines.flatMap(({ text }) => text.match(/(?<![\d.,])20\d\d(?=[-/]\d|(?:0\d|1[0-2])[0-3]\d\b)/g) ?? []),
  );
  // The dates of one invoice lie near those that are unmistakable, near each other, and in the year of its number.
  const tests = [
    (day: string, all: string[]) =>
      sure.some((one) => isNear(one, day)) || all.some((one) => one !== day && isNear(one, day)),
    (day: string) => years.has(day.slice(0, 4)),
  ];
  const [asRead, turned] = [open.map(([day]) => day), open.map(([, day]) => day)];
  const leads = tests.map(
    (test) => turned.filter((day) => test(day, turned)).length - asRead.filter((day) => test(day, asRead)).length,
  );
  const lead = leads.find((count) => count !== 0);
  if (lead !== undefined) return lead > 0;
  return usage.home?.dateOrder === 'year-first' || undefined;
}

const orders = new WeakMap<Document, boolean | undefined>();

function isYearFirst(document: Document, date: string, turned: string): boolean | undefined {
  if (!orders.has(document)) orders.set(document, areYearFirst(document));
  return date === turned ? false : orders.get(document);
}

/** A date as a candidate, or as two where the document does not show whether its day or its month comes first. */
export function dateCandidates(document: Document, span: Span, date: DateMatch, claim: Claim): Candidate[] {
  const { usage, lines, tillRoll } = document;
  const depth = span.line.page.number - (lines[0]?.page.number ?? 1) + span.line.box.top / span.line.page.height;
  const reading = (value: string, facts?: Partial<Evidence>): Candidate =>
    candidateAt([span], value, { ...claim, depth, ...facts });
  const turned = yearFirst(span);
  const isTurned = turned && isYearFirst(document, date.value, turned);
  if (turned && isTurned) return [reading(turned, { inferred: { kind: 'date-order' } })];
  const mayBeTurned = isTurned === undefined && (tillRoll || passagesOf(document).get(span.line) === 'card-slip');
  if (turned && mayBeTurned && !date.swapped)
    return [date.value, otherReading(span, date) ?? [], turned]
      .flat()
      .map((value, at) =>
        reading(value, { dateOrder: { by: 'country', isOther: at > 0 }, inferred: { kind: 'date-order' } }),
      );
  if (!date.swapped) {
    const other = usage.dateOrderShown ? undefined : otherReading(span, date);
    if (!other) return [reading(date.value)];
    return [date.value, other].map((value, at) =>
      reading(value, { dateOrder: { by: 'country', isOther: at > 0 }, inferred: { kind: 'date-order' } }),
    );
  }
  const values = lines.some(({ text }) => text.includes('$')) ? [date.swapped, date.value] : [date.value, date.swapped];
  return values.map((value, at) => reading(value, { dateOrder: { by: 'nothing', isOther: at > 0 } }));
}
