import { annotated, captioned } from '../../annotate/captioned';
import type { Document, TextLine } from '../../annotate/document';
import { above, gapDown } from '../../annotate/neighbours';
import { letterCount, spanOf, type Claim, type Span } from '../../annotate/span';
import { DATE_LEADS, PAYING, UNTIL } from '../../locale/books';
import type { DateMatch } from '../../locale/dates';
import { meaningOf } from '../../locale/phrase-book';
import type { FieldCandidate } from '../../model/candidate';
import { dateCandidates } from '../date-candidates';

const DATE_FIELDS = ['issueDate', 'dueDate', 'deliveryDate', 'paymentDate'] as const;

/** The scores of a date with no caption, as the issue date. */
const UNCAPTIONED = { afterNumber: 0.8, afterPlace: 0.55, timed: 0.45, alone: 0.5, inText: 0.3 };

/** A line with more letters than this is a sentence. */
const SENTENCE = 45;
const IN_REQUEST = 0.7;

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

/** In this upper share of the first page, a bare "Date" right by its value can only be the invoice's own. */
const [HEAD, RIGHT_BY] = [0.4, 0.52];

const isPlainDate = ({ line, start }: Span, score: number): boolean =>
  start === 0 && score >= RIGHT_BY && line.page.number === 1 && line.box.top < HEAD * line.page.height;

const findDate = annotated((line) => line.dates);

/** A till prints the time of the sale by its date, under whatever caption, at times with the weekday between. */
const isTimed = ({ text }: TextLine, date: DateMatch): boolean =>
  /^(?: \(\p{L}{2,3}\))?.{0,3}\d\d?:\d\d/u.test(text.slice(date.end)) || /\d:\d\d $/.test(text.slice(0, date.start));

function uncaptioned(line: TextLine, date: DateMatch, hasRivals: boolean): Claim {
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
    return { score: UNCAPTIONED.afterNumber, evidence: 'It follows the invoice number' };
  if (isTimed(line, date)) return { score: UNCAPTIONED.timed, evidence: 'It is printed with the time' };
  if (!last && /^\p{Lu}[\p{L} ./-]{2,30},(?: \p{L}{1,4})?$/u.test(before))
    return { score: UNCAPTIONED.afterPlace, evidence: 'It follows the name of a place' };
  return {
    score: letterCount(before) === 0 && line.dates.length === 1 ? UNCAPTIONED.alone : UNCAPTIONED.inText,
    evidence: 'A date with no caption',
    ...(hasRivals && { doubt: 'A date with no caption, and not the only one' }),
  };
}

export function dates(document: Document): FieldCandidate[] {
  const named = DATE_FIELDS.flatMap((field) =>
    captioned(document, field, findDate).map((found) => ({ field, ...found })),
  );
  const others = (['other', 'servicePeriod'] as const).flatMap((key) => captioned(document, key, findDate));
  const taken = new Set(
    [...named, ...others.filter(({ span, match }) => !isTimed(span.line, match))]
      .filter(({ score }) => score > UNCAPTIONED.afterPlace)
      .map(({ match }) => match),
  );
  const deadlines = document.lines.flatMap((line) =>
    line.dates.filter((date) => isDeadline(line, date)).map((date) => ({ line, date })),
  );
  for (const { date } of deadlines) taken.add(date);
  const free = document.lines.flatMap((line) =>
    line.dates.filter((date) => !taken.has(date)).map((date) => ({ line, date })),
  );
  const areSeveral = new Set(free.map(({ date }) => date.value)).size > 1;
  const loose = free.flatMap(({ line, date }) =>
    dateCandidates(document, spanOf(line, date), date, uncaptioned(line, date, areSeveral)),
  );
  return [
    ...named.flatMap(({ field, span, caption, match, score, evidence, sure }) =>
      dateCandidates(document, span, match, {
        score,
        evidence,
        sureRole: sure || (field === 'issueDate' && isPlainDate(caption, score)),
      }).map((candidate) => ({
        field,
        ...candidate,
      })),
    ),
    ...deadlines
      .flatMap(({ line, date }) =>
        dateCandidates(document, spanOf(line, date), date, {
          score: IN_REQUEST,
          evidence: 'Payment is asked for by this date',
        }),
      )
      .map((candidate) => ({ field: 'dueDate' as const, ...candidate })),
    ...loose.map((candidate) => ({ field: 'issueDate' as const, ...candidate })),
  ];
}
