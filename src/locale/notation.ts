import type { Conventions } from '../model/invoice';
import { findDates } from './dates';
import { figuresOf, READABLE, styledDates, type LocalFigures } from './figures';

export type DateOrder = NonNullable<Conventions['dateOrder']> | 'year-first';

/** How a person writes numbers and dates, in a way that can be read back. */
export interface Notation extends LocalFigures {
  dateOrder: DateOrder;
}

/** A month's name comes first, since nobody can take it for the day. */
const DATE_STYLES: Intl.DateTimeFormatOptions[] = [
  { dateStyle: 'medium' },
  { day: '2-digit', month: '2-digit', year: 'numeric' },
];
const TRIAL_DATES = Array.from({ length: 12 }, (_, month) => `2025-${String(month + 1).padStart(2, '0')}-03`);

/** The first of the locale's styles that can be read back. Failing that, dates stay as ISO writes them. */
function dateWriter(locale: string, order: DateOrder): Notation['date'] {
  for (const style of DATE_STYLES) {
    const write = styledDates(locale, style);
    const readsBack = (iso: string): boolean =>
      findDates(write(iso), order === 'year-first' ? undefined : order)[0]?.value === iso;
    if (TRIAL_DATES.every(readsBack)) return write;
  }
  return (iso) => iso;
}

export function notationOf(locale: string): Notation {
  const first = new Intl.DateTimeFormat(locale, READABLE).formatToParts(0).find(({ type }) => type !== 'literal')?.type;
  const dateOrder = first === 'month' ? 'month-first' : first === 'year' ? 'year-first' : 'day-first';
  let date: Notation['date'] | undefined;
  return {
    ...figuresOf(locale),
    dateOrder,
    date: (iso) => (date ??= dateWriter(locale, dateOrder))(iso),
  };
}
