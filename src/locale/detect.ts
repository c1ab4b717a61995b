import type { LanguageCode } from '../model/invoice';
import { CAPTIONS, COLUMNS, PROSE } from './books';
import { LANGUAGE_CODES } from './vocabularies';

/** The start of a document is enough to tell its language. */
const MOST_WORDS = 600;
/** A second language counts when it scores this share of the first. */
const SECOND_SHARE = 0.25;
const MOST_SECONDS = 2;
/** Shorter phrases occur in any language by chance. */
const SHORTEST = 4;
/** What a frequent word weighs beside a caption. Captions decide, as in OCRMiner. */
const PROSE_WEIGHT = 0.3;

/** The document's languages, main one first. English is always among them, since its captions turn up everywhere. */
export function detectLanguages(words: readonly { text: string }[]): [LanguageCode, ...LanguageCode[]] {
  const text = words
    .slice(0, MOST_WORDS)
    .map((word) => word.text)
    .join(' ');
  const scores = new Map<LanguageCode, number>(LANGUAGE_CODES.map((code) => [code, 0]));
  for (const book of [CAPTIONS, COLUMNS, PROSE]) {
    const seen = new Set<string>();
    for (const { start, end, meanings } of book.find(text)) {
      const phrase = text.slice(start, end).toLowerCase();
      if (seen.has(phrase) || (book !== PROSE && phrase.length < SHORTEST)) continue;
      seen.add(phrase);
      const languages = new Set(meanings.map(({ language }) => language));
      const weight = (book === PROSE ? PROSE_WEIGHT : 1) / languages.size ** 2;
      for (const code of languages) scores.set(code, (scores.get(code) ?? 0) + weight);
    }
  }
  const [[main, best] = ['en', 0], ...others] = [...scores].sort((a, b) => b[1] - a[1]);
  const second = others.filter(([, score]) => score > SECOND_SHARE * best).map(([code]) => code);
  return [main, ...new Set([...second.slice(0, MOST_SECONDS), 'en'].filter((code) => code !== main))];
}
