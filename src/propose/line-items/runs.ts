import type { Document } from '../../annotate/document';
import { height } from '../../model/box';
import type { LineCandidate } from '../../model/candidate';
import { equal, sum } from '../../model/money';
import { signatureOf } from './header';
import { itemOf } from './items';
import type { Table } from './sections';
import type { Row } from './tokens';

/** A run of items that no total interrupts. */
export interface Run {
  items: LineCandidate[];
  /** Runs under the same headings have the same signature. */
  signature: string;
  /** A total stands between it and the run before. */
  afterTotal: boolean;
}

/** In text heights: a row that starts this much further right is indented. */
const INDENT = 0.5;

/** A row with only an amount, which is the sum of the rows above it, is a total whatever it is called. */
function cutAtOwnSum(items: LineCandidate[]): LineCandidate[][] {
  const parts: LineCandidate[][] = [[]];
  let soFar = '0';
  for (const item of items) {
    const [part = [], amount = '0'] = [parts.at(-1), item.amount?.value];
    const total = !item.unitPrice && equal(amount, soFar) && (part.length > 1 || part[0]?.unitPrice !== undefined);
    soFar = total ? '0' : sum([soFar, amount]);
    if (total) parts.push([]);
    else part.push(item);
  }
  return parts.filter((part) => part.length > 0);
}

/** Indented rows that add up to the row above them break its amount down. The side that has prices holds the items. */
function withoutBreakdowns(items: { item: LineCandidate; main: Row }[]): LineCandidate[] {
  const kept: LineCandidate[] = [];
  for (let at = 0, end = 1; at < items.length; end = ++at + 1) {
    const { item, main } = items[at] ?? {};
    if (!item || !main) continue;
    while ((items[end]?.main.box.left ?? -Infinity) > main.box.left + INDENT * height(main.box) && !item.unitPrice)
      end++;
    const parts = items.slice(at + 1, end).map((part) => part.item);
    const whole =
      parts.length > 0 && equal(sum(parts.map(({ amount }) => amount?.value ?? '0')), item.amount?.value ?? '0');
    kept.push(...(whole && parts.every(({ unitPrice }) => unitPrice) ? parts : [item]));
    if (whole) at = end - 1;
  }
  return kept;
}

export function runsOf(document: Document, { grid, stretches }: Table): Run[] {
  const signature = signatureOf(grid.headings);
  return stretches.flatMap((stretch) => {
    const items = stretch.items
      .map((rows) => ({ main: rows.main, item: itemOf(document, rows, grid) }))
      .filter(({ item: { description, code, quantity } }) => description ?? code ?? quantity);
    return cutAtOwnSum(withoutBreakdowns(items)).map((part, at) => ({
      items: part,
      signature,
      afterTotal: at > 0 || stretch.afterTotal,
    }));
  });
}
