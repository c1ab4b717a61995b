import type { NumberMatch } from '../locale/numbers';
import type { Candidate } from '../model/candidate';
import { decimals } from '../model/money';
import type { Document, TextLine } from './document';
import { candidateAt, spanOf, type Claim } from './span';

/** Whether a number looks like money by itself: it has decimals, or a currency beside it. */
export function isMoney(line: TextLine, number: NumberMatch): boolean {
  if (number.percent) return false;
  if (decimals(number.value) >= 2) return true;
  return line.currencies.some(
    ({ start, end }) => Math.abs(number.start - end) <= 1 || Math.abs(start - number.end) <= 1,
  );
}

export const moneyIn = (line: TextLine): NumberMatch[] => line.numbers.filter((number) => isMoney(line, number));
export const hasMoney = (line: TextLine): boolean => line.numbers.some((number) => isMoney(line, number));

/** A number as a candidate. Where its thousands could be decimals and the document does not say, it is a guess. */
export function numberCandidate({ usage }: Document, line: TextLine, number: NumberMatch, claim: Claim): Candidate {
  return candidateAt([spanOf(line, number)], number.value, {
    ...claim,
    derived: number.ambiguous && !usage.decimalMarkShown,
  });
}

/** A line with a rate of exchange usually gives a sum in a currency that is not the invoice's. */
export const statesRate = ({ text, currencies }: TextLine): boolean =>
  text.includes('=') && new Set(currencies.map(({ value }) => value)).size > 1;
