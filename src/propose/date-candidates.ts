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

/** What the document's unmistakable dates say of a date that may have its year first: that it has, that it has not, or nothing. */
function isYearFirst({ lines }: Document, date: string, other: string): boolean | undefined {
  const sure = lines.flatMap((line) =>
    line.dates
      .filter((one) => !yearFirst(spanOf(line, one)))
      .flatMap(({ value, swapped }) => [value, swapped ?? value]),
  );
  const isNear = (day: string): boolean => sure.some((one) => Math.abs(daysBetween(one, day)) <= USUAL_SPREAD);
  return date === other ? false : isNear(date) === isNear(other) ? undefined : isNear(other);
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
