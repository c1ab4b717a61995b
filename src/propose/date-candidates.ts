import type { Document } from '../annotate/document';
import { candidateAt, textOf, type Claim, type Span } from '../annotate/span';
import { findDates, type DateMatch } from '../locale/dates';
import type { Candidate } from '../model/candidate';

/** What a date loses from the top of the first page to its bottom. */
const LOWER_DOWN = 0.08;

/** Where only the country tells the order, the other reading is offered with this share of the score. */
const OTHER_ORDER = 0.3;

/** The date with its day and month exchanged, if its text allows that. */
function otherReading(span: Span, { value }: DateMatch): string | undefined {
  const [unordered] = findDates(textOf(span));
  return unordered?.swapped && (unordered.value === value ? unordered.swapped : unordered.value);
}

/** A date as a candidate, or as two where the document does not show whether its day or its month comes first. */
export function dateCandidates({ usage, lines }: Document, span: Span, date: DateMatch, claim: Claim): Candidate[] {
  const depth = span.line.page.number - (lines[0]?.page.number ?? 1) + span.line.box.top / span.line.page.height;
  const score = claim.score - LOWER_DOWN * Math.min(depth, 2) * (claim.sureRole ? 0.2 : 1);
  if (!date.swapped) {
    const other = usage.dateOrderShown ? undefined : otherReading(span, date);
    const chosen = candidateAt([span], date.value, { ...claim, score, derived: other !== undefined });
    if (!other) return [chosen];
    return [
      chosen,
      candidateAt([span], other, { ...claim, score: OTHER_ORDER * score, sureRole: false, derived: true }),
    ];
  }
  const doubt = `Nothing says whether ${textOf(span)} has the day or the month first`;
  const readings = lines.some(({ text }) => text.includes('$'))
    ? [date.swapped, date.value]
    : [date.value, date.swapped];
  return readings.map((value, rank) => candidateAt([span], value, { ...claim, score: score - rank / 100, doubt }));
}
