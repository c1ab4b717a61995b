import { stdnum } from 'stdnum';
import { isIban } from './check-digits';
import { isCreditorReference } from './check-sums';
import type { CheckDigits, Scheme } from './country';
import { COUNTRY_RECORDS, indexed, recordOf } from './country-records';
import { findCountryWords } from './country-words';
import { memoisedFinder } from './memo';
import { findAll, overlaps, type Match } from './text';

// The numbers of the country records: finding them, and testing their check digits.

export interface NationalNumber extends Match {
  country: string;
  field: Scheme['field'];
  /** It has check digits, and they hold. */
  isChecked: boolean;
}

function passes(check: CheckDigits | undefined, printed: string): boolean {
  if (typeof check !== 'string') return check?.(printed) ?? false;
  const [country = '', name = ''] = check.split('.');
  return stdnum[country]?.[name]?.validate(printed.toUpperCase().replace(/[^\p{L}\d&]/gu, '')).isValid ?? false;
}

const VAT_PREFIXES = indexed(({ code, vat }) =>
  (vat?.prefixes ?? []).map((prefix) => [
    prefix,
    { country: code, check: vat?.check, shape: new RegExp(`^(?:${vat?.shape.source})$`) },
  ]),
);

/** The country whose VAT numbers start with these two letters, and the shape of what follows them. */
export const vatPrefix = (prefix: string): { country: string; shape: RegExp } | undefined =>
  VAT_PREFIXES.get(prefix)?.[0];

/** Whether a VAT number that starts with its country's code has the right check digits. */
export function isVatNumber(id: string): boolean {
  const [{ check, shape } = {}] = VAT_PREFIXES.get(id.slice(0, 2)) ?? [];
  // The tax's name may follow, as in CHE116281710MWST.
  const number = id.slice(2).replace(/(?<=\d)[A-Z]{3,4}$/, '');
  return shape?.test(number) === true && (passes(check, number) || passes(check, id.slice(0, 2) + number));
}

interface Known {
  country: string;
  scheme: Scheme;
}

const SCHEMES: Known[] = COUNTRY_RECORDS.flatMap(({ code, numbers = [] }) =>
  numbers.map((scheme) => ({ country: code, scheme })),
);

/** A number is no part of a longer code, an amount or a web address. */
const [BEFORE, AFTER] = [String.raw`(?<![\p{L}\d]|\d[.,/-]|\p{L}/)`, String.raw`(?![\p{L}\d@]|[.,/-]\d)`];
const patterns = new Map<Scheme, { inText: RegExp; whole: RegExp }>();

function patternsOf(scheme: Scheme): { inText: RegExp; whole: RegExp } {
  const { source } = scheme.shape;
  const known = patterns.get(scheme) ?? {
    inText: new RegExp(`${BEFORE}(?:${source})${AFTER}`, 'gu'),
    whole: new RegExp(`^(?:${source})$`, 'u'),
  };
  patterns.set(scheme, known);
  return known;
}

/** Whatever has a scheme's shape. Groups of digits that go on at either end are another number's. */
function shapedIn(text: string, { country, scheme }: Known): NationalNumber[] {
  const { field, check } = scheme;
  return findAll(text, patternsOf(scheme).inText).flatMap(({ start, end, value: printed }) => {
    const isPart = /\d \d/.test(printed) && (/\d $/.test(text.slice(0, start)) || /^ \d/.test(text.slice(end)));
    const value = field === 'iban' ? country + printed.replace(/\D/g, '') : printed.replaceAll(' ', '');
    const isChecked = field === 'iban' ? isIban(value) : /[1-9]/.test(value) && passes(check, printed);
    return isPart ? [] : { start, end, value, country, field, isChecked };
  });
}

/** No scheme gives itself away in a text with fewer digits. */
const ENOUGH_DIGITS = /(?:\d\D*){6}/;
const UNNAMED = SCHEMES.filter(({ scheme }) => scheme.unnamed);
const hasCheck = ({ check, field }: Scheme): boolean => check !== undefined || field === 'iban';

/** The numbers that their form gives away: in any country, or in the seller's. */
export const findUnnamed = memoisedFinder((text: string, home?: string): NationalNumber[] =>
  (ENOUGH_DIGITS.test(text) ? UNNAMED : [])
    .filter(
      ({ country, scheme }) => scheme.unnamed === 'anywhere' || (scheme.unnamed === 'at home' && country === home),
    )
    .flatMap((known) =>
      // Letters in their places tell a number that a slip keeps from its check digits.
      shapedIn(text, known).filter(
        ({ isChecked, start, end }) =>
          isChecked ||
          !hasCheck(known.scheme) ||
          (known.scheme.unnamed === 'anywhere' && /\d ?[A-Z]{2}/.test(text.slice(start, end))),
      ),
    )
    .filter((number, at, all) => all.findIndex((other) => overlaps(other, number)) === at),
);

/** Plain digits at a line's end, which are a tax number only if the document has no other. */
export const findLastResorts = (text: string, home?: string): NationalNumber[] =>
  UNNAMED.filter(({ country, scheme }) => scheme.unnamed === 'ending a line' && country === home)
    .flatMap((known) => shapedIn(text, known))
    .filter(({ isChecked, start, end }) => isChecked && end === text.length && !/[\d.:] ?$/.test(text.slice(0, start)));

/** What may stand between a name and its number: a word for "number" or, where check digits hold, a register's town. */
const [CLOSE, LOOSE] = [/^[^\p{L}\d]*(?:\p{L}{1,3}[^\p{L}\d]+(?:º\W*)?)?$/u, /^[^\d:|]{0,28}(?:: ?)?$/u];

/** The numbers that stand beside their names on one line, with right check digits or not. */
export const findNamed = memoisedFinder((text: string): NationalNumber[] =>
  (/\d/.test(text) ? findCountryWords(text) : []).flatMap(({ start, end, words }) =>
    words.flatMap(({ country, scheme }) => {
      if (!scheme) return [];
      const numbers = shapedIn(text, { country, scheme });
      const isRegistered = ({ isChecked, field }: NationalNumber): boolean => isChecked && field === 'companyId';
      const number =
        numbers.find(
          (found) => found.start >= end && (isRegistered(found) ? LOOSE : CLOSE).test(text.slice(end, found.start)),
        ) ?? numbers.find((found) => isRegistered(found) && text.slice(found.end, start) === ' ');
      return number ?? [];
    }),
  ),
);

/** Whether a value is one of a country's numbers for these fields, and its check digits hold. */
function holds(value: string, fields: Scheme['field'][], home?: string): boolean {
  return SCHEMES.some(
    ({ country, scheme }) =>
      fields.includes(scheme.field) &&
      (country === home || scheme.unnamed === 'anywhere') &&
      // A validator of the package knows its own shape, in any spelling.
      ((country === home && typeof scheme.check === 'string') || patternsOf(scheme).whole.test(value)) &&
      passes(scheme.check, value),
  );
}

/** Whether a tax or company number has check digits that hold, in the seller's country or by its own form. */
export const isCheckedId = (id: string, home?: string): boolean =>
  isVatNumber(id) || holds(id, ['vatId', 'companyId'], home) || passes(recordOf(home)?.vat?.check, id);

/** A creditor reference, or one of a form that only its own country has. */
export const isCheckedReference = (text: string): boolean =>
  isCreditorReference(text) || holds(text, ['paymentReference']);

/** A reference or an account of the seller's country. Most have a single check digit. */
export const isCheckedAtHome = (text: string, field: 'paymentReference' | 'accountNumber', home?: string): boolean =>
  holds(text, [field], home);
