import type { Document, TextLine } from '../annotate/document';
import { spanOf, textOf } from '../annotate/span';
import { isIban } from '../locale/check-digits';
import { findDates } from '../locale/dates';
import { findBics, findPhones, findTaxIds, findUuids } from '../locale/identifiers';
import { isCheckedId } from '../locale/national-numbers';
import { parseDigits } from '../locale/numbers';
import { overlaps, type Match } from '../locale/text';
import type { Candidate } from '../model/candidate';
import type { FieldKind } from '../model/fields';
import type { Conventions } from '../model/invoice';
import { candidateAt, numberCandidate, type Claim } from '../propose/candidate';
import { dateCandidates } from '../propose/date-candidates';

/** Where a date is known to stand, it may also follow a number and a slash, as in "41/15.03.2025". */
function datesIn({ text, dates }: TextLine): Match[] {
  const parted = text.replace(/(?<=\d)\/(?=\d\d?[.-])/g, '|');
  const more = parted === text ? [] : findDates(parted).filter((date) => !dates.some((other) => overlaps(other, date)));
  return [...dates, ...more];
}

/** The kinds of value that their own form delimits. */
export const TYPED: Partial<Record<FieldKind, (line: TextLine) => Match[]>> = {
  date: datesIn,
  amount: ({ numbers }) => numbers.filter(({ percent }) => !percent),
  number: ({ numbers }) => numbers,
  currency: ({ currencies }) => currencies.filter(({ value }) => value !== '$'),
  iban: ({ ibans }) => ibans,
  email: ({ emails }) => emails,
  website: ({ websites }) => websites,
  bic: ({ text }) => findBics(text),
  taxId: ({ text }) => findTaxIds(text),
  uuid: ({ text }) => findUuids(text),
  phone: ({ text }) => findPhones(text),
};

/** One of a line's typed values as candidates, best first. `taught` settles what the document leaves open. */
export function typedCandidates(
  document: Document,
  kind: FieldKind,
  line: TextLine,
  match: Match,
  claim: Claim,
  taught: Partial<Conventions> = {},
): Candidate[] {
  const span = spanOf(line, match);
  const date =
    kind === 'date' &&
    (line.dates.find((other) => other === match) ?? findDates(textOf(span), document.usage.dateOrder)[0]);
  if (date) {
    const [ordered] = taught.dateOrder ? findDates(textOf(span), taught.dateOrder) : [];
    if (!ordered) return dateCandidates(document, span, date, claim);
    const disputed = document.usage.dateOrderShown && ordered.value !== date.value;
    return [candidateAt([span], ordered.value, { ...claim, ...(disputed && { inferred: { kind: 'date-order' } }) })];
  }
  const number = line.numbers.find((other) => other === match);
  if (number) {
    const digits = /\d.*\d/.exec(textOf(span))?.[0] ?? '';
    const read = number.ambiguous && taught.decimalMark && parseDigits(digits, taught.decimalMark);
    const value = read ? (number.value.startsWith('-') ? '-' : '') + read.value : number.value;
    return [numberCandidate(document, line, { ...number, value }, claim)];
  }
  const checked =
    kind === 'iban' ? isIban(match.value) : kind === 'taxId' && !line.search.tolerant && isCheckedId(match.value);
  return [candidateAt([span], match.value, { ...claim, ...(checked && { checkDigits: 'hold' }) })];
}
