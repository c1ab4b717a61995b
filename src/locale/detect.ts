import type { LanguageCode } from '../model/invoice';
import { CAPTIONS, COLUMNS, PROSE, TITLES } from './books';
import { memoised } from './memo';
import { LANGUAGE_CODES } from './vocabularies';

/** The start of a document is enough to tell its language. */
const MOST_WORDS = 600;
/** A further language counts when what it alone explains scores this share of the first's. */
const SECOND_SHARE = 0.2;
/** One caption may be chance. */
const LEAST_SECOND = 1;
const MOST_SECONDS = 2;
/** Shorter phrases occur in any language by chance. */
const SHORTEST = 4;
/** What a frequent word weighs beside a caption. Captions decide, as in OCRMiner. */
const PROSE_WEIGHT = 0.3;
/** A document in one of our languages shows a phrase of it for this many letters, until it has shown enough. */
const [LETTERS_A_PHRASE, ENOUGH_PHRASES] = [65, 5];
/** Fewer letters than this, in words read with that confidence, tell nothing. */
const TELLING_LETTERS = 130;
const CLEAR = 0.8;

type Words = readonly { text: string; confidence?: number }[];

/** A phrase of the document, with the languages that have it. */
interface Sign {
  languages: Set<LanguageCode>;
  weight: number;
  phrase: string;
}

const signsInText = memoised((text): Sign[] =>
  [CAPTIONS, TITLES, COLUMNS, PROSE].flatMap((book) => {
    const hits = new Map(book.find(text).map((hit) => [text.slice(hit.start, hit.end).toLowerCase(), hit]));
    return [...hits]
      .filter(([phrase]) => book === PROSE || phrase.length >= SHORTEST)
      .map(([phrase, { meanings }]) => ({
        languages: new Set(meanings.map(({ language }) => language)),
        weight: book === PROSE ? PROSE_WEIGHT : 1,
        phrase,
      }));
  }),
);

const signsIn = (words: Words): Sign[] =>
  signsInText(
    words
      .slice(0, MOST_WORDS)
      .map(({ text }) => text)
      .join(' '),
  );

/** A phrase's weight is shared among the languages that have it. */
function likeliest(signs: Sign[]): { code: LanguageCode; score: number } {
  const scores = new Map<LanguageCode, number>(LANGUAGE_CODES.map((code) => [code, 0]));
  for (const { languages, weight } of signs)
    for (const code of languages) scores.set(code, (scores.get(code) ?? 0) + weight / languages.size);
  const [code, score] = [...scores].reduce((best, next) => (next[1] > best[1] ? next : best));
  return { code, score };
}

/** The document's languages, main one first. English is always among them, since its captions turn up everywhere. */
export function detectLanguages(words: Words): [LanguageCode, ...LanguageCode[]] {
  const signs = signsIn(words);
  const main = likeliest(signs);
  const found: [LanguageCode, ...LanguageCode[]] = [main.code];
  while (found.length <= MOST_SECONDS) {
    const rest = signs.filter(({ languages }) => !found.some((code) => languages.has(code)));
    const next = likeliest(rest);
    const explained = rest.reduce((sum, { languages, weight }) => sum + Number(languages.has(next.code)) * weight, 0);
    if (explained <= LEAST_SECOND || next.score <= SECOND_SHARE * main.score) break;
    found.push(next.code);
  }
  return found.includes('en') ? found : [...found, 'en'];
}

/** False where a document has plenty of clear words, and hardly a phrase of its likeliest language among them. */
export function isLanguageKnown(words: Words, [main = '']: readonly LanguageCode[]): boolean {
  const clear = words.filter(({ confidence = 1 }) => confidence > CLEAR).slice(0, MOST_WORDS);
  // Some scripts put no spaces between their words.
  const letters = clear.flatMap(({ text }) => text.match(/[\p{L}\p{M}]{3,}/gu) ?? []).join('').length;
  const known = new Set(
    signsIn(words).flatMap(({ languages, phrase }) => (phrase.length > 2 && languages.has(main) ? phrase : [])),
  );
  return letters < TELLING_LETTERS || known.size >= Math.min(ENOUGH_PHRASES, letters / LETTERS_A_PHRASE);
}
