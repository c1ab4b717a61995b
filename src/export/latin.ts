import transliterate from '@sindresorhus/transliterate';

/** What the library lacks, drops, or spells in a way that a bookkeeper would not know again. */
const AMENDS = Object.entries({
  ...{ ђ: 'dj', ћ: 'c', џ: 'dz', ј: 'j', ѓ: 'gj', ќ: 'kj', ѕ: 'dz', ъ: 'a', щ: 'shch' },
  ...{ ου: 'ou', ού: 'ou', χ: 'ch', β: 'v', ξ: 'x' },
});

const bare = (letters: string): string => letters.normalize('NFKD').replace(/\p{M}/gu, '');

function spelt(word: string): string {
  const lower = word.toLowerCase();
  // A Latin letter only loses its accent: the library would make "ae" of a Finnish "ä".
  const latin = bare(transliterate(lower.replace(/\p{sc=Latin}/gu, bare), { customReplacements: AMENDS }));
  if (word === lower) return latin;
  return word.length > 1 && word === word.toUpperCase()
    ? latin.toUpperCase()
    : latin.charAt(0).toUpperCase() + latin.slice(1);
}

/** A text in which the letters that `isKept` refuses are spelt with those of ASCII, as far as they can be. */
export function inLatin(text: string, isKept: (letter: string) => boolean = (letter) => letter < '\x80'): string {
  // A word in capitals, or one capital and the small letters after it.
  return text
    .normalize()
    .replaceAll('№', 'No')
    .replace(/\p{Lu}+(?!\p{Ll})|\p{L}\p{Ll}*/gu, (word) =>
      /\p{sc=Latin}/u.test(word) || [...word].every(isKept)
        ? word.replace(/./gu, (letter) => (isKept(letter) ? letter : spelt(letter)))
        : spelt(word),
    );
}
