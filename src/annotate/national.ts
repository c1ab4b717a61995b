import type { Usage } from '../locale/conventions';
import type { CountryRecord } from '../locale/country-records';
import { findCountryWords } from '../locale/country-words';
import { findCurrencies, usesOf, type CurrencyMatch } from '../locale/currencies';
import type { PhraseHit } from '../locale/phrase-book';
import { fold, overlaps } from '../locale/text';
import type { CaptionKey } from '../locale/vocabulary';
import type { LanguageCode } from '../model/invoice';

// What the seller's country adds to a line's annotations.

/** A shorter name is too many things to be a caption. */
const SHORTEST_CAPTION = 3;

/** The country's names for its numbers are captions in any language, where the vocabularies have none as long. */
export function withNationalNames(
  captions: PhraseHit<CaptionKey>[],
  text: string,
  home: CountryRecord | undefined,
  language: LanguageCode,
): PhraseHit<CaptionKey>[] {
  const added = (home ? findCountryWords(text) : []).flatMap(({ start, end, words }) => {
    const own = words.filter(({ country }) => country === home?.code);
    const { scheme, word = '', weak } = own.find(({ kind }) => kind === 'numberName') ?? {};
    const isCovered = captions.some((hit) => overlaps(hit, { start, end }) && hit.end - hit.start >= end - start - 1);
    // An abbreviation in small letters is a plain word.
    const isPlain = word === word.toUpperCase() && text.slice(start, end) !== text.slice(start, end).toUpperCase();
    const isTax = own.some(({ kind }) => kind === 'taxName');
    if (!scheme || weak || isCovered || isPlain || isTax || fold(word).length < SHORTEST_CAPTION) return [];
    return { start, end, meanings: [{ key: scheme.field, language, weak: false }], approximate: false };
  });
  if (added.length === 0) return captions;
  return [...captions.filter((hit) => !added.some((name) => overlaps(name, hit))), ...added].sort(
    (a, b) => a.start - b.start,
  );
}

/** A line's currencies, with the shared signs settled. What was a sign long ago is now just letters. */
export const currenciesIn = (text: string, languages: readonly LanguageCode[], usage: Usage): CurrencyMatch[] =>
  findCurrencies(text, languages, usage.country)
    .map((match) => ({ ...match, value: usage.signs[match.shared ?? '']?.answer ?? match.value }))
    .filter(
      ({ start, end, value, shared }) =>
        shared !== undefined ||
        !usage.lapsed.includes(value) ||
        !usesOf(text.slice(start, end)).some(({ weak }) => weak),
    );
