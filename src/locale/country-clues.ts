import type { LanguageCode } from '../model/invoice';
import { countryOfPostcode } from './addresses';
import { COUNTRIES } from './books';
import { COUNTRY_RECORDS, indexed, wordsOf } from './country-records';
import { findCountryWords, type CountryWord, type WordHit } from './country-words';
import { claimOn, findCurrencies, usesOf, type CurrencyMatch } from './currencies';
import { countryOfId, findEmails, findIbans, findVatNumbers, findWebsites } from './identifiers';
import { memoised } from './memo';
import { findNamed, findUnnamed } from './national-numbers';
import { blankOut, fold } from './text';

/** Something in a line that points to one country, or to several alike. */
export interface Clue {
  kind: CountryWord['kind'] | 'number' | 'account' | 'address' | 'name' | 'phone' | 'domain' | 'currency';
  countries: string[];
}

const byWords = (part: 'phone' | 'domains'): Map<string, string[]> =>
  indexed((record) => wordsOf(record[part]).map(({ word }) => [word, record.code]));

const [PHONES, DOMAINS] = [byWords('phone'), byWords('domains')];
const CURRENCIES = indexed(({ code, currencies }) => currencies.map((currency) => [currency.code, code]));

/** A calling code, with the area code where countries share it, has at most this many digits. */
const PREFIX_LENGTHS = [4, 3, 2, 1];
/** A shorter name is too many things to count without its number. */
const SHORTEST_NAME = 3;

const LOCAL_PHONES = COUNTRY_RECORDS.filter(({ localPhone }) => localPhone);

function phonesIn(text: string): (string[] | undefined)[] {
  const local = LOCAL_PHONES.flatMap(({ phone, localPhone }) => {
    const number = !text.includes('+') && localPhone?.exec(text)?.[0];
    return number ? `${wordsOf(phone)[0]?.word}${number}` : [];
  });
  return [...(text.match(/(?<![\d+])\+ ?\(?\d(?:[ ()./-]{0,3}\d){7}/g) ?? []), ...local]
    .map((number) => number.replace(/\D/g, ''))
    .map((digits) => PREFIX_LENGTHS.map((length) => PHONES.get(digits.slice(0, length))).find(Boolean));
}

function domainOf(address: string): string[] | undefined {
  const labels = (
    address
      .toLowerCase()
      .replace(/^.*(?:@|:\/\/)/, '')
      .split('/')[0] ?? ''
  ).split('.');
  return DOMAINS.get(labels.slice(-2).join('.')) ?? DOMAINS.get(labels.at(-1) ?? '');
}

/** Sellers everywhere bill in the currency that claims a sign, so its code says no more than the sign. */
function usersOf({ value, shared }: CurrencyMatch): string[] | undefined {
  const sign = shared ?? (value === claimOn('$') ? '$' : undefined);
  return sign ? usesOf(sign).map(({ country }) => country) : CURRENCIES.get(value);
}

function counts(text: string, { start, end }: WordHit, { kind, word, weak, scheme }: CountryWord): boolean {
  if (kind === 'legalForm')
    return start > 0 ? /^\.?\)?(?:$| ?[,;(|·•–-])/.test(text.slice(end)) : /^\P{ASCII}/u.test(word);
  if (kind !== 'numberName') return !weak;
  const isId = scheme?.field === 'vatId' || scheme?.field === 'companyId';
  return (
    isId && !weak && fold(word).length >= SHORTEST_NAME && /^[^\d|]{0,12}(?:\d[ .-]?){5}(?![,%])/.test(text.slice(end))
  );
}

function wordsIn(text: string): Clue[] {
  return findCountryWords(text).flatMap((hit) => {
    const words = hit.words.filter((word) => counts(text, hit, word));
    // A tax's name before a number is said in every country that has the tax.
    const kind = words.find((word) => word.kind === 'taxName')?.kind ?? words[0]?.kind;
    const hasPostcode =
      /(?<![\d.,/-])\d{5} $/.test(text.slice(0, hit.start)) || /^[,.]? \d{5}(?![\d.,]?\d)/.test(text.slice(hit.end));
    return kind
      ? { kind: kind === 'landmark' && hasPostcode ? 'address' : kind, countries: words.map(({ country }) => country) }
      : [];
  });
}

/** All that a line says of countries. */
export const cluesIn = memoised((text: string, languages: readonly LanguageCode[]): Clue[] => {
  const [ibans, vatNumbers] = [findIbans(text), findVatNumbers(text)];
  const addresses = [...findEmails(text), ...findWebsites(text)];
  const rest = blankOut(text, [...ibans, ...vatNumbers, ...addresses], '|');
  const clues = (kind: Clue['kind'], found: (string | string[] | undefined)[]): Clue[] =>
    found.flatMap((countries) => (countries?.length ? { kind, countries: [countries].flat() } : []));
  const named = findNamed(rest).filter(({ isChecked }) => isChecked);
  return [
    ...clues('number', [
      ...vatNumbers.map(({ value }) => countryOfId(value)),
      ...findUnnamed(rest).map(({ country }) => country),
      named.map(({ country }) => country),
    ]),
    ...clues(
      'account',
      ibans.map(({ value }) => value.slice(0, 2)),
    ),
    ...clues('address', [countryOfPostcode(rest)]),
    ...clues('name', [
      COUNTRIES.lookUp(
        text
          .split(/,| [-–] /)
          .at(-1)
          ?.replace(/\d/g, '') ?? '',
      )[0]?.key,
    ]),
    ...clues('phone', phonesIn(rest)),
    ...clues(
      'domain',
      addresses.map(({ value }) => domainOf(value)),
    ),
    ...clues('currency', findCurrencies(rest, languages).map(usersOf)),
    ...wordsIn(rest),
  ].map(({ kind, countries }) => ({ kind, countries: [...new Set(countries)] }));
});
