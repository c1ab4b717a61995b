import type { Summary } from '../../library/summary';
import { getNotation } from '../state/notation';
import { shownMoney } from '../values/shown';
import { t } from '../words';

export const amountText = (amount: string, currency?: string): string => shownMoney(getNotation(), amount, currency);
export const dateText = (iso: string): string => getNotation().date(iso);
export const countText = (count: number): string => getNotation().amount(String(count));

const monthName = (month: string): string => t('month.name', { number: month.slice(5, 7) });

/** "Mar 2025", from "2025-03". */
export const monthText = (month: string): string =>
  month ? t('month.ofYear', { month: monthName(month), year: month.slice(0, 4) }) : t('libraryFlag.no-date');

/** "Mar ’25" */
export const briefMonthText = (month: string): string =>
  t('month.brief', { month: monthName(month), year: month.slice(2, 4) });

/** "Alder Joinery Ltd AJ-2041" */
export const rowName = ({ seller, number, fileName }: Summary): string =>
  [seller ?? fileName, number].filter(Boolean).join(' ');
