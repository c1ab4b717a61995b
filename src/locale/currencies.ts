import type { LanguageCode } from '../model/invoice';
import { CURRENCY_WORDS } from './books';
import { memoisedFinder } from './memo';
import { findAll, overlaps, type Match } from './text';

const SIGNS: Record<string, string> = {
  '€': 'EUR',
  '£': 'GBP',
  '₺': 'TRY',
  '₹': 'INR',
  '₨': 'INR',
  '¥': 'JPY',
  '₽': 'RUB',
  '₩': 'KRW',
  '₪': 'ILS',
  '₦': 'NGN',
  '₱': 'PHP',
  '฿': 'THB',
  '₴': 'UAH',
  '₫': 'VND',
  US$: 'USD',
  A$: 'AUD',
  AU$: 'AUD',
  C$: 'CAD',
  CA$: 'CAD',
  NZ$: 'NZD',
  S$: 'SGD',
  HK$: 'HKD',
  R$: 'BRL',
  MX$: 'MXN',
  $: '$',
};

/** What a bare dollar sign means in each country. Anywhere else it is the US dollar. */
const DOLLARS: Record<string, string> = {
  CA: 'CAD',
  AU: 'AUD',
  NZ: 'NZD',
  SG: 'SGD',
  HK: 'HKD',
  MX: 'MXN',
  AR: 'ARS',
  CO: 'COP',
  CL: 'CLP',
};

/** Codes that are also words or abbreviations on invoices, far more often than they are currencies. */
const WORDS =
  'ALL AMD ANG AWG BOB BSD BTN CDF CUP CVE ERN GEL KGS MOP MRU MTL PEN SDG SOS SRD STD STN SVC TMT TOP'.split(' ');
/** These are often something else too, but not beside a figure with decimals. */
const AMBIGUOUS: Record<string, string> = { BAM: 'BAM', BHD: 'BHD', PHP: 'PHP', RSD: 'RSD', SAR: 'SAR', 'Fr.': 'CHF' };

const isBesideAmount = (text: string, { start, end }: Match): boolean =>
  /\d[.,]\d{2,3} ?$/.test(text.slice(0, start)) || /^ ?-?\d[\d,.'’]*[.,]\d{2,3}(?![.\d])/.test(text.slice(end));

const CODES = new Set(Intl.supportedValuesOf('currency'));

/** Letters at the end of a number that is no part of a code: "452,10TL". */
const GLUED = /(?<=\d)(?<=(?:^|[\s:(])-?\d[\d.,]{0,15})\p{L}+(?![\p{L}\d])/gu;

export const isCurrencyCode = (code: string): boolean => CODES.has(code);

/** Currency codes, signs and names. A bare dollar sign has the value `$`, for `dollarOf` to settle. */
export const findCurrencies = memoisedFinder((text: string, languages?: readonly LanguageCode[]): Match[] => {
  const codes = findAll(text, /(?<!\p{L})[A-Z]{3}(?!\p{L})/gu, ([code]) =>
    CODES.has(code) && !WORDS.includes(code) && !(code in AMBIGUOUS) ? code : undefined,
  );
  const signs = findAll(text, /(?:\b[A-Z]{1,2})?\$|\p{Sc}/gu, ([sign]) => SIGNS[sign] ?? SIGNS[sign.slice(-1)]);
  const words = CURRENCY_WORDS.find(text, { languages }).flatMap(({ start, end, meanings: [meaning] }) =>
    meaning && !codes.some((code) => overlaps(code, { start, end })) ? [{ start, end, value: meaning.key }] : [],
  );
  const glued = findAll(text, GLUED, ([word]) =>
    CODES.has(word) ? undefined : CURRENCY_WORDS.lookUp(word, { languages })[0]?.key,
  );
  const ambiguous = findAll(text, /(?<!\p{L})(?:[A-Z]{3}(?!\p{L})|Fr\.)/gu, ([sign]) => AMBIGUOUS[sign]).filter(
    (match) => isBesideAmount(text, match) && !words.some((word) => overlaps(word, match)),
  );
  return [...codes, ...signs, ...words, ...glued, ...ambiguous].sort((a, b) => a.start - b.start);
});

export const dollarOf = (country = ''): string => DOLLARS[country] ?? 'USD';

/** Whether a bare dollar sign beside this currency's code stands for it. */
export const isDollar = (code: string): boolean => /D$|MXN|ARS|COP|CLP/.test(code) && code !== 'TND' && code !== 'MAD';

/** A sign or word that several currencies share proves none of them. */
export const isSharedSign = (text: string): boolean => /^(\$|¥|rs|fr|dinars?|dirhams|dhs?)$/i.test(text);
