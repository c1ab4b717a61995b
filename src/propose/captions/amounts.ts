import type { Document, TextLine } from '../../annotate/document';
import { isMoney, moneyIn, numberCandidate, statesRate } from '../../annotate/money';
import { above, gapDown, leftOf, rightOf, widened } from '../../annotate/neighbours';
import { boxOf, letterCount, quoted, secondReading, spanOf } from '../../annotate/span';
import { findNumbers, type NumberMatch } from '../../locale/numbers';
import { blankOut } from '../../locale/text';
import type { FieldCandidate } from '../../model/candidate';
import type { AmountField } from '../../model/fields';
import { equal } from '../../model/money';
import { labelOf, type Label } from './amount-labels';

/** Captions mislead, so each also speaks a little for other roles, and arithmetic decides. */
const ALSO: Partial<Record<AmountField, Partial<Record<AmountField, number>>>> = {
  total: { subtotal: 0.5, taxTotal: 0.15 },
  subtotal: { total: 0.3 },
  amountDue: { total: 0.85, subtotal: 0.2 },
  amountPaid: { total: 0.4 },
};
/** An amount that is plainly captioned as one of these is no net amount and no tax. */
const SETTLING: AmountField[] = ['amountPaid', 'previousBalance', 'rounding', 'stampDuty', 'withholding'];
/** The score of an amount in a role that no caption gives it. */
const UNNAMED = 0.05;

/** Factors on a label's score. */
const [UNDER_HEADING, FURTHER_UNDER, NOT_LAST, WHOLE_NUMBER] = [0.85, 0.55, 0.65, 0.85];
/** The factor on a label in a line with a rate of exchange. */
const CONVERTED = 0.5;
/** The factor on a figure that only the second reader sees. */
const OTHER_READER = 0.7;
/** A label with a lower score than this gives way to a heading. */
const IN_DOUBT = 0.5;
/** In heights of the text: how far above an amount its heading may stand. */
const HEADING_GAP = 2.6;
/** More letters than this with no caption among them end the search for a label. */
const OTHER_WORDS = 8;
/** More digits than this make an identifier. */
const MOST_DIGITS = 9;

/** A line that holds only figures, currencies and marks. */
const isFigures = (line: TextLine): boolean => letterCount(blankOut(line.text, line.currencies)) <= 1;

/** The label that ends before `end` in a line: the words since the last amount, or failing that the earlier ones. */
function labelBefore(line: TextLine, end: number): Label | undefined {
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

function rowLabel(line: TextLine, number: NumberMatch): Label | undefined {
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

function columnLabel(line: TextLine, number: NumberMatch): Label | undefined {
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
      return label && { ...label, score: label.score * (lower === line ? UNDER_HEADING : FURTHER_UNDER) };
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

function labelsOf(line: TextLine, number: NumberMatch): (Label & { where: string })[] {
  const [row, column] = [rowLabel(line, number), isFigures(line) ? columnLabel(line, number) : undefined];
  // Words of a sentence to the left say less than a heading above.
  if (!row || (column && row.score < IN_DOUBT)) return column ? [{ ...column, where: 'Under' }] : [];
  const followed = isFollowed(line, number);
  const beside = { ...row, score: row.score * (followed ? NOT_LAST : 1), where: 'Beside' };
  // In a row of totals, each column's heading says which total it is.
  const inGrid =
    column &&
    row.field === 'total' &&
    (followed || leftOf(line).some((left) => isFigures(left) && moneyIn(left).length > 0));
  return inGrid ? [beside, { ...column, score: row.score * UNDER_HEADING, where: 'Under' }] : [beside];
}

function candidatesOf(document: Document, line: TextLine, number: NumberMatch): FieldCandidate[] {
  const money = isMoney(line, number);
  if (number.percent || number.value.replace(/\..*|-/g, '').length > MOST_DIGITS) return [];
  if (
    !money &&
    (letterCount(line.text.slice(number.end)) > 1 ||
      line.numbers.at(-1) !== number ||
      /\d[ .]$/.test(line.text.slice(0, number.start)))
  )
    return [];
  const converted = statesRate(line) ? CONVERTED : 1;
  const labels = labelsOf(line, number).map((label) => ({
    ...label,
    score: label.score * (label.field ? converted : 1),
  }));
  if (labels.some(({ field, score }) => !field && score > IN_DOUBT)) return [];
  const claims = new Map<AmountField, { score: number; evidence: string; sureRole?: boolean }>();
  const settles = labels.some(({ field, score }) => score === 1 && field && SETTLING.includes(field));
  if (!settles && (money || labels.length > 0))
    for (const field of ['total', 'subtotal', 'taxTotal'] as const)
      claims.set(field, { score: UNNAMED, evidence: 'An amount with no caption' });
  for (const { field, span, where, score: labelScore } of labels)
    for (const [role, share] of Object.entries(field ? { ...ALSO[field], [field]: 1 } : {}) as [
      AmountField,
      number,
    ][]) {
      const score = labelScore * share * (money ? 1 : WHOLE_NUMBER) * (money || !isFollowed(line, number) ? 1 : 0);
      if (score > (claims.get(role)?.score ?? 0))
        claims.set(role, { score, evidence: `${where} ${quoted(span)}`, sureRole: role === field && labelScore === 1 });
    }
  const other = findNumbers(secondReading(spanOf(line, number)) ?? '', document.usage.decimalMark).find(
    ({ value }) => !equal(value, number.value),
  );
  return [...claims].flatMap(([field, claim]) => {
    const first = { field, ...numberCandidate(document, line, number, claim) };
    // The other reader's figure wins only by making a sum hold.
    const second = other && {
      ...first,
      value: other.value,
      score: claim.score * OTHER_READER,
      evidence: `${claim.evidence}, as the second reader sees it`,
      derived: true,
      doubt: undefined,
    };
    return second ? [first, second] : [first];
  });
}

/** Every amount, in each role that the words beside or above it allow. */
export const amounts = (document: Document): FieldCandidate[] =>
  document.lines.flatMap((line) => line.numbers.flatMap((number) => candidatesOf(document, line, number)));
