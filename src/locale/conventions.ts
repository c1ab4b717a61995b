import type { Conventions, LanguageCode } from '../model/invoice';
import { countryOfPostcode } from './addresses';
import { COUNTRIES, DAYS } from './books';
import { findCurrencies } from './currencies';
import { daysBetween, findDates } from './dates';
import { countryOfId, findIbans, findVatNumbers } from './identifiers';
import { decimalMarkOf } from './numbers';
import { VOCABULARIES, vocabularyOf } from './vocabularies';

export interface Usage extends Conventions {
  /** The ISO code of the country that most points to. */
  country?: string;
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

const CURRENCY_HOME: Record<string, string> = {
  GBP: 'GB',
  INR: 'IN',
  MYR: 'MY',
  AUD: 'AU',
  CAD: 'CA',
  CHF: 'CH',
  TND: 'TN',
  NZD: 'NZ',
  SGD: 'SG',
  ZAR: 'ZA',
};
/** What each sign of a country weighs. A tax number with no country's code has a shape that only its own country uses. */
const VOTES = { language: 1.5, address: 1, id: 1, nationalId: 2, currency: 2 };
/** Countries that write dates both ways. */
const UNDECIDED = ['CA'];
/** The dates of one invoice seldom lie further apart than this many days. */
const USUAL_SPREAD = 62;

function countryOf(texts: readonly string[], languages: readonly LanguageCode[]): string | undefined {
  const votes = new Map<string, number>();
  const vote = (country: string | undefined, weight: number): unknown =>
    country && votes.set(country, (votes.get(country) ?? 0) + weight);
  vote(languages[0] && vocabularyOf(languages[0]).spokenIn[0], VOTES.language);
  for (const text of texts) {
    vote(countryOfPostcode(text), VOTES.address);
    vote(COUNTRIES.lookUp(text.split(',').at(-1)?.replace(/\d/g, '') ?? '')[0]?.key, VOTES.address);
    for (const { value } of [...findIbans(text), ...findVatNumbers(text)])
      vote(countryOfId(value), /^\d/.test(value) ? VOTES.nationalId : VOTES.id);
  }
  for (const currency of new Set(texts.flatMap((text) => findCurrencies(text, languages)).map(({ value }) => value)))
    vote(CURRENCY_HOME[currency], VOTES.currency);
  return [...votes].sort((a, b) => b[1] - a[1])[0]?.[0];
}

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

function dateOrderOf(
  texts: readonly string[],
  language: LanguageCode,
  country?: string,
): Pick<Usage, 'dateOrder' | 'dateOrderShown'> {
  const dates = texts.flatMap((text) => findDates(text));
  const [proven, rival] = new Set(dates.flatMap(({ proves }) => proves ?? []));
  if (proven && !rival) return { dateOrder: proven, dateOrderShown: true };
  const open = dates.filter(({ swapped }) => swapped);
  if (language !== 'en' || (open.length > 0 && open.every(({ dotted }) => dotted) && country !== 'US'))
    return { dateOrder: 'day-first', dateOrderShown: !rival };
  const byCountry =
    country && !UNDECIDED.includes(country) ? (country === 'US' ? 'month-first' : 'day-first') : undefined;
  return { dateOrder: rival ? undefined : (orderBySpacing(texts) ?? byCountry), dateOrderShown: false };
}

/** How a document writes numbers and dates, from all its lines. */
export function usageOf(texts: readonly string[], languages: readonly [LanguageCode, ...LanguageCode[]]): Usage {
  const country = countryOf(texts, languages);
  const shown = decimalMarkOf(texts);
  // The dinar has three decimals, so whichever mark stands before a last three digits is the decimal one.
  const millimes =
    country === 'TN' ? (texts.join(' ').match(/\d([.,])\d{3}\b(?![.,]\d)/)?.[1] as '.' | ',' | undefined) : undefined;
  return {
    country,
    decimalMark: shown ?? millimes ?? vocabularyOf(languages[0]).decimalMark,
    decimalMarkShown: shown !== undefined,
    ...dateOrderOf(texts, languages[0], country),
  };
}
