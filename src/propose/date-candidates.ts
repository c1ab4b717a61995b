import { findDates, type DateMatch } from '../locale/dates';
import type { Candidate } from '../model/candidate';
import type { Document } from './document';
import { candidateAt, textOf, type Claim, type Span } from './span';

/** What a date loses from the top of the first page to its bottom. */
const LOWER_DOWN = 0.08;

/** A date as a candidate, or as two where nothing says whether its day or its month comes first. */
export function dateCandidates({ usage, lines }: Document, span: Span, date: DateMatch, claim: Claim): Candidate[] {
  const depth = span.line.page.number - (lines[0]?.page.number ?? 1) + span.line.box.top / span.line.page.height;
  const score = claim.score - LOWER_DOWN * Math.min(depth, 2) * (claim.sureRole ? 0.2 : 1);
  if (!date.swapped) {
    const guessed = !usage.dateOrderShown && findDates(textOf(span))[0]?.swapped !== undefined;
    return [candidateAt([span], date.value, { ...claim, score, derived: guessed })];
  }
  const doubt = `Nothing says whether ${textOf(span)} has the day or the month first`;
  const readings = lines.some(({ text }) => text.includes('$'))
    ? [date.swapped, date.value]
    : [date.value, date.swapped];
  return readings.map((value, rank) => candidateAt([span], value, { ...claim, score: score - rank / 100, doubt }));
}
