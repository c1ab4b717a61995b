import type { LanguageCode } from '../model/invoice';
import { CURRENCY_WORDS } from './books';
import { anyOf, COUNTRY_RECORDS, indexed, wordsOf } from './country-records';
import { memoisedFinder } from './memo';
import { findAll, overlaps, type Match, type Stretch } from './text';

/** Its value is a currency's code. */
export interface CurrencyMatch extends Match {
  /** The sign, where several currencies have it. The value is then the likeliest of them, for the country to settle. */
  shared?: string;
}

/** One currency's use of a sign. */
export interface SignUse {
  country: string;
  currency: string;
  word: string;
  weak: boolean;
}

const keyOf = (sign: string): string => sign.toLowerCase().replace(/\.$/, '');

const USES = indexed<SignUse>(({ code: country, currencies }) =>
  currencies.flatMap(({ code: currency, signs }) =>
    wordsOf(signs).map((sign): [string, SignUse] => [keyOf(sign.word), { country, currency, ...sign }]),
  ),
);
const CLAIMS = indexed(({ claims, currencies: [{ code }] }) => wordsOf(claims).map(({ word }) => [keyOf(word), code]));

export const usesOf = (sign: string): SignUse[] => USES.get(keyOf(sign)) ?? [];

/** What a shared sign means in a country that does not use it, where it means anything. */
export const claimOn = (sign: string): string | undefined => CLAIMS.get(keyOf(sign))?.[0];

/** `meant` is what a vocabulary takes the sign for. */
function matchOf(text: string, { start, end }: Stretch, meant?: string): CurrencyMatch[] {
  const sign = keyOf(text.slice(start, end));
  const uses = usesOf(sign);
  const value = meant ?? claimOn(sign) ?? (uses.find(({ weak }) => !weak) ?? uses[0])?.currency;
  const isShared = uses.some(({ currency }) => currency !== value);
  return value ? [{ start, end, value, ...(isShared && { shared: sign }) }] : [];
}

const SIGNS = COUNTRY_RECORDS.flatMap(({ currencies }) => currencies.flatMap(({ signs }) => wordsOf(signs))).map(
  ({ word }) => word,
);
const hasSymbol = (sign: string): boolean => /\p{Sc}/u.test(sign);

const LETTERED = anyOf(SIGNS.filter((sign) => hasSymbol(sign) && sign.length > 1));
const SYMBOLS = new RegExp(String.raw`(?<!\p{L})(?:${LETTERED})(?!(?<=\p{L})\p{L})|\p{Sc}`, 'gu');
const LETTERS = new RegExp(
  String.raw`(?<![\p{L}/-])(?:${anyOf(SIGNS.filter((sign) => !hasSymbol(sign)))})(?!\p{L})`,
  'giu',
);

/** Codes that are also words or abbreviations on invoices, far more often than they are currencies. */
const WORDS =
  'ALL AMD ANG AWG BOB BSD BTN CDF CUP CVE ERN GEL KGS MOP MRU MTL PEN SDG SOS SRD STD STN SVC TMT TOP'.split(' ');
/** These are often something else too, but not beside a figure with decimals. */
const AMBIGUOUS = 'BAM BHD PHP RSD SAR'.split(' ');

const isBesideAmount = (text: string, { start, end }: Stretch): boolean =>
  /\d(?:[.,]\d{2,3}|[.,:][-–]) ?$/.test(text.slice(0, start)) ||
  /^\.? ?-?\d[\d,.'’ ]*(?:[.,]\d{2,3}(?![./]?\d)|[.,][-–])/.test(text.slice(end));

const isBesideNumber = (text: string, { start, end }: Stretch): boolean =>
  /\d ?$/.test(text.slice(0, start)) || /^\.? ?-?\d/.test(text.slice(end));

/** Letters are a sign only beside a figure. The shorter they are and the further from home, the plainer that must be. */
function isSign(text: string, stretch: Stretch, { country, word, weak }: SignUse, home?: string): boolean {
  const printed = text.slice(stretch.start, stretch.end);
  if (country !== home)
    return (
      (weak ? text.startsWith(`${word}.`, stretch.start) : /\p{Ll}/u.test(word)) &&
      printed === word &&
      isBesideAmount(text, stretch)
    );
  if (!weak) return isBesideNumber(text, stretch);
  if (printed !== word && printed !== word.toUpperCase()) return false;
  // A letter after an amount marks its rate of tax.
  const isTaxMark = /^[A-Z]$/.test(word) && !isBesideAmount(text.slice(stretch.start), { start: 0, end: 1 });
  return isBesideAmount(text, stretch) && !isTaxMark;
}

const CODES = new Set([
  ...Intl.supportedValuesOf('currency'),
  ...COUNTRY_RECORDS.flatMap(({ currencies }) => currencies.map(({ code }) => code)),
]);

/** Three capitals that do not open a reference such as AFN-ORDER-15. */
const CODE = /(?<!\p{L})[A-Z]{3}(?!\p{L}|-[A-Z]+-?\d)/gu;

/** Letters at the end of a number that is no part of a code: "452,10TL". */
const GLUED = /(?<=\d)(?<=(?:^|[\s:(])-?\d[\d.,]{0,15})\p{L}+(?![\p{L}\d])/gu;

export const isCurrencyCode = (code: string): boolean => CODES.has(code);

/** Currency codes, signs and names. `home` is the seller's country. */
export const findCurrencies = memoisedFinder(
  (text: string, languages?: readonly LanguageCode[], home?: string): CurrencyMatch[] => {
    const codes = findAll(text, CODE).filter(
      (match) =>
        CODES.has(match.value) &&
        !WORDS.includes(match.value) &&
        (!AMBIGUOUS.includes(match.value) || isBesideAmount(text, match)),
    );
    const signs = findAll(text, SYMBOLS).flatMap((match) => matchOf(text, match));
    const words = CURRENCY_WORDS.find(text, { languages }).flatMap((hit) => matchOf(text, hit, hit.meanings[0]?.key));
    const glued = findAll(text, GLUED, ([word]) =>
      CODES.has(word) ? undefined : CURRENCY_WORDS.lookUp(word, { languages })[0]?.key,
    ).flatMap((match) => matchOf(text, match, match.value));
    const national = (/\d/.test(text) ? findAll(text, LETTERS) : [])
      .filter((match) => usesOf(match.value).some((use) => isSign(text, match, use, home)))
      .flatMap((match) => matchOf(text, match));
    return [...codes, ...signs, ...words, ...glued, ...national]
      .filter((match, at, all) => all.findIndex((other) => overlaps(other, match)) === at)
      .sort((a, b) => a.start - b.start);
  },
);

/** Whether a sign stands for a currency, or may do so. */
export const mayMean = ({ value, shared }: CurrencyMatch, code?: string): boolean =>
  value === code || usesOf(shared ?? '').some(({ currency }) => currency === code);
