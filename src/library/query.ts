import { parseDigits } from '../locale/numbers';
import { plain } from './search-words';
import type { Summary } from './summary';

/** What a row may be singled out for. */
export const FLAGS = {
  duplicate: ({ warnings }) => warnings.includes('duplicate'),
  'bank-account': ({ warnings }) => warnings.includes('bank-account'),
  sale: ({ isSale, warnings }) => isSale === true || warnings.includes('own-invoice'),
  'pro-forma': ({ isProForma }) => isProForma === true,
  'no-date': ({ date }) => !date,
  'no-total': ({ total }) => total === undefined,
  'no-currency': ({ currency }) => !currency,
} satisfies Record<string, (summary: Summary) => boolean>;

export type Flag = keyof typeof FLAGS;

export interface Filters {
  state?: Summary['state'];
  /** A summary's `supplier`. */
  supplier?: string;
  /** Issue dates, both included. */
  from?: string;
  to?: string;
  /** Totals as they are listed, both included. */
  least?: string;
  most?: string;
  currency?: string;
  flag?: Flag;
}

/** An amount as people type it. A mark before three digits groups thousands. */
export function typedAmount(typed: string): string | undefined {
  const [, minus, digits] = /^([-−]?)(\d+(?:[.,'’]\d+)*)[.,]?$/.exec(typed.replace(/[\s\p{Sc}]/gu, '')) ?? [];
  const amount = digits && parseDigits(digits, digits.includes(',') ? '.' : ',')?.value;
  return amount && (minus ? `-${amount}` : amount);
}

/** Amounts are only compared here, for which a double is exact to 15 digits. */
export function matcher({
  state,
  supplier,
  from,
  to,
  least,
  most,
  currency,
  flag,
}: Filters): (row: Summary) => boolean {
  const [low, high] = [Number(least ?? -Infinity), Number(most ?? Infinity)];
  return (row) =>
    (!state || row.state === state) &&
    (supplier === undefined || row.supplier === supplier) &&
    (!from || row.date >= from) &&
    (!to || (row.date !== '' && row.date <= to)) &&
    (!currency || row.currency === currency) &&
    (!flag || FLAGS[flag](row)) &&
    (!(least ?? most) || (Number(row.total) >= low && Number(row.total) <= high));
}

/** "A-9" comes before "A-10". */
const natural = (text = ''): string => plain(text).replace(/\d+/g, (digits) => digits.padStart(20, '0'));

const STATES: Summary['state'][] = ['to-check', 'approved', 'exported'];

/** An empty string stands for a missing value. */
const SORT_KEYS = {
  date: ({ date }) => date,
  supplier: ({ supplier }) => supplier,
  number: ({ number }) => natural(number),
  due: ({ due }) => due ?? '',
  total: ({ total }) => (total === undefined ? '' : Number(total)),
  state: ({ state, toCheck }) => STATES.indexOf(state) + (state === 'to-check' ? 1 / (2 + toCheck) : 0),
  added: ({ order }) => order,
} satisfies Record<string, (summary: Summary) => string | number>;

export interface Sort {
  by: keyof typeof SORT_KEYS;
  descending: boolean;
}

export const NEWEST_FIRST: Sort = { by: 'date', descending: true };

/** Rows that lack the value come last either way. Among equals, the last added comes first. */
export function sorted(rows: readonly Summary[], { by, descending }: Sort): Summary[] {
  const sign = descending ? -1 : 1;
  return rows
    .map((row) => ({ row, key: SORT_KEYS[by](row) }))
    .sort((a, b) => {
      if (a.key === b.key) return b.row.order - a.row.order || b.row.page - a.row.page;
      return a.key === '' ? 1 : b.key === '' ? -1 : a.key < b.key ? -sign : sign;
    })
    .map(({ row }) => row);
}
