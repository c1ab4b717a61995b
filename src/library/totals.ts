import { compare, sum } from '../model/money';
import { FLAGS, type Flag } from './query';
import type { Summary } from './summary';

/** Why an invoice is no part of the spend. */
export const LEFT_OUT = ['sale', 'pro-forma', 'duplicate', 'no-total', 'no-currency'] as const satisfies Flag[];

/** A sum in one currency. The key is a month, a supplier or a rate, and is empty for the invoices that lack it. */
export interface Share {
  key: string;
  amount: string;
  invoices: number;
}

export interface Spend extends Share {
  rows: Summary[];
}

export interface Totals {
  /** The currency with the most invoices comes first. */
  currencies: Spend[];
  /** How many invoices are in no sum. Each is counted under its first reason. */
  leftOut: Record<(typeof LEFT_OUT)[number], number>;
}

/** Node 20, which runs the tests, has no `Map.groupBy`. */
function grouped<Item>(items: readonly Item[], keyOf: (item: Item) => string): [string, Item[]][] {
  const groups = new Map<string, Item[]>();
  for (const item of items) {
    const key = keyOf(item);
    const group = groups.get(key);
    if (group) group.push(item);
    else groups.set(key, [item]);
  }
  return [...groups];
}

const spendBy = (rows: readonly Summary[], keyOf: (row: Summary) => string): Spend[] =>
  grouped(rows, keyOf).map(([key, rows]) => ({
    key,
    amount: sum(rows.map(({ total = '0' }) => total)),
    invoices: rows.length,
    rows,
  }));

/** A suspected duplicate counts once a person has approved or exported it. An unknown currency may be any. */
export function totalsOf(rows: readonly Summary[]): Totals {
  const leftOut = { sale: 0, 'pro-forma': 0, duplicate: 0, 'no-total': 0, 'no-currency': 0 };
  const counted = rows.filter((row) => {
    const reason = LEFT_OUT.find((flag) => FLAGS[flag](row) && (flag !== 'duplicate' || row.state === 'to-check'));
    if (reason) leftOut[reason]++;
    return !reason;
  });
  const currencies = spendBy(counted, ({ currency = '' }) => currency);
  return { currencies: currencies.sort((a, b) => b.invoices - a.invoices || a.key.localeCompare(b.key)), leftOut };
}

const emptyLast = (a: Share, b: Share): number => Number(a.key === '') - Number(b.key === '');

/** Oldest first, by issue date. */
export const byMonth = ({ rows }: Spend): Share[] =>
  spendBy(rows, ({ date }) => date.slice(0, 7)).sort((a, b) => emptyLast(a, b) || a.key.localeCompare(b.key));

/** Largest first. */
export const bySupplier = ({ rows }: Spend): Share[] =>
  spendBy(rows, ({ supplier }) => supplier).sort((a, b) => compare(b.amount, a.amount) || a.key.localeCompare(b.key));

/** Highest rate first. */
export const taxByRate = ({ rows }: Spend): Share[] =>
  grouped(
    rows.flatMap((row) => row.taxes.map(([rate, amount]) => ({ row, rate, amount }))),
    ({ rate }) => rate,
  )
    .map(([key, shares]) => ({
      key,
      amount: sum(shares.map(({ amount }) => amount)),
      invoices: new Set(shares.map(({ row }) => row)).size,
    }))
    .sort((a, b) => emptyLast(a, b) || compare(b.key, a.key));

/** Each supplier's name as most of its invoices have it, in the order of the alphabet. */
export function supplierNames(rows: readonly Summary[]): Map<string, string> {
  const commonest = (own: Summary[]): string =>
    grouped(own, ({ seller = '' }) => seller).reduce((best, next) =>
      next[1].length > best[1].length ? next : best,
    )[0];
  return new Map(
    grouped(rows, ({ supplier }) => supplier)
      .sort(([a], [b]) => (a < b ? -1 : 1))
      .map(([supplier, own]) => [supplier, commonest(own)]),
  );
}
