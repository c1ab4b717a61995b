import { meaningOf } from '../locale/phrase-book';
import type { Story } from '../model/evidence';
import { equal, isNegative, isZero, sum } from '../model/money';
import { says } from './cues';
import type { TextLine } from './document';
import { amountsIn, hasMoney } from './money';

// Rows that each have a net amount, a tax and a total. Their arithmetic tells what they are, whatever they are called.

export type Row = TextLine[];

export const CORRECTION = ['before', 'after', 'difference'] as const;

export const isPriced = (row: Row): boolean => row.some(hasMoney);
export const told = (lines: TextLine[] = [], story: Story): [TextLine, Story][] => lines.map((line) => [line, story]);

/** A row's net amount, tax and total. */
function totalsIn(row: Row): string[] | undefined {
  const [net, tax, total] = amountsIn(row)
    .slice(-3)
    .map(({ number }) => number.value);
  return net && tax && total && equal(sum([net, tax]), total) ? [net, tax, total] : undefined;
}

/** Three rows of totals, of which the last is the second less the first, need no wording if that is negative. */
export function correctionGrid(rows: Row[], isWorded: boolean): [TextLine, Story][] {
  const priced = rows.filter(isPriced);
  const totals = priced.map(totalsIn);
  const at = totals.findLastIndex((before, first) => {
    const [after, difference] = totals.slice(first + 1);
    return (
      before &&
      after &&
      difference?.every(
        (part, column) => !isZero(part) && equal(sum([before[column] ?? '0', part]), after[column] ?? '0'),
      ) &&
      (isWorded || difference.every(isNegative))
    );
  });
  const grid = at < 0 ? [] : priced.slice(at, at + CORRECTION.length);
  if (says(grid.flat(), 'deducted')) return [];
  return CORRECTION.flatMap((story, part) => told(grid[part], story));
}

/** Rows of negative totals between the totals that they are taken off and what is left, unless they are a discount. */
export function deductions(rows: Row[]): [TextLine, Story][] {
  const priced = rows.filter(isPriced);
  if (!amountsIn(priced.flat()).some(({ number }) => isNegative(number.value))) return [];
  const totals = priced.map((row) => totalsIn(row)?.at(-1));
  return priced.flatMap((_, first) => {
    const whole = totals[first];
    const last =
      whole && !isNegative(whole) ? totals.findIndex((total, at) => at > first && !(total && isNegative(total))) : -1;
    const [taken, left] = [totals.slice(first + 1, last).map((total) => total ?? '0'), totals[last]];
    const lines = priced.slice(first + 1, last).flat();
    const isDiscount = lines.some(({ captions }) => captions.some((hit) => meaningOf(hit, 'discount')));
    // A returned item among the items has its quantity and its price too.
    const isItem = priced.slice(first, last).some((row) => amountsIn(row).length > 3);
    return whole && left && taken.length > 0 && !isDiscount && !isItem && equal(sum([whole, ...taken]), left)
      ? [...told(lines, 'deducted'), ...told(priced[last], 'remainder')]
      : [];
  });
}
