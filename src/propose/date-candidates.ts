import type { Document } from '../annotate/document';
import { textOf, type Span } from '../annotate/span';
import { findDates, type DateMatch } from '../locale/dates';
import type { Candidate } from '../model/candidate';
import type { Evidence } from '../model/evidence';
import { candidateAt, type Claim } from './candidate';

/** The date with its day and month exchanged, if its text allows that. */
function otherReading(span: Span, { value }: DateMatch): string | undefined {
  const [unordered] = findDates(textOf(span));
  return unordered?.swapped && (unordered.value === value ? unordered.swapped : unordered.value);
}

/** A date as a candidate, or as two where the document does not show whether its day or its month comes first. */
export function dateCandidates({ usage, lines }: Document, span: Span, date: DateMatch, claim: Claim): Candidate[] {
  const depth = span.line.page.number - (lines[0]?.page.number ?? 1) + span.line.box.top / span.line.page.height;
  const reading = (value: string, facts?: Partial<Evidence>): Candidate =>
    candidateAt([span], value, { ...claim, depth, ...facts });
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
