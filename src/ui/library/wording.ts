import type { Flag, Sort } from '../../library/query';
import type { Summary } from '../../library/summary';
import { getNotation } from '../state/notation';
import { shownMoney } from '../values/shown';

export const STATE_LABELS: Record<Summary['state'], string> = {
  'to-check': 'To review',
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
  added: 'File added',
  state: 'Status',
  total: 'Total',
};

export const NO_SUPPLIER = 'No supplier';

export const amountText = (amount: string, currency?: string): string => shownMoney(getNotation(), amount, currency);
export const dateText = (iso: string): string => getNotation().date(iso);
export const countText = (count: number): string => getNotation().amount(String(count));
export const many = (count: number, noun: string): string => `${countText(count)} ${noun}${count === 1 ? '' : 's'}`;

const MONTH_NAMES = ['Jan', 'Feb', 'Mar', 'Apr', 'May', 'Jun', 'Jul', 'Aug', 'Sep', 'Oct', 'Nov', 'Dec'];

/** "Mar 2025", from "2025-03". */
export const monthText = (month: string): string =>
  month ? `${MONTH_NAMES[Number(month.slice(5, 7)) - 1]} ${month.slice(0, 4)}` : FLAG_LABELS['no-date'];

/** "Alder Joinery Ltd AJ-2041" */
export const rowName = ({ seller, number, fileName }: Summary): string =>
  [seller ?? fileName, number].filter(Boolean).join(' ');
