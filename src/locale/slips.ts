// What OCR takes for one another, mended where the surroundings leave no choice. Lengths stay, and so do offsets.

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
