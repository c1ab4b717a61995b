import type { Conventions } from '../model/invoice';
import { findDates } from './dates';

export type DateOrder = NonNullable<Conventions['dateOrder']> | 'year-first';

/** How a person writes numbers and dates. */
export interface Notation {
  decimalMark: Conventions['decimalMark'];
  dateOrder: DateOrder;
  /** From a plain decimal, with every digit kept and no thousands parted. */
  number(decimal: string): string;
  /** The same, with thousands parted. */
  amount(decimal: string): string;
  /** From an ISO date. */
  date(iso: string): string;
}

const DECIMAL = /^(-?)(\d+)(?:\.(\d+))?$/;
const ISO_DATE = /^\d{4}-\d\d-\d\d$/;
/** What is shown must be fit to edit, so it has the digits and the calendar that are read. */
const READABLE = { numberingSystem: 'latn', calendar: 'gregory', timeZone: 'UTC' } as const;
/** A month's name comes first, since nobody can take it for the day. */
const DATE_STYLES: Intl.DateTimeFormatOptions[] = [
  { dateStyle: 'medium' },
  { day: '2-digit', month: '2-digit', year: 'numeric' },
];
const TRIAL_DATES = Array.from({ length: 12 }, (_, month) => `2025-${String(month + 1).padStart(2, '0')}-03`);

/** The first of the locale's styles that can be read back. Failing that, dates stay as ISO writes them. */
function dateWriter(locale: string, order: DateOrder): Notation['date'] {
  for (const style of DATE_STYLES) {
    const format = new Intl.DateTimeFormat(locale, { ...READABLE, ...style });
    const write = (iso: string): string =>
      ISO_DATE.test(iso) && Date.parse(iso) >= 0 ? format.format(new Date(iso)).replace(/\p{Cf}/gu, '') : iso;
    const readsBack = (iso: string): boolean =>
      findDates(write(iso), order === 'year-first' ? undefined : order)[0]?.value === iso;
    if (TRIAL_DATES.every(readsBack)) return write;
  }
  return (iso) => iso;
}

export function notationOf(locale: string): Notation {
  const numbers = new Intl.NumberFormat(locale, READABLE);
  const decimalMark = numbers.format(0.5).includes(',') ? ',' : '.';
  const first = new Intl.DateTimeFormat(locale, READABLE).formatToParts(0).find(({ type }) => type !== 'literal')?.type;
  const dateOrder = first === 'month' ? 'month-first' : first === 'year' ? 'year-first' : 'day-first';
  const writer = (whole: (digits: string) => string) => (decimal: string) => {
    const [, sign, digits, fraction] = DECIMAL.exec(decimal) ?? [];
    return digits ? `${sign}${whole(digits)}${fraction ? decimalMark + fraction : ''}` : decimal;
  };
  let date: Notation['date'] | undefined;
  return {
    decimalMark,
    dateOrder,
    number: writer((digits) => digits),
    amount: writer((digits) => numbers.format(BigInt(digits))),
    date: (iso) => (date ??= dateWriter(locale, dateOrder))(iso),
  };
}
