import { inText } from '../../annotate/captioned';
import type { Document } from '../../annotate/document';
import { spanOf, textOf, trimmed, type Span } from '../../annotate/span';
import { CAPTIONS, TITLES } from '../../locale/books';
import { findBics, findEmails, findPhones, findTaxIds, findUuids, isPlaceholder } from '../../locale/identifiers';
import { meaningOf } from '../../locale/phrase-book';
import { overlaps, type Match } from '../../locale/text';
import type { Candidate } from '../../model/candidate';
import type { FieldKind } from '../../model/fields';
import { candidateAt, numberCandidate, signFacts, type Claim } from '../candidate';
import { dateCandidates } from '../date-candidates';

/** The lengths of the captions that may be glued to a BIC. */
const LEAD_LENGTHS = [3, 5, 8];

/** OCR runs a caption and its value together, and the network classes whole words. */
export function withoutCaption(span: Span): Span {
  const glued = /^[^\s\d]*\p{L}\.?[:#](?=\S)/u.exec(textOf(span))?.[0].length ?? 0;
  return trimmed({ ...span, start: span.start + glued });
}

const touching = <Kind extends Match>(span: Span, matches: Kind[]): Kind[] =>
  matches.filter((match) => overlaps(match, span));

function code(span: Span): Match[] {
  // A number and its date may be one word.
  const date = touching(span, span.line.dates).find(
    ({ start }) => start > span.start && span.line.text[start - 1] === '/',
  );
  const lead = /^(?:#|N[oO°º]\.)/.exec(textOf(span))?.[0].length ?? 0;
  const rest = trimmed({ ...span, start: span.start + lead, end: date?.start ?? span.end });
  return /\d/.test(textOf(rest)) ? [{ ...rest, value: textOf(rest).replace(/\.$/, '') }] : [];
}

/** An identifier in capitals may have run together with its caption, with nothing between. */
function withoutLead(span: Span): Span {
  const text = textOf(span);
  const length = LEAD_LENGTHS.find((count) => CAPTIONS.lookUp(text.slice(0, count)).some(({ key }) => key === 'bic'));
  return findBics(text).length === 0 && length ? { ...span, start: span.start + length } : span;
}

/** OCR may break an address at a dot or an underscore. */
function email(span: Span): Match[] {
  const joined = textOf(span).replaceAll(' ', '');
  return span.line.search.tolerant && findEmails(joined)[0]?.value === joined
    ? [{ ...span, value: joined }]
    : touching(span, span.line.emails);
}

const titles = (span: Span): Match[] =>
  touching(
    span,
    TITLES.find(span.line.text, span.line.search).flatMap((hit) => {
      const meaning = meaningOf(hit, 'credit-note', 'invoice', 'receipt');
      return meaning ? [{ ...hit, value: meaning.key }] : [];
    }),
  );

const FINDERS: Record<Exclude<FieldKind, 'date' | 'amount' | 'number' | 'currency'>, (span: Span) => Match[]> = {
  text: (span) => [{ ...span, value: textOf(span) }],
  code,
  documentType: titles,
  iban: (span) => touching(span, span.line.ibans),
  bic: (span) => inText(findBics)(withoutLead(span)),
  taxId: inText(findTaxIds),
  uuid: inText(findUuids),
  email,
  phone: inText(findPhones),
  website: (span) => touching(span, span.line.websites),
};

/** The values of one kind that a stretch of classed words holds. It holds none where the words are of another kind. */
export function valuesIn(document: Document, kind: FieldKind, span: Span, claim: Claim): Candidate[] {
  const { line } = span;
  if (kind === 'date')
    return touching(span, line.dates).flatMap((date) => dateCandidates(document, spanOf(line, date), date, claim));
  if (kind === 'amount' || kind === 'number')
    return touching(span, line.numbers)
      .filter(({ percent }) => kind === 'number' || !percent)
      .map((number) => numberCandidate(document, line, number, claim));
  if (kind === 'currency')
    return touching(span, line.currencies).map((sign) =>
      candidateAt([spanOf(line, sign)], sign.value, { ...claim, ...signFacts(document, sign) }),
    );
  return FINDERS[kind](withoutCaption(span))
    .filter(({ value }) => value !== '' && !(kind === 'taxId' && isPlaceholder(value)))
    .map((match) => candidateAt([spanOf(line, match)], match.value, claim));
}
