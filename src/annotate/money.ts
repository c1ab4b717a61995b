import { recordOf } from '../locale/country-records';
import type { NumberMatch } from '../locale/numbers';
import { decimals } from '../model/money';
import type { TextLine } from './document';

/** Whether a number looks like money by itself: it has decimals, or a currency beside it, or thousands where money has no decimals. */
export function isMoney(line: TextLine, number: NumberMatch): boolean {
  if (number.percent) return false;
  if (decimals(number.value) >= 2) return true;
  if (recordOf(line.country)?.decimals === 0 && /^-?\d{1,3}(?:[ .]\d{3})+$/.test(line.text)) return true;
  return line.currencies.some(
    ({ start, end }) => Math.abs(number.start - end) <= 1 || Math.abs(start - number.end) <= 1,
  );
}

export const moneyIn = (line: TextLine): NumberMatch[] => line.numbers.filter((number) => isMoney(line, number));
export const hasMoney = (line: TextLine): boolean => line.numbers.some((number) => isMoney(line, number));

/** A line with a rate of exchange usually gives a sum in a currency that is not the invoice's. */
export const statesRate = ({ text, currencies }: TextLine): boolean =>
  text.includes('=') && new Set(currencies.map(({ value }) => value)).size > 1;

export interface Figure {
  line: TextLine;
  number: NumberMatch;
}

export const amountsIn = (lines: TextLine[]): Figure[] =>
  lines.flatMap((line) => moneyIn(line).map((number) => ({ line, number })));
