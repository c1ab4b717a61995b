/** A pattern for the start of what a spreadsheet would run as a formula. */
export const FORMULA_START = String.raw`[\s"]*[=+\-@＝＋－＠]`;
