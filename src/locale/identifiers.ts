import { ibanLength, isBic, isIban, isVatNumber } from './check-digits';
import { memoisedFinder } from './memo';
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

/** A sort code, a BSB, a German code in its groups, an IFSC, or a plain run of digits. */
const BANK_CODE =
  /(?<![\w-])(?:\d\d[ –-]\d\d[ –-]\d\d|\d{3}[ -]\d{3}(?: \d\d)?|[A-Z]{4}0[A-Z\d]{6}|\d{4,9})(?![\w-]|[.,/]\d| \d{1,4}\b)/g;

export const findBankCodes = (text: string): Match[] => findAll(text, BANK_CODE);

/** What follows each country's code in its VAT numbers. */
const VAT_SHAPES: Record<string, string> = {
  AT: 'U\\d{8}',
  BE: '[01]?\\d{9}',
  BG: '\\d{9,10}',
  CH: 'E\\d{9}',
  CY: '\\d{8}[A-Z]',
  CZ: '\\d{8,10}',
  DE: '\\d{9}',
  DK: '\\d{8}',
  EE: '\\d{9}',
  EL: '\\d{9}',
  ES: '[A-Z\\d]\\d{7}[A-Z\\d]',
  FI: '\\d{8}',
  FR: '[A-Z\\d]{2}\\d{9}',
  GB: '\\d{9}',
  HR: '\\d{11}',
  HU: '\\d{8}',
  IE: '\\d[A-Z\\d]\\d{5}[A-Z]{1,2}',
  IT: '\\d{11}',
  LT: '\\d{9}|\\d{12}',
  LU: '\\d{8}',
  LV: '\\d{11}',
  MT: '\\d{8}',
  NL: '\\d{9}B\\d\\d',
  NO: '\\d{9}',
  PL: '\\d{10}',
  PT: '\\d{9}',
  RO: '\\d{6,10}',
  SE: '\\d{12}',
  SI: '\\d{8}',
  SK: '\\d{10}',
  XI: '\\d{9}',
};
const VAT_LENGTHS = [14, 13, 12, 11, 10, 9, 8];
const GSTIN = /\b\d\d[A-Z]{5}\d{4}[A-Z][A-Z\d]Z[A-Z\d]\b/g;

/** Tunisia's: seven digits, a check letter, the VAT and category codes, and the establishment. */
const MATRICULE = /\b\d{6,7}[ /]{0,3}[A-Z][ /]{0,3}[ABDFNP][ /]{0,3}[CEMNP][ /]{0,3}\d{3}\b/g;

/** The country of an IBAN, or of a VAT number that its shape gave away. */
export const countryOfId = (id: string): string => (/^\d{6}/.test(id) ? 'TN' : /^\d/.test(id) ? 'IN' : id.slice(0, 2));

/** VAT numbers that their own shape gives away: those that start with a country's code, India's and Tunisia's. */
export const findVatNumbers = memoisedFinder((text: string): Match[] => {
  const ibans = findIbans(text);
  const prefixed = [...text.matchAll(/(?<![A-Z\d])[A-Z]{2}(?=[ .-]?[A-Z]?[ .-]?\d)/g)].flatMap(
    ({ 0: country, index }) => {
      const shape = VAT_SHAPES[country];
      if (!shape || ibans.some(({ start, end }) => index >= start && index < end)) return [];
      const fitting = VAT_LENGTHS.flatMap((length) => take(text, index, length) ?? []).filter(({ value }) =>
        new RegExp(`^(?:${shape})$`).test(value.slice(2)),
      );
      return fitting.find(({ value }) => isVatNumber(value)) ?? fitting.slice(0, 1);
    },
  );
  return [...prefixed, ...findAll(text, GSTIN), ...findAll(text, MATRICULE, ([all]) => all.replaceAll(' ', ''))];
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

/** Three characters, the year and nine digits: a Turkish e-invoice's number. */
export const isTurkishInvoiceId = (text: string): boolean => /^[A-Z\d]{3}20\d{11}$/.test(text);

export const findEmails = (text: string): Match[] =>
  findAll(
    text.includes('@') ? text : '',
    /[\p{L}\d][\p{L}\d._%+-]{0,63} ?@ ?[\p{L}\d-]+(?:\.[\p{L}\d-]+)*\.\p{L}{2,}/gu,
    ([all]) => all.replaceAll(' ', ''),
  );

export const findWebsites = (text: string): Match[] =>
  findAll(
    text,
    /(?<![\w@.-]|\burn:)(?:(?:https?:\/\/|www\.)[\w-]+(?:\.[\w-]+)+(?:\/[\w./?=&%#-]*\w)?|[a-z][a-z\d-]{2,}\.(?:com|net|org|io|eu|co\.uk|de|fr|cz|sk|nl|be|it|es|pl|ch|at|in|ie|tn)(?:\.[a-z]{2})?(?![\w@]))/gi,
  );

export const findPhones = (text: string): Match[] =>
  findAll(text, /(?<![\w.,])(?:\+ ?|\(\+?)?\d[\d ()./-]{5,22}\d(?!\w)/g, ([all]) =>
    /^\d{7,15}$/.test(all.replace(/\D/g, '')) ? all : undefined,
  );

/** By country: tax numbers that shops print with no caption, and that their form and check digits give away. */
export const BARE_TAX_IDS: Record<string, RegExp> = {
  ES: /\b[A-HJNP-SUVW]-?\d{7}[\dA-J]\b/g,
  TR: /(?<![\d.:] ?)\b[1-9]\d{9}$/g,
};
