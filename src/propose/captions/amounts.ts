import type { Document, TextLine } from '../../annotate/document';
import { isMoney, moneyIn, statesRate } from '../../annotate/money';
import { above, gapDown, leftOf, rightOf, widened } from '../../annotate/neighbours';
import { boxOf, letterCount, secondReading, spanOf } from '../../annotate/span';
import { findNumbers, type NumberMatch } from '../../locale/numbers';
import { blankOut } from '../../locale/text';
import { withEvidence, type FieldCandidate } from '../../model/candidate';
import type { AmountLabel } from '../../model/evidence';
import type { AmountField } from '../../model/fields';
import { absolute, decimals, equal, negate } from '../../model/money';
import { numberCandidate } from '../candidate';
import { labelOf } from './amount-labels';

/** Captions mislead, so any amount may be one of these, and arithmetic decides. */
const ALWAYS_POSSIBLE: AmountField[] = ['total', 'subtotal', 'taxTotal'];
/** In heights of the text: how far above an amount its heading may stand. */
const HEADING_GAP = 2.6;
/** More letters than this with no caption among them end the search for a label. */
const OTHER_WORDS = 8;
/** More digits than this make an identifier. */
const MOST_DIGITS = 9;
/** More decimals than this make a rate or a unit price. Some programs print every amount with four. */
const MOST_DECIMALS = 4;

/** A line that holds only figures, currencies and marks. */
const isFigures = (line: TextLine): boolean => letterCount(blankOut(line.text, line.currencies)) <= 1;

/** The label that ends before `end` in a line: the words since the last amount, or failing that the earlier ones. */
function labelBefore(line: TextLine, end: number): AmountLabel | undefined {
  const starts = [
    0,
    ...moneyIn(line)
      .filter((number) => number.end <= end)
      .map((number) => number.end),
  ];
  for (const start of starts.reverse()) {
    const label = labelOf({ line, start, end });
    if (label || letterCount(line.text.slice(start, end)) > OTHER_WORDS) return label;
  }
  return undefined;
}

function rowLabel(line: TextLine, number: NumberMatch): AmountLabel | undefined {
  const own = labelBefore(line, number.start);
  if (own || letterCount(line.text.slice(0, number.start)) > OTHER_WORDS) return own;
  for (const other of leftOf(line)
    .filter((left) => !isFigures(left))
    .slice(0, 2)) {
    const label = labelBefore(other, other.text.length);
    if (label || letterCount(other.text) > OTHER_WORDS) return label;
  }
  return undefined;
}

function columnLabel(line: TextLine, number: NumberMatch): AmountLabel | undefined {
  const box = boxOf(spanOf(line, number));
  let lower = line;
  for (const upper of above(line, widened(box))) {
    if (upper.row === lower.row) continue;
    if (gapDown(upper, lower) > HEADING_GAP) return undefined;
    if (!isFigures(upper)) {
      const label =
        moneyIn(upper).length === 0 && (isMoney(line, number) || !/\d/.test(upper.text))
          ? labelOf(spanOf(upper))
          : undefined;
      return label && { ...label, side: lower === line ? 'under' : 'further-under' };
    }
    lower = upper;
  }
  return undefined;
}

/** Whether another amount follows under the same label. */
function isFollowed(line: TextLine, number: NumberMatch): boolean {
  const next = moneyIn(line).find(({ start }) => start > number.start);
  if (next) return !labelOf({ line, start: number.end, end: next.start });
  const right = rightOf(line).find(
    (other) => /[\p{L}\d]{2}/u.test(other.text) && (!isFigures(other) || moneyIn(other).length > 0),
  );
  return right !== undefined && isFigures(right) && letterCount(line.text.slice(number.end)) <= 4;
}

const isVague = ({ weak, unknown }: AmountLabel): boolean => unknown === 'sentence' || (weak && unknown === 'words');

function labelsOf(line: TextLine, number: NumberMatch): AmountLabel[] {
  const [row, column] = [rowLabel(line, number), isFigures(line) ? columnLabel(line, number) : undefined];
  // Words of a sentence to the left say less than a heading above.
  if (!row || (column && isVague(row))) return column ? [column] : [];
  // In a row of totals, each column's heading says which total it is.
  const inGrid =
    column &&
    row.field === 'total' &&
    (isFollowed(line, number) || leftOf(line).some((left) => isFigures(left) && moneyIn(left).length > 0));
  return inGrid ? [row, { ...column, side: 'column' }] : [row];
}

function candidatesOf(document: Document, line: TextLine, number: NumberMatch): FieldCandidate[] {
  const money = isMoney(line, number);
  if (
    number.percent ||
    decimals(number.value) > MOST_DECIMALS ||
    number.value.replace(/\..*|-/g, '').length > MOST_DIGITS
  )
    return [];
  if (
    !money &&
    (letterCount(line.text.slice(number.end)) > 1 ||
      line.numbers.at(-1) !== number ||
      /\d[ .]$/.test(line.text.slice(0, number.start)))
  )
    return [];
  const labels = labelsOf(line, number);
  if (!money && labels.length === 0) return [];
  const followed = labels.length > 0 && isFollowed(line, number);
  const first = numberCandidate(document, line, number, {
    clue: { kind: 'amount', labels, money, followed, converted: statesRate(line) },
  });
  const other = findNumbers(secondReading(spanOf(line, number)) ?? '', document.usage.decimalMark).find(
    ({ value }) => !equal(value, number.value),
  );
  const second =
    other &&
    withEvidence({ ...first, value: other.value }, { inferred: { kind: 'second-reader' }, readings: undefined });
  const fields = new Set([...ALWAYS_POSSIBLE, ...labels.flatMap(({ field }) => field ?? [])]);
  const isCredit = labels.some(({ credit }) => credit);
  return [...fields].flatMap((field) =>
    (second ? [first, second] : [first]).map((found) => ({
      field,
      ...found,
      // What is in the buyer's favour is less than nothing to pay.
      value: isCredit && field === 'amountDue' ? negate(absolute(found.value)) : found.value,
    })),
  );
}

/** Every amount, in each role that the words beside or above it allow. */
export const amounts = (document: Document): FieldCandidate[] =>
  document.lines.flatMap((line) => line.numbers.flatMap((number) => candidatesOf(document, line, number)));
