import type { Conventions, LanguageCode } from '../model/invoice';
import { median } from '../model/quantile';
import { DAYS } from './books';
import { recordOf, type CountryRecord } from './country-records';
import { daysBetween, findDates, type DateMatch } from './dates';
import { decimalMarkOf } from './numbers';
import { settle, standingsOf, type Standing } from './sellers-country';
import { lapsedIn, sharedSignsOf, type SharedSigns } from './shared-signs';
import { VOCABULARIES, vocabularyOf } from './vocabularies';

export interface Usage extends Conventions {
  /** The ISO code of the seller's likeliest country, and its record where no other country comes near. */
  country?: string;
  home?: CountryRecord;
  signs: SharedSigns;
  /** The country's currencies that were no more when the document was written. */
  lapsed: string[];
  /** Whether the document itself shows it, rather than its language or country suggesting it. */
  decimalMarkShown: boolean;
  dateOrderShown: boolean;
}

/** Where several languages are at home, as in Spain, the browser knows the most spoken. */
export function languageOf(country = ''): LanguageCode {
  const spoken = VOCABULARIES.filter(({ spokenIn }) => spokenIn.includes(country)).map(({ code }) => code);
  const isMostSpoken = (code: LanguageCode): boolean => code === new Intl.Locale(`und-${country}`).maximize().language;
  return spoken.find(isMostSpoken) ?? spoken[0] ?? 'en';
}

/** The dates of one invoice seldom lie further apart than this many days. */
const USUAL_SPREAD = 62;

/** The order under which two dates lie the payment terms apart, or else lie close together, if only one does. */
function orderBySpacing(texts: readonly string[]): Conventions['dateOrder'] {
  const terms = texts
    .filter((text) => DAYS.find(text).length > 0)
    .flatMap((text) => (text.match(/\b\d{1,3}\b(?![./-]\d)/g) ?? []).map(Number));
  const gapsUnder = (order: Conventions['dateOrder']): number[] => {
    const dates = [...new Set(texts.flatMap((text) => findDates(text, order)).map(({ value }) => value))].sort();
    return dates.slice(1).map((date) => daysBetween(dates[0] ?? date, date));
  };
  const [dayFirst, monthFirst] = [gapsUnder('day-first'), gapsUnder('month-first')];
  const tests = [
    (gaps: number[]) => gaps.some((gap) => gap > 1 && terms.includes(gap)),
    (gaps: number[]) => gaps.every((gap) => gap <= USUAL_SPREAD),
  ];
  const telling = tests.find((test) => test(dayFirst) !== test(monthFirst));
  return telling && (telling(dayFirst) ? 'day-first' : 'month-first');
}

/** Where the year comes first, a date that ends in its year has the day first. Any other country writes it so too. */
const orderIn = (record?: CountryRecord): Exclude<CountryRecord['dateOrder'], 'year-first'> =>
  record && record.dateOrder !== 'year-first' ? record.dateOrder : 'day-first';

function dateOrderOf(
  texts: readonly string[],
  dates: DateMatch[],
  language: LanguageCode,
  standings: Standing[],
): Pick<Usage, 'dateOrder' | 'dateOrderShown'> {
  const [proven, rival] = new Set(dates.flatMap(({ proves }) => proves ?? []));
  if (proven && !rival) return { dateOrder: proven, dateOrderShown: true };
  const open = dates.filter(({ swapped }) => swapped);
  const settled = settle(standings, orderIn);
  const told = settled && (settled.isSure || standings[0]?.hasParty) ? settled.answer : undefined;
  const isDotted = open.length > 0 && open.every(({ dotted }) => dotted);
  if (language === 'en' ? isDotted && told !== 'month-first' : !settled?.isSure || told === 'day-first')
    return { dateOrder: 'day-first', dateOrderShown: !rival };
  const byLanguage = language === 'en' ? undefined : 'day-first';
  const byCountry = told === 'either' ? byLanguage : told;
  return { dateOrder: rival ? byLanguage : (orderBySpacing(texts) ?? byCountry), dateOrderShown: false };
}

/** A seller who writes in a foreign language writes its numbers too. */
function usualMark(texts: readonly string[], language: LanguageCode, country?: CountryRecord): Usage['decimalMark'] {
  // Where no number has two decimals, a mark before a last three digits parts thousands, unless the currency has three.
  const last = /\d([.,])\d{3}\b(?![.,]\d)/.exec(texts.join(' '))?.[1];
  if (last && country?.decimals === 3) return last === '.' ? '.' : ',';
  if (last && language !== 'en' && !/\d[.,]\d\d(?![\d.,/])/.test(texts.join(' '))) return last === '.' ? ',' : '.';
  return (country?.languages.includes(language) ? country : vocabularyOf(language)).decimalMark;
}

/** How a document writes numbers, dates and currencies, from all its lines. */
export function usageOf(
  texts: readonly string[],
  languages: readonly [LanguageCode, ...LanguageCode[]],
  isBuyers: (line: number) => boolean,
): Usage {
  const standings = standingsOf(texts, languages, isBuyers);
  const { answer: country, isSure } = settle(standings, (_, code) => code) ?? {};
  const shown = decimalMarkOf(texts);
  const dates = texts.flatMap((text) => findDates(text));
  const years = dates.map(({ value }) => Number(value.slice(0, 4)));
  return {
    country,
    home: isSure ? recordOf(country) : undefined,
    signs: sharedSignsOf(texts, languages, standings, country),
    lapsed: lapsedIn(country, median(years)),
    decimalMark: shown ?? usualMark(texts, languages[0], recordOf(country)),
    decimalMarkShown: shown !== undefined,
    ...dateOrderOf(texts, dates, languages[0], standings),
  };
}
