import { captioned, findText, inText, type Captioned } from '../../annotate/captioned';
import { findCode, runsOn } from '../../annotate/codes';
import type { Document, TextLine } from '../../annotate/document';
import { candidateAt, spanOf, textOf } from '../../annotate/span';
import { TITLES } from '../../locale/books';
import { isCheckedReference } from '../../locale/check-digits';
import { findUuids, isTurkishInvoiceId } from '../../locale/identifiers';
import { meaningOf } from '../../locale/phrase-book';
import { findAll, type Match } from '../../locale/text';
import type { FieldCandidate } from '../../model/candidate';

const CODE_FIELDS = ['invoiceNumber', 'orderNumber', 'customerNumber', 'accountNumber', 'paymentReference'] as const;
const TEXT_FIELDS = ['paymentMethod', 'paymentTerms', 'servicePeriod'] as const;

/** Factors on a code's score. */
const RUNS_ON = 0.6;
const LATER_PAGE = 0.9;
/** A code that only a weak caption names, and that has fewer characters than this, is more likely a row or house number. */
const SHORT = 3;
/** How many rows from an account number its bank is sought. */
const BANK_REACH = 4;
/** The score of a value that only its shape gives away. */
const BY_SHAPE = 0.7;

/** "Invoice 2041", alone in its line, can mean nothing else. */
const isTitleAndCode = ({ caption, span }: Captioned): boolean =>
  caption.line === span.line &&
  caption.start === 0 &&
  span.end === span.line.text.length &&
  span.start - caption.end <= 3 &&
  TITLES.lookUp(textOf(caption)).some(({ weak }) => !weak);

/** On a bill, an account number with no bank named near it is the customer's with the seller. */
function isCustomersAccount({ caption: { line, start } }: Captioned): boolean {
  const near = line.page.rows.slice(Math.max(0, line.row - BANK_REACH), line.row + BANK_REACH + 1).flat();
  const either = line.captions.some((hit) => hit.start === start && meaningOf(hit, 'customerNumber'));
  return (
    either &&
    !near.some(
      ({ captions, ibans }) =>
        ibans.length > 0 || captions.some((hit) => meaningOf(hit, 'bank', 'iban', 'bic', 'accountHolder')),
    )
  );
}

function codeCandidate(field: (typeof CODE_FIELDS)[number], found: Captioned, firstPage: number): FieldCandidate {
  const { match, span, evidence } = found;
  const loose = runsOn(span.line, match);
  const slight = found.sure ? loose && span.line !== found.caption.line : loose || match.value.length < SHORT;
  const titled = field === 'invoiceNumber' && isTitleAndCode(found);
  const score =
    Math.max(found.score, titled ? BY_SHAPE : 0) *
    (slight ? RUNS_ON : 1) *
    (span.line.page.number === firstPage ? 1 : LATER_PAGE);
  // Where a code has spaces, its end is a judgement.
  const sureRole = (found.sure || titled) && !loose && !match.value.includes(' ');
  const value =
    field === 'paymentReference' || field === 'accountNumber' ? match.value.replaceAll(' ', '') : match.value;
  const proof = field === 'paymentReference' && isCheckedReference(value) ? 'its check digits hold' : undefined;
  return {
    field,
    ...candidateAt([span], value, { score, evidence, sureRole: sureRole || proof !== undefined, proof }),
  };
}

function byShape(line: TextLine): FieldCandidate[] {
  const references = findAll(
    line.text,
    /\bRF\d\d(?: ?[A-Z\d]{1,4}){1,6}\b|\b\d\d(?: ?\d{5}){5}\b|[+*]{3}[\d/ ]{14,18}[+*]{3}/g,
    ([all]) => all.replaceAll(' ', ''),
  );
  const shapes = [
    ...references
      .filter(({ value }) => isCheckedReference(value))
      .map((match) => ({
        field: 'paymentReference' as const,
        match,
        evidence: 'A structured reference whose check digits hold',
      })),
    ...findAll(line.text, /\b[A-Z][A-Z\d]{15}\b/g)
      .filter(({ value }) => isTurkishInvoiceId(value))
      .map((match) => ({
        field: 'invoiceNumber' as const,
        match,
        evidence: 'It has the form of a Turkish invoice number',
      })),
  ];
  return shapes.map(({ field, match, evidence }) => ({
    field,
    ...candidateAt([spanOf(line, match)], match.value, { score: BY_SHAPE, evidence }),
  }));
}

/** A UUID is hexadecimal, so the letters that OCR puts for its digits can be put back. */
const findMendedUuids = (text: string): Match[] =>
  findUuids(
    text.replace(/[OoIlGS]/g, (letter) => ({ O: '0', o: '0', I: '1', l: '1', G: '6', S: '5' })[letter] ?? letter),
  );

function uuids(document: Document): FieldCandidate[] {
  const found = captioned(document, 'uuid', inText(findMendedUuids)).map(({ span, match, score, evidence, sure }) =>
    candidateAt([span], match.value, {
      score,
      evidence,
      sureRole: sure,
      derived: findUuids(textOf(span)).length === 0,
    }),
  );
  const loose = document.languages.includes('tr')
    ? document.lines.flatMap((line) =>
        findUuids(line.text).map((match) =>
          candidateAt([spanOf(line, match)], match.value, { score: BY_SHAPE, evidence: 'It has the form of an ETTN' }),
        ),
      )
    : [];
  return [...found, ...loose].map((candidate) => ({ field: 'uuid', ...candidate }));
}

/** Numbers, references and short texts that a caption names. */
export function references(document: Document): FieldCandidate[] {
  const firstPage = document.pages[0]?.number ?? 1;
  return [
    ...CODE_FIELDS.flatMap((field) =>
      captioned(document, field, findCode)
        .filter((found) => field !== 'accountNumber' || !isCustomersAccount(found))
        .map((found) => codeCandidate(field, found, firstPage)),
    ),
    ...TEXT_FIELDS.flatMap((field) =>
      captioned(document, field, findText)
        .filter(({ match }) => field !== 'servicePeriod' || /\d/.test(match.value))
        .map(({ span, match, score, evidence }) => ({
          field,
          ...candidateAt([span], match.value, { score, evidence }),
        })),
    ),
    ...document.lines.flatMap(byShape),
    ...uuids(document),
  ];
}
