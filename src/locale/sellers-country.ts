import type { LanguageCode } from '../model/invoice';
import { hasPostcodeOf } from './addresses';
import { cluesIn, type Clue } from './country-clues';
import { COUNTRY_RECORDS, recordOf, type CountryRecord } from './country-records';
import { findDates } from './dates';
import { findAll } from './text';
import { vocabularyOf } from './vocabularies';

/** How much speaks for a country as the seller's. */
export interface Standing {
  country: string;
  score: number;
  /** Some party's address, number or phone is there, though it may be the buyer's. */
  hasParty: boolean;
}

/** What each kind of clue weighs. A kind counts once for a country, however often it is printed. */
const WEIGHTS: Record<Clue['kind'], number> = {
  number: 2,
  numberName: 1.5,
  address: 1.5,
  name: 1.5,
  phone: 1.5,
  currency: 1.5,
  account: 1.25,
  domain: 1,
  taxName: 1,
  legalForm: 0.75,
  landmark: 0.75,
};
const OF_A_PARTY: Clue['kind'][] = ['number', 'address', 'name', 'phone'];
/** What a clue keeps that several countries share, and one that stands under the buyer's heading. */
const [SHARED, BUYERS] = [0.4, 0.2];
/** For each country that bills in the document's language, and on top of that for the language's home. */
const [LANGUAGE, LANGUAGES_HOME] = [1, 0.5];
/** For a printed rate of tax or a plain postcode that fits a country, where the country has at least `CONTENDER`. */
const [FITS, CONTENDER] = [0.25, 1.75];
/** For the few countries that put the month first, where a date can be read in no other way. */
const MONTH_FIRST = 0.5;
/** An answer is sure with this score and this lead. A language is not enough, nor is a town's name with it. */
const [SURE, LEAD] = [2.5, 1];
/** Clues are sought in this many lines at each end of a document. */
const END_LINES = 250;

/** The countries that may be the seller's, likeliest first. `isBuyers` is asked only of the lines that hold a clue. */
export function standingsOf(
  all: readonly string[],
  languages: readonly [LanguageCode, ...LanguageCode[]],
  isBuyers: (line: number) => boolean,
): Standing[] {
  const votes = new Map<string, Map<string, number>>();
  const vote = (country: string, kind: string, weight: number): void => {
    const own = votes.get(country) ?? new Map<string, number>();
    votes.set(country, own.set(kind, Math.max(weight, own.get(kind) ?? 0)));
  };
  const scoreOf = (country: string): number => [...(votes.get(country)?.values() ?? [])].reduce((a, b) => a + b, 0);
  const parties = new Set<string>();
  const texts = all.map((text, at) => (at < END_LINES || at >= all.length - END_LINES ? text : ''));
  texts.forEach((text, at) => {
    // A postcode may stand apart from its town.
    const next = texts[at + 1] ?? '';
    const joined = /^\d{4,6}(?:-\d{4})?$/.test(next) ? cluesIn(`${text} ${next}`, languages) : [];
    const clues = [...cluesIn(text, languages), ...joined.filter(({ kind }) => kind === 'address')];
    const share = clues.length > 0 && isBuyers(at) ? BUYERS : 1;
    for (const { kind, countries } of clues)
      for (const country of countries) {
        vote(country, kind, WEIGHTS[kind] * share * (countries.length > 1 ? SHARED : 1));
        if (countries.length === 1 && OF_A_PARTY.includes(kind)) parties.add(country);
      }
  });
  const [language] = languages;
  const [home] = vocabularyOf(language).spokenIn;
  if (home) vote(home, 'home', LANGUAGES_HOME);
  const rates = texts.flatMap((text) =>
    findAll(text, /(?<![\d.,])\d\d?(?:[.,]\d+)?(?=\)? ?%)|(?<=%)\d\d?/g).map(({ value }) =>
      Number(value.replace(',', '.')),
    ),
  );
  const isMonthFirst = texts.some((text) => findDates(text).some(({ proves }) => proves === 'month-first'));
  for (const { code, languages: spoken, taxRates = [], dateOrder } of COUNTRY_RECORDS) {
    if (spoken.includes(language)) vote(code, 'language', LANGUAGE);
    if (isMonthFirst && dateOrder === 'month-first') vote(code, 'date', MONTH_FIRST);
    if (scoreOf(code) < CONTENDER) continue;
    if (rates.some((rate) => taxRates.includes(rate))) vote(code, 'rate', FITS);
    if (texts.some((text) => hasPostcodeOf(text, code))) vote(code, 'address', FITS);
  }
  return [...votes.keys()]
    .map((country) => ({ country, score: scoreOf(country), hasParty: parties.has(country) }))
    .sort((a, b) => b.score - a.score);
}

export interface Settled<Answer> {
  answer: Answer;
  /** No country with another answer comes near. */
  isSure: boolean;
}

/**
 * What the likeliest country makes of something. Countries that agree are no rivals, so a date's order may be sure
 * where the country is not. There is no answer where two that disagree are level.
 */
export function settle<Answer>(
  standings: readonly Standing[],
  answerOf: (record: CountryRecord | undefined, country: string) => Answer,
): Settled<Answer> | undefined {
  const [best, ...others] = standings.map(({ country, score }) => ({
    score,
    answer: answerOf(recordOf(country), country),
  }));
  if (!best) return undefined;
  const lead = best.score - (others.find(({ answer }) => answer !== best.answer)?.score ?? 0);
  return lead > 0 ? { answer: best.answer, isSure: best.score >= SURE && lead >= LEAD } : undefined;
}
