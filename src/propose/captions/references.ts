import { captioned, findText, inText, type Captioned } from '../../annotate/captioned';
import { findCode, isWhole, runsOn } from '../../annotate/codes';
import type { Document, TextLine } from '../../annotate/document';
import { spanOf, textOf } from '../../annotate/span';
import { BANK_CODES, TITLES } from '../../locale/books';
import { recordOf } from '../../locale/country-records';
import { findBankCodes, findUuids } from '../../locale/identifiers';
import { isCheckedAtHome, isCheckedReference } from '../../locale/national-numbers';
import { meaningOf } from '../../locale/phrase-book';
import { findAll, type Match } from '../../locale/text';
import type { FieldCandidate } from '../../model/candidate';
import type { Evidence, Form } from '../../model/evidence';
import type { FieldName } from '../../model/fields';
import { byCaption, byForm, candidateAt } from '../candidate';
import { nationalNumbersIn } from '../national-numbers';

const CODE_FIELDS = ['invoiceNumber', 'orderNumber', 'customerNumber', 'accountNumber', 'paymentReference'] as const;
const TEXT_FIELDS = ['paymentMethod', 'paymentTerms', 'servicePeriod'] as const;

/** A code with fewer characters than this may be a row's or a house's number. */
const SHORT = 3;
/** How many rows from an account number its bank is sought. */
const BANK_REACH = 4;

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

/** After a register's name, a volume, a folio or a number says where the firm is entered. */
const isInRegister = ({ caption: { line, start }, span }: Captioned): boolean =>
  span.line === line &&
  !line.text.slice(start, span.start).includes(':') &&
  line.captions.some((hit) => hit.end <= start && meaningOf(hit, 'registry')?.weak === false);

function checkDigitsOf(field: FieldName, value: string, { country }: TextLine): Evidence['checkDigits'] {
  if (field === 'paymentReference' && isCheckedReference(value)) return 'hold';
  const isPayment = field === 'paymentReference' || field === 'accountNumber';
  return isPayment && isCheckedAtHome(value, field, country) ? 'one-holds' : undefined;
}

function codeCandidate(field: (typeof CODE_FIELDS)[number], found: Captioned, firstPage: number): FieldCandidate {
  const { match, span, link } = found;
  const loose = runsOn(span.line, match);
  const borneOut = field === 'invoiceNumber' && isTitleAndCode(found) ? 'title' : undefined;
  const value =
    field === 'paymentReference' || field === 'accountNumber' ? match.value.replaceAll(' ', '') : match.value;
  // What seems a slip at a caption's end may be the code's start.
  const isRunIn =
    link.approximate && link.side === 'line' && !span.line.text.slice(found.caption.end, span.start).includes(':');
  return {
    field,
    ...candidateAt([span], value, {
      clue: { kind: 'caption', caption: link, borneOut, runsOn: loose, short: match.value.length < SHORT },
      openEnded: !isWhole(span.line, match) || match.value.includes(' ') || isRunIn,
      laterPage: span.line.page.number !== firstPage,
      checkDigits: checkDigitsOf(field, value, span.line),
    }),
  };
}

/** An IBAN holds its bank's code, so one is sought only beside a domestic number. */
function bankCodes(document: Document, others: FieldCandidate[]): FieldCandidate[] {
  if (!others.some(({ field }) => field === 'accountNumber')) return [];
  return captioned(document, 'bank', inText(findBankCodes))
    .filter(({ caption }) => BANK_CODES.find(textOf(caption), caption.line.search).length > 0)
    .map(({ span, match, link }) => ({ field: 'bankCode', ...candidateAt([span], match.value, byCaption(link)) }));
}

/** What its form gives away, or a name that the seller's country has for it. */
function byShape(line: TextLine): FieldCandidate[] {
  const offered = (field: FieldName, form: Form, matches: Match[]): FieldCandidate[] =>
    matches.map((match) => ({ field, ...candidateAt([spanOf(line, match)], match.value, byForm(form)) }));
  const creditors = findAll(line.text, /\bRF\d\d(?: ?[A-Z\d]{1,4}){1,6}\b/g, ([all]) => all.replaceAll(' ', ''));
  const national = nationalNumbersIn(line);
  const shape = recordOf(line.country)?.invoiceNumber;
  const numbers = findAll(shape ? line.text : '', /\b[A-Z\d]{8,}\b/g).filter(
    ({ value }) => shape?.exec(value)?.[0] === value,
  );
  return [
    ...offered('paymentReference', 'reference', [
      ...creditors.filter(({ value }) => isCheckedReference(value)),
      ...national.filter(({ field }) => field === 'paymentReference'),
    ]),
    ...offered(
      'accountNumber',
      'account',
      national.filter(({ field }) => field === 'accountNumber'),
    ),
    ...offered('invoiceNumber', 'nationalNumber', numbers),
  ];
}

/** A UUID is hexadecimal, so the letters that OCR puts for its digits can be put back. */
const findMendedUuids = (text: string): Match[] =>
  findUuids(
    text.replace(/[OoIlGS]/g, (letter) => ({ O: '0', o: '0', I: '1', l: '1', G: '6', S: '5' })[letter] ?? letter),
  );

function uuids(document: Document): FieldCandidate[] {
  const found = captioned(document, 'uuid', inText(findMendedUuids)).map(({ span, match, link }) =>
    candidateAt([span], match.value, {
      ...byCaption(link),
      inferred: findUuids(textOf(span)).length === 0 ? { kind: 'respelled' } : undefined,
    }),
  );
  const loose = document.languages.includes('tr')
    ? document.lines.flatMap((line) =>
        findUuids(line.text).map((match) => candidateAt([spanOf(line, match)], match.value, byForm('ettn'))),
      )
    : [];
  return [...found, ...loose].map((candidate) => ({ field: 'uuid', ...candidate }));
}

/** Numbers, references and short texts that a caption names. */
export function references(document: Document): FieldCandidate[] {
  const firstPage = document.pages[0]?.number ?? 1;
  const codes = CODE_FIELDS.flatMap((field) =>
    captioned(document, field, findCode)
      .filter((found) => field !== 'accountNumber' || !isCustomersAccount(found))
      .filter((found) => field !== 'invoiceNumber' || !isInRegister(found))
      .map((found) => codeCandidate(field, found, firstPage)),
  );
  return [
    ...codes,
    ...bankCodes(document, codes),
    ...TEXT_FIELDS.flatMap((field) =>
      captioned(document, field, findText)
        .filter(({ match }) => field !== 'servicePeriod' || /\d/.test(match.value))
        .map(({ span, match, link }) => ({
          field,
          ...candidateAt([span], match.value, { ...byCaption(link), openEnded: true }),
        })),
    ),
    ...document.lines.flatMap(byShape),
    ...uuids(document),
  ];
}
