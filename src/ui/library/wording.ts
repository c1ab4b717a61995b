import type { Flag, Sort } from '../../library/query';
import type { Summary } from '../../library/summary';
import { padded } from '../../model/money';

export const STATE_LABELS: Record<Summary['state'], string> = {
  'to-check': 'To check',
  approved: 'Approved',
  exported: 'Exported',
};

export const FLAG_LABELS: Record<Flag, string> = {
  duplicate: 'Duplicate',
  'bank-account': 'New bank account',
  'no-date': 'No date',
  'no-total': 'No total',
  'no-currency': 'No currency',
};

export const SORT_LABELS: Record<Sort['by'], string> = {
  date: 'Date',
  supplier: 'Supplier',
  number: 'Number',
  due: 'Due',
  added: 'Added',
  state: 'Status',
  total: 'Total',
};

export const NO_SUPPLIER = 'No supplier';

/** Thousands are parted by narrow spaces, which no country takes for a decimal mark. */
const inThrees = (digits: string): string => digits.replace(/\B(?=(?:\d{3})+$)/g, '\u202f');

const WITHOUT_CENTS = new Set(['JPY', 'KRW', 'VND', 'CLP', 'ISK', 'XAF', 'XOF']);

export function amountText(amount: string, currency = ''): string {
  const [whole = '', ...fraction] = padded(amount, WITHOUT_CENTS.has(currency) ? '0' : '0.00').split('.');
  return [inThrees(whole), ...fraction].join('.').replace('-', '−');
}

export const countText = (count: number): string => inThrees(String(count));
export const many = (count: number, noun: string): string => `${countText(count)} ${noun}${count === 1 ? '' : 's'}`;

const MONTH_NAMES = ['Jan', 'Feb', 'Mar', 'Apr', 'May', 'Jun', 'Jul', 'Aug', 'Sep', 'Oct', 'Nov', 'Dec'];

/** "Mar 2025", from "2025-03". */
export const monthText = (month: string): string =>
  month ? `${MONTH_NAMES[Number(month.slice(5, 7)) - 1]} ${month.slice(0, 4)}` : FLAG_LABELS['no-date'];

/** "Alder Joinery Ltd AJ-2041" */
export const rowName = ({ seller, number, fileName }: Summary): string =>
  [seller ?? fileName, number].filter(Boolean).join(' ');
