import type { Conventions } from '../model/invoice';

// Writing figures needs no vocabulary, so the first screen can do it without loading them.

export interface LocalFigures {
  decimalMark: Conventions['decimalMark'];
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
export const READABLE = { numberingSystem: 'latn', calendar: 'gregory', timeZone: 'UTC' } as const;

export function styledDates(locale: string, style: Intl.DateTimeFormatOptions): LocalFigures['date'] {
  let format: Intl.DateTimeFormat | undefined;
  return (iso) => {
    format ??= new Intl.DateTimeFormat(locale, { ...READABLE, ...style });
    return ISO_DATE.test(iso) && Date.parse(iso) >= 0 ? format.format(new Date(iso)).replace(/\p{Cf}/gu, '') : iso;
  };
}

export function figuresOf(locale: string): LocalFigures {
  const numbers = new Intl.NumberFormat(locale, READABLE);
  const decimalMark = numbers.format(0.5).includes(',') ? ',' : '.';
  const writer = (whole: (digits: string) => string) => (decimal: string) => {
    const [, sign, digits, fraction] = DECIMAL.exec(decimal) ?? [];
    return digits ? `${sign}${whole(digits)}${fraction ? decimalMark + fraction : ''}` : decimal;
  };
  return {
    decimalMark,
    number: writer((digits) => digits),
    amount: writer((digits) => numbers.format(BigInt(digits))),
    date: styledDates(locale, { dateStyle: 'medium' }),
  };
}
