import { ibanLength, isBic, isIban } from './check-digits';
import { anyOf, COUNTRY_RECORDS, wordsOf } from './country-records';
import { memoisedFinder } from './memo';
import { findUnnamed, isVatNumber, vatPrefix } from './national-numbers';
import { blankOut, findAll, overlaps, type Match } from './text';

export const compact = (text: string): string => text.toUpperCase().replace(/[^A-Z\d]/g, '');

/** The stretch from `start` that holds `count` letters and digits, with single separators between them. */
function take(text: string, start: number, count: number): Match | undefined {
  const printed = new RegExp(String.raw`^(?:[ .-]?[A-Za-z\d]){${count}}(?![A-Za-z\d])`).exec(text.slice(start))?.[0];
  return printed ? { start, end: start + printed.length, value: compact(printed) } : undefined;
}

/** What fails an IBAN's check still has its shape if more than this share of it is digits. */
const IBAN_DIGITS = 0.55;

const digitShare = (text: string): number => text.replace(/\D/g, '').length / text.length;

/** Whatever has an IBAN's shape, with right check digits or not. */
export const findIbans = memoisedFinder((text: string): Match[] => {
  const found: Match[] = [];
  for (const { 0: head, index } of text.matchAll(/(?<![A-Z\d])[A-Z]{2} ?[\dOI]{2}|(?<=IBAN)[A-Z]{2}\d\d/g)) {
    const length = ibanLength(head.slice(0, 2));
    const match = length && index >= (found.at(-1)?.end ?? 0) ? take(text, index, length) : undefined;
    if (match && (isIban(match.value) || digitShare(match.value) > IBAN_DIGITS)) found.push(match);
  }
  return found;
});

export const findBics = (text: string): Match[] =>
  findAll(text, /\b[A-Z]{4} ?[A-Z]{2} ?[A-Z\d]{2}(?: ?(?!BIC|BLZ|TVA|VAT|BTW)[A-Z\d]{3})?\b/g, ([all]) =>
    isBic(compact(all)) ? compact(all) : undefined,
  );

const BANK_SHAPES = COUNTRY_RECORDS.flatMap(({ bankCode }) => bankCode?.source ?? []);
/** In some country's form, since an account may be abroad, or a plain run of digits. */
const BANK_CODE = new RegExp(
  String.raw`(?<![\w-])(?:${BANK_SHAPES.join('|')}|\d{4,9})(?![\w-]|[.,/]\d| \d{1,4}\b)`,
  'g',
);

export const findBankCodes = (text: string): Match[] => findAll(text, BANK_CODE);

const VAT_LENGTHS = [15, 14, 13, 12, 11, 10, 9, 8];

/** The country of a VAT number that its form gave away. */
export const countryOfId = (id: string): string | undefined =>
  (findUnnamed(id)[0] ?? vatPrefix(id.slice(0, 2)))?.country;

/** VAT numbers that their own form gives away: those that start with a country's code, and some national ones. */
export const findVatNumbers = memoisedFinder((text: string, home?: string): Match[] => {
  const ibans = findIbans(text);
  const prefixed = [...text.matchAll(/(?<![A-Z\d])[A-Z]{2}(?=[ .-]?[A-Z]?[ .-]?\d)/g)].flatMap(
    ({ 0: prefix, index }) => {
      const { shape } = vatPrefix(prefix) ?? {};
      if (!shape || ibans.some(({ start, end }) => index >= start && index < end)) return [];
      const fitting = VAT_LENGTHS.flatMap((length) => take(text, index, length) ?? []).filter(({ value }) =>
        shape.test(value.slice(2)),
      );
      return fitting.find(({ value }) => isVatNumber(value)) ?? fitting.slice(0, 1);
    },
  );
  const national = findUnnamed(text, home)
    .filter((id) => id.field === 'vatId' && ![...prefixed, ...ibans].some((other) => overlaps(other, id)))
    .map(({ start, end, value }) => ({ start, end, value }));
  return [...prefixed, ...national];
});

/** Any tax or company number after its caption: groups of digits, with letters only where they touch digits or start it. */
const CAPTIONED_ID =
  /(?<![\p{L}\d])(?:[A-Z]{1,3}[ -])?[A-Z]{0,6}\d[A-Z\d]*(?:[a-z]\b)?(?:[./-][A-Z\d]+| \d[A-Z\d]*(?![\p{L}\d]))*(?![\p{L}\d%]|,\d)/gu;

/** An amount, or a state with its ZIP code. */
const LOOKALIKE = /^(\d+\.\d\d|[A-Z]{2} \d{5})$/;

export function findTaxIds(text: string): Match[] {
  const known = findVatNumbers(text);
  const others = findAll(blankOut(text, findUuids(text)), CAPTIONED_ID, ([all]) =>
    all.replace(/\D/g, '').length >= 5 && !LOOKALIKE.test(all) ? all.replaceAll(' ', '') : undefined,
  );
  return [...known, ...others.filter((other) => !known.some((id) => overlaps(id, other)))].sort(
    (a, b) => a.start - b.start,
  );
}

/** Systems print a run of one digit where a private customer has no number. */
export const isPlaceholder = (id: string): boolean => /^([012])\1{6,}$/.test(id);

export const findUuids = (text: string): Match[] =>
  findAll(text, /\b[\da-f]{8}(?: ?- ?[\da-f]{4}){3} ?- ?[\da-f]{12}\b/gi, ([all]) => all.replaceAll(' ', ''));

export const findEmails = (text: string): Match[] =>
  findAll(
    text.includes('@') ? text : '',
    /[\p{L}\d][\p{L}\d._%+-]{0,63} ?@ ?[\p{L}\d-]+(?:\.[\p{L}\d-]+)*\.\p{L}{2,}/gu,
    ([all]) => all.replaceAll(' ', ''),
  );

const ENDINGS = anyOf([
  ...['com', 'net', 'org', 'io', 'eu'],
  ...COUNTRY_RECORDS.flatMap(({ domains }) => wordsOf(domains).flatMap(({ word, weak }) => (weak ? [] : word))),
]);
const WEBSITE = new RegExp(
  String.raw`(?<![\p{L}\w@.-]|\burn:)(?:(?:https?://|www\.)[\w-]+(?:\.[\w-]+)+(?:/[\w./?=&%#-]*\w)?|[a-z][a-z\d-]{2,}\.(?:${ENDINGS})(?:\.[a-z]{2})?(?![\p{L}\w@]))`,
  'giu',
);

export const findWebsites = (text: string): Match[] => findAll(text.includes('.') ? text : '', WEBSITE);

export const findPhones = (text: string): Match[] =>
  findAll(text, /(?<![\w.,])(?:\+ ?|\(\+?)?\d[\d ()./-]{5,22}\d(?!\w)/g, ([all]) =>
    /^\d{7,15}$/.test(all.replace(/\D/g, '')) ? all : undefined,
  );
