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
