import type { LanguageCode } from '../model/invoice';
import { CAPTIONS, COLUMNS, PROSE } from './books';
import { memoised } from './memo';
import { LANGUAGE_CODES } from './vocabularies';

/** The start of a document is enough to tell its language. */
const MOST_WORDS = 600;
/** A further language counts when what it alone explains scores this share of the first's. */
const SECOND_SHARE = 0.2;
const MOST_SECONDS = 2;
/** Shorter phrases occur in any language by chance. */
const SHORTEST = 4;
/** What a frequent word weighs beside a caption. Captions decide, as in OCRMiner. */
const PROSE_WEIGHT = 0.3;
/** A document of this many clear words shows this many captions of its language, if that is one of ours. */
const [TELLING_WORDS, LEAST_CAPTIONS] = [20, 4];
const CLEAR = 0.8;

type Words = readonly { text: string; confidence?: number }[];

/** A phrase of the document, with the languages that have it. */
interface Sign {
  languages: Set<LanguageCode>;
  weight: number;
}

const signsInText = memoised((text): Sign[] =>
  [CAPTIONS, COLUMNS, PROSE].flatMap((book) => {
    const hits = new Map(book.find(text).map((hit) => [text.slice(hit.start, hit.end).toLowerCase(), hit]));
    return [...hits]
      .filter(([phrase]) => book === PROSE || phrase.length >= SHORTEST)
      .map(([, { meanings }]) => ({
        languages: new Set(meanings.map(({ language }) => language)),
        weight: book === PROSE ? PROSE_WEIGHT : 1,
      }));
  }),
);

const signsIn = (words: Words): Sign[] =>
  signsInText(words.slice(0, MOST_WORDS).map(({ text }) => text).join(' '));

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
    const next = likeliest(signs.filter(({ languages }) => !found.some((code) => languages.has(code))));
    if (next.score <= SECOND_SHARE * main.score) break;
    found.push(next.code);
  }
  return found.includes('en') ? found : [...found, 'en'];
}

/** False where a document has plenty of clear words, and hardly a caption of its likeliest language among them. */
export function isLanguageKnown(words: Words, [main]: readonly LanguageCode[]): boolean {
  const clear = words.filter(({ text, confidence = 1 }) => confidence > CLEAR && /[\p{L}\p{M}]{3}/u.test(text));
  const captions = signsIn(words).filter(({ languages, weight }) => weight === 1 && languages.has(main ?? ''));
  return clear.length < TELLING_WORDS || captions.length >= LEAST_CAPTIONS;
}
