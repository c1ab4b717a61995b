import { annotated, captioned, inText } from '../../annotate/captioned';
import { cueIn, says } from '../../annotate/cues';
import type { Document, TextLine } from '../../annotate/document';
import { amountsIn } from '../../annotate/money';
import { above, gapDown, rightOf } from '../../annotate/neighbours';
import { letterCount, spanOf, type Span } from '../../annotate/span';
import { DATE_LEADS, PAYING, UNTIL } from '../../locale/books';
import { findRunOnDates, type DateMatch } from '../../locale/dates';
import { meaningOf } from '../../locale/phrase-book';
import { blankOut } from '../../locale/text';
import type { FieldCandidate } from '../../model/candidate';
import { isExclusive, type CaptionLink, type Clue } from '../../model/evidence';
import type { FieldName } from '../../model/fields';
import { byCaption, candidateAt } from '../candidate';
import { dateCandidates } from '../date-candidates';

const DATE_FIELDS = ['issueDate', 'dueDate', 'deliveryDate', 'paymentDate'] as const;

/** A line with more letters than this is a sentence. */
const SENTENCE = 45;

/** Whether a sentence asks for payment by this date, and not for a discount's sake. */
function isDeadline(line: TextLine, date: DateMatch): boolean {
  const before = line.text.slice(0, date.start).trimEnd();
  const search = { languages: line.search.languages };
  const sentence = `${above(line).find((upper) => gapDown(upper, line) < 1)?.text ?? ''} ${before}`;
  const discounted = line.numbers.some((number) => number.percent && number.start < date.start);
  return (
    (UNTIL.find(sentence, search).at(-1)?.end ?? 0) >= sentence.trimEnd().length - 1 &&
    PAYING.find(`${sentence} ${line.text}`, search).length > 0 &&
    !discounted
  );
}

/** Whether a sentence says that the amount is debited on this date. */
function isDebitDay(line: TextLine, date: DateMatch): boolean {
  const upper = above(line)
    .slice(0, 1)
    .filter((other) => gapDown(other, line) < 1);
  const isLed = (cueIn(line, 'debited')?.start ?? Infinity) < date.start || says(upper, 'debited');
  const isInSentence = letterCount(line.text) > SENTENCE / 2 && /\p{Ll} $/u.test(line.text.slice(0, date.start));
  return isLed && isInSentence && line.dates.length === 1 && !says([line, ...upper], 'instalment');
}

/** The upper share of the first page that is its head. */
const HEAD = 0.4;

const isInHead = ({ line, start }: Span): boolean =>
  start === 0 && line.page.number === 1 && line.box.top < HEAD * line.page.height;

const findDate = annotated((line) => line.dates);

/** A till prints the time of the sale by its date, under whatever caption, at times with the weekday between. */
const isTimed = ({ text }: TextLine, date: DateMatch): boolean =>
  /^(?: \(\p{L}{2,3}\))?.{0,3}\d\d?:\d\d/u.test(text.slice(date.end)) || /\d:\d\d $/.test(text.slice(0, date.start));

function standingOf(line: TextLine, date: DateMatch): Extract<Clue, { kind: 'loose-date' }>['stands'] {
  const before = line.text.slice(0, date.start).trimEnd();
  const lead = DATE_LEADS.find(before).findLast(({ end }) => end >= before.length - 1);
  const led = before.endsWith('/') || lead !== undefined;
  // A lead such as "from" may be a caption too.
  const last = line.captions.findLast((hit) => hit.end <= date.start && hit.start !== lead?.start);
  if (
    led &&
    last &&
    letterCount(line.text) < SENTENCE &&
    meaningOf(last, 'invoiceNumber') &&
    !meaningOf(last, 'orderNumber', 'other')
  )
    return 'afterNumber';
  if (isTimed(line, date)) return 'timed';
  if (!last && /^\p{Lu}[\p{L} ./-]{2,30},(?: \p{L}{1,4})?$/u.test(before)) return 'afterPlace';
  return letterCount(before) === 0 && line.dates.length === 1 ? 'alone' : 'inText';
}

/** The last amount in a date's line, or in the cells of figures that follow it. */
function amountBeside({ line }: Span): string | undefined {
  const cells = rightOf(line);
  const end = cells.findIndex(({ text, currencies }) => letterCount(blankOut(text, currencies)) > 1);
  return amountsIn([line, ...(end < 0 ? cells : cells.slice(0, end))]).at(-1)?.number.value;
}

/** Each date in the role that its caption or its sentence gives it, and else as the issue date. */
export function dates(document: Document): FieldCandidate[] {
  const offered = (field: FieldName, span: Span, date: DateMatch, clue: Clue): FieldCandidate[] =>
    dateCandidates(document, span, date, { clue, forAmount: field === 'dueDate' ? amountBeside(span) : undefined }).map(
      (candidate) => ({ field, ...candidate }),
    );
  const named = DATE_FIELDS.flatMap((field) =>
    captioned(document, field, findDate).map((found) => ({ field, ...found })),
  );
  const findRunOn = inText((text) => findRunOnDates(text, document.usage.home?.dateOrder === 'year-first'));
  const runOn = DATE_FIELDS.filter((field) => !named.some((found) => found.field === field)).flatMap((field) =>
    captioned(document, field, findRunOn).flatMap(({ span, match, link }) =>
      isExclusive(link) ? { field, ...candidateAt([span], match.value, { ...byCaption(link), openEnded: true }) } : [],
    ),
  );
  const others = (['other', 'servicePeriod'] as const)
    .flatMap((key) => captioned(document, key, findDate))
    .filter(({ span, match }) => !isTimed(span.line, match));
  const claims = new Map<DateMatch, CaptionLink[]>();
  for (const { match, link } of [...named, ...others]) claims.set(match, [...(claims.get(match) ?? []), link]);
  const loose = (line: TextLine, date: DateMatch): FieldCandidate[] =>
    isDeadline(line, date) || isDebitDay(line, date)
      ? offered('dueDate', spanOf(line, date), date, { kind: 'deadline' })
      : offered('issueDate', spanOf(line, date), date, {
          kind: 'loose-date',
          stands: standingOf(line, date),
          day: date.value,
          claims: claims.get(date) ?? [],
        });
  return [
    ...named.flatMap(({ field, span, caption, match, link }) =>
      offered(field, span, match, { kind: 'caption', caption: link, inHead: isInHead(caption) }),
    ),
    ...runOn,
    ...document.lines.flatMap((line) => line.dates.flatMap((date) => loose(line, date))),
  ];
}
