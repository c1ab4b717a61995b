// What OCR takes for one another, mended where the surroundings or check digits leave no choice. Lengths stay, and so do offsets.

/** Letters in what is otherwise a number or a date, and an S for the dollar sign before an amount. */
export const mendDigits = (text: string): string =>
  text
    .replace(/(?<![\p{L}\d])[Ss§](?=\d[\d,]*\.\d\d\b)/gu, '$$')
    .replace(/(?<![\p{L}\d])[\dOoIl]+(?:[.,/][\dOoIl]+)+(?![\p{L}\d])/gu, (token) =>
      /\d.*\d/.test(token) ? token.replace(/[Oo]/g, '0').replace(/[Il]/g, '1') : token,
    );

/** Digits in abbreviations that are too short for a tolerant search: P.0., S.R.0., 1Č. */
export const mendAbbreviations = (text: string): string =>
  text
    .replace(/(?<=(?<![\p{L}\d])\p{L}\. ?)0(?=\.(?!\d)|$)/gu, 'O')
    .replace(/(?<![\p{L}\d])[1l](?=[Čč]O?(?!\p{L}))/gu, 'I');

/** A word that stands in a column of figures, and so is one: "S1O0.00", "139-93", or an "I" alone. */
export const mendFigure = (word: string): string =>
  /^[\p{Sc}S§]?[\dOoIlSB]+(?:[.,:·-][\dOoIlSB]+)*(?:\/\p{L}+|\p{Sc})?$/u.test(word) && /\d|^[Il]$/.test(word)
    ? word
        .replace(/^[S§](?=.*\D\w\w$)/, '$$')
        .replace(/[OoIlSB](?!(?<=\/.*))/g, (letter) => ({ I: '1', l: '1', S: '5', B: '8' })[letter] ?? '0')
        .replace(/(?<=\d)[:·-](?=\d\d(?!\d))/, '.')
    : word;

/** In a table whose rules are typed as "|", the bars, and the "1" that one makes after two decimals. */
export const mendBars = (text: string): string =>
  text.replace(/[|!¡¦;]/g, '|').replace(/(?<=\d[.,]\d\d)1(?![\d.,])/g, '|');

/** What OCR may have meant by a character. */
const SLIPS: Record<string, string> = {
  O: '0',
  Q: '0',
  D: '0',
  I: '1',
  L: '1',
  Z: '2',
  S: '5',
  B: '8',
  G: '6',
  T: '7',
  0: 'O8',
  1: 'I7',
  2: 'Z',
  3: '8',
  5: 'S6',
  6: '58G',
  7: '1',
  8: 'B306',
  9: '8',
};
const LETTER_FOR_DIGIT = /[OQILZSB]/g;

/**
 * The one repair that makes an OCR reading pass its check, or undefined where none or several do. A repair turns the
 * letters after the first `keep` characters into the digits that they look like, or changes one character.
 */
export function repairSlip(text: string, passesCheck: (text: string) => boolean, keep = 2): string | undefined {
  const digits = text.slice(0, keep) + text.slice(keep).replace(LETTER_FOR_DIGIT, (letter) => SLIPS[letter] ?? letter);
  const singles = [...text].flatMap((character, at) =>
    [...(SLIPS[character] ?? '')].map((meant) => text.slice(0, at) + meant + text.slice(at + 1)),
  );
  const repairs = [...new Set([digits, ...singles])].filter(passesCheck);
  return repairs.length === 1 ? repairs[0] : undefined;
}

/** Such a repair is a guess: a number that is misprinted, or misread twice, is often one slip from somebody else's. */
export const changesDigit = (text: string, repaired: string): boolean =>
  [...text].some((character, at) => /\d/.test(character) && character !== repaired[at]);
