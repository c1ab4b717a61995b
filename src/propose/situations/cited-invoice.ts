import { annotated, captioned, cued, type Captioned } from '../../annotate/captioned';
import { findCode, isWhole } from '../../annotate/codes';
import type { Document, TextLine } from '../../annotate/document';
import { rightOf } from '../../annotate/neighbours';
import { letterCount, spanOf, wordingOf, type Span } from '../../annotate/span';
import { titlesOf } from '../../annotate/titles';
import { AFTER_CITED, TITLES } from '../../locale/books';
import type { DateMatch } from '../../locale/dates';
import { meaningOf } from '../../locale/phrase-book';
import { fold, overlaps } from '../../locale/text';
import { isExclusive } from '../../model/evidence';
import { bySituation, candidateAt, passageAt } from '../candidate';
import { dateCandidates } from '../date-candidates';
import type { Proposer } from '../proposer';

/** A cited invoice's date follows its number within this many letters. */
const DATE_LEAD = 14;
/** A line of more letters than this is a sentence. */
const CITING_LINE = 60;

const findDate = annotated((line) => line.dates);

/** "Of the invoice" cites nothing where it only ends a caption, as in "Date of invoice". */
const opensItself = ({ caption }: Captioned): boolean =>
  !caption.line.captions.some(
    (hit) =>
      hit.start < caption.start &&
      overlaps(hit, caption) &&
      meaningOf(hit, 'invoiceNumber', 'issueDate', 'total', 'dueDate'),
  );

/** A word such as "Stornorechnung" is the credit note's title, and leads its own number. */
const isTitled = ({ link, caption }: Captioned): boolean =>
  !link.text.includes(' ') && TITLES.lookUp(link.text, caption.line.search).some(({ key }) => key === 'credit-note');

/** On an invoice, only a line of its own cites another. Its small print speaks of itself. */
const isPlain = ({ link, caption }: Captioned): boolean =>
  isExclusive(link) && !link.approximate && letterCount(caption.line.text) <= CITING_LINE;

/** The kinds of document that a caption names, as "Invoice no." and "Rechnungsnummer" name an invoice. */
function isOfInvoice(found: Captioned): boolean {
  const { link, caption } = found;
  // A word that also means "account" names an invoice in the middle of a line, before a number and its date.
  const isDated = caption.start > 0 && dateAfter(found) !== undefined;
  const text = fold(link.text);
  const kinds = Array.from(text, (_, start) =>
    Array.from(text, (_, end) =>
      TITLES.lookUp(text.slice(start, end + 1), caption.line.search).filter(({ weak }) => !weak || isDated),
    ),
  ).flat(2);
  return kinds.some(({ key }) => key === 'invoice') && !kinds.some(({ key }) => key === 'credit-note');
}

/** The date that follows a number in its line or its row. */
function dateAfter({ span: { line, end } }: Captioned): { span: Span; match: DateMatch } | undefined {
  const [own] = line.dates.filter(({ start }) => start >= end && letterCount(line.text.slice(end, start)) <= DATE_LEAD);
  if (own) return { span: spanOf(line, own), match: own };
  const [next] = end === line.text.length && line.captions.length + line.cues.length > 0 ? rightOf(line) : [];
  const [match] =
    next?.dates.filter(
      ({ start }) => start > 0 && letterCount(next.text.slice(0, start)) <= DATE_LEAD && next.captions.length === 0,
    ) ?? [];
  return next && match && { span: spanOf(next, match), match };
}

/** A sentence that cites an invoice may give its date first. */
function dateBefore({ span: { line, start } }: Captioned): { span: Span; match: DateMatch } | undefined {
  const [match, ...more] = line.dates;
  const isPlaced = match && more.length === 0 && match.end <= start;
  return isPlaced && !line.captions.some((hit) => meaningOf(hit, 'issueDate', 'dueDate') && hit.end <= match.start)
    ? { span: spanOf(line, match), match }
    : undefined;
}

/** The numbers that stand before their word for an invoice, as in Turkish "118 numaralı faturaya". */
const numbersFirst = (line: TextLine): Captioned[] =>
  AFTER_CITED.find(line.text, line.search).flatMap((hit) => {
    const start = line.text.slice(0, hit.start).search(/(?<=^| )(?:\p{Lu}{2,5} )?\S+ $/u);
    const [match] = start < 0 ? [] : findCode({ line, start, end: hit.start - 1 });
    if (!match) return [];
    const caption = spanOf(line, hit);
    const wording = { text: wordingOf(caption), weak: false, approximate: hit.approximate };
    const link = { ...wording, side: 'line', wordsBeforeValue: false, qualified: false, title: false } as const;
    return { match, span: spanOf(line, match), caption, link };
  });

/** On a credit note, what is captioned as an invoice's is the cited one's, if the note has one of its own. */
function ofInvoice<Found extends Captioned>(found: Found[], isCredit: boolean): Found[] {
  const named = isCredit ? found.filter(isOfInvoice) : [];
  const hasOwn = found.some(
    (other) =>
      !named.includes(other) && !other.link.qualified && named.every(({ match }) => match.value !== other.match.value),
  );
  return hasOwn ? named : [];
}

/** In a credit note's sentence, what falls due after the word for an invoice is that invoice. */
const dueDaysIn = (document: Document): Captioned[] =>
  captioned(document, 'dueDate', findDate).filter(({ caption: { line, start } }) =>
    TITLES.find(line.text.slice(0, start), line.search).some((hit) => meaningOf(hit, 'invoice')),
  );

/** The invoice that a credit note or a correction is about. */
export const citedInvoice: Proposer = (document: Document) => {
  const isCredit = titlesOf(document).some(({ credit, stands, weak }) => credit && !weak && stands !== 'mentioned');
  const led = [
    ...cued(document.lines, 'cites', findCode).filter(
      (found) => opensItself(found) && !isTitled(found) && (isCredit ? !found.link.far : isPlain(found)),
    ),
    ...(isCredit ? document.lines.flatMap(numbersFirst) : []),
  ];
  if (!isCredit && led.length === 0) return {};
  const all = captioned(document, 'invoiceNumber', findCode);
  const own = all.filter(
    ({ span }) => !led.some((other) => other.span.line === span.line && overlaps(other.span, span)),
  );
  // An invoice may well cite its own number, as in "payment of invoice 41".
  const numbers = [
    ...led.filter(
      ({ match }) =>
        (isCredit || own.some(({ link }) => isExclusive(link))) &&
        !own.some((other) => other.match.value === match.value && !(isCredit && isOfInvoice(other))),
    ),
    ...ofInvoice(own, isCredit),
  ];
  const dates = [
    ...numbers.flatMap((number) => {
      const date = dateAfter(number) ?? (led.includes(number) ? dateBefore(number) : undefined);
      return date ? { ...date, link: number.link } : [];
    }),
    ...(numbers.length > 0 && isCredit
      ? [
          ...cued(document.lines, 'cites', findDate).filter(opensItself),
          ...ofInvoice(captioned(document, 'issueDate', findDate), isCredit),
        ]
      : []),
  ];
  return {
    fields: [
      ...numbers.map(({ span, match, link }) => ({
        field: 'citedInvoiceNumber' as const,
        ...candidateAt([span], match.value, {
          ...bySituation('cited', link),
          openEnded: !isWhole(span.line, match) || match.value.includes(' '),
        }),
      })),
      ...dates
        .flatMap(({ span, match, link }) => dateCandidates(document, span, match, bySituation('cited', link)))
        .map((candidate) => ({ field: 'citedInvoiceDate' as const, ...candidate })),
    ],
    passages: [...numbers, ...dates, ...(isCredit ? dueDaysIn(document) : [])].map(({ span }) =>
      passageAt(span, 'cited'),
    ),
  };
};
