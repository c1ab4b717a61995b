import type { Phrases } from '../vocabulary';

/** The two alphabets match letter for letter. Those that take two Latin letters come first, to be replaced first. */
const CYRILLIC = [...'љњџабвгдђежзијклмнопрстћуфхцчш'];
const LATIN = ['lj', 'nj', 'dž', ...'abvgdđežzijklmnoprstćufhcčš'];

function speller(from: string[], to: string[]): (text: string) => string {
  const letters = new RegExp(from.join('|'), 'g');
  return (text) => text.replace(letters, (letter) => to[from.indexOf(letter)] ?? letter);
}

const [inLatin, inCyrillic] = [speller(CYRILLIC, LATIN), speller(LATIN, CYRILLIC)];

/** Serbian phrases, written in either alphabet, in both. */
export const inBothScripts = (phrases: Phrases): Phrases => `${inCyrillic(phrases)}, ${inLatin(phrases)}`;
