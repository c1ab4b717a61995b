import type { Scheme, Words } from './country';
import { indexed, wordsOf } from './country-records';
import { memoised } from './memo';
import { fold, type Stretch } from './text';

/** A word of a country's record. */
export interface CountryWord {
  country: string;
  kind: 'taxName' | 'legalForm' | 'landmark' | 'numberName';
  word: string;
  weak: boolean;
  /** What it names. */
  scheme?: Scheme;
}

export interface WordHit extends Stretch {
  words: CountryWord[];
}

const MOST_TOKENS = 8;
/** In a word of no more letters than this, even the points count. */
const SHORT = 2;

const INDEX = indexed<CountryWord>(({ code, taxNames, legalForms, landmarks, numbers = [] }) => {
  const entries = (kind: CountryWord['kind'], words?: Words, scheme?: Scheme): [string, CountryWord][] =>
    wordsOf(words).map((word) => [fold(word.word), { country: code, kind, scheme, ...word }]);
  return [
    ...entries('taxName', taxNames),
    ...entries('legalForm', legalForms),
    ...entries('landmark', landmarks),
    ...numbers.flatMap((scheme) => entries('numberName', scheme.names, scheme)),
  ];
});

const OPENINGS = new Set([...INDEX.keys()].flatMap((key) => Array.from(key, (_, at) => key.slice(0, at + 1))));

const isInCapitals = (text: string): boolean => !/\p{Ll}/u.test(text);
const tight = (text: string): string => text.replace(/ |\.$/g, '');

/** Capitals tell an abbreviation or a town from a plain word. A number's name is borne out by the number. */
function isSpeltAs(printed: string, { word, kind }: CountryWord): boolean {
  if (fold(word).length <= SHORT) return [tight(word), tight(word).toUpperCase()].includes(tight(printed));
  if (kind === 'numberName') return true;
  return isInCapitals(word) ? isInCapitals(printed) : kind !== 'landmark' || /^\p{Lu}/u.test(printed);
}

/** The records' words in a text, whatever its language: the longest, from left to right. */
export const findCountryWords = memoised((text): WordHit[] => {
  const tokens = [...text.matchAll(/[\p{L}\p{M}]+/gu)].map(({ 0: letters, index: start }) => ({
    start,
    end: start + letters.length,
    folded: fold(letters),
  }));
  const hits: WordHit[] = [];
  tokens.forEach(({ start }, first) => {
    if (start < (hits.at(-1)?.end ?? 0) || /\d/.test(text.charAt(start - 1))) return;
    let [key, reached] = ['', start];
    let longest: WordHit | undefined;
    for (const { start: from, end, folded } of tokens.slice(first, first + MOST_TOKENS)) {
      key += folded;
      if (!OPENINGS.has(key) || /[\d:,|]/.test(text.slice(reached, from))) break;
      reached = end;
      const words = (INDEX.get(key) ?? []).filter((word) => isSpeltAs(text.slice(start, end), word));
      if (words.length > 0) longest = { start, end, words };
    }
    if (longest) hits.push(longest);
  });
  return hits;
});
