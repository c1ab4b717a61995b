import type { Locale } from '../languages';
import { variants, type Random } from '../random';

export type NegativeStyle = 'minus' | 'trailing' | 'brackets' | 'credit';

/** How one supplier writes numbers and dates. Amounts are whole minor units (cents, millimes), so sums are exact. */
export interface Format {
  group: string;
  point: string;
  lakhs: boolean;
  /** Digits of the minor unit. */
  decimals: number;
  /** What follows a whole amount: its zeros, `,-` or nothing. */
  whole: 'zeros' | 'dash' | 'bare';
  negative: NegativeStyle;
  /** `n` stands for the number. */
  money: string;
  percent: string;
  date: string;
  quantityDecimals: number;
}

function numberMarks(sample: string): Pick<Format, 'group' | 'point' | 'lakhs'> {
  const group = sample.charAt(1);
  return {
    group: group === '2' ? '' : group.replace('_', ' '),
    point: sample.charAt(sample.length - 3),
    lakhs: sample.includes(',23,'),
  };
}

export function pickFormat(random: Random, { code, region }: Locale): Format {
  return {
    ...numberMarks(random.phrase(region.numbers)),
    decimals: region.currency === 'TND' ? 3 : 2,
    whole: region.whole === 'prices' ? 'bare' : 'zeros',
    negative: 'minus',
    money: random.phrase(region.money),
    percent: code === 'tr' ? '%n' : code === 'en' ? 'n%' : random.pick(['n%', 'n %']),
    date: random.phrase(region.dates),
    quantityDecimals: random.pick([0, 0, 0, 0, 2]),
  };
}

/** The plain decimal string of the result format. */
export function decimal(minor: number, decimals: number): string {
  const digits = String(Math.abs(minor)).padStart(decimals + 1, '0');
  const cut = digits.length - decimals;
  return `${minor < 0 ? '-' : ''}${digits.slice(0, cut)}${decimals ? '.' : ''}${digits.slice(cut)}`;
}

function localNumber(plain: string, format: Format): string {
  const [whole = '', fraction] = plain.split('.');
  const grouped = whole.replace(format.lakhs ? /\B(?=(\d{2})*\d{3}$)/g : /\B(?=(\d{3})+$)/g, format.group);
  return fraction ? grouped + format.point + fraction : grouped;
}

export function formatAmount(minor: number, format: Format, withCurrency = false): string {
  let text = localNumber(decimal(Math.abs(minor), format.decimals), format);
  if (format.whole !== 'zeros' && minor % 10 ** format.decimals === 0) {
    text = text.slice(0, -format.decimals - 1) + (format.whole === 'dash' ? `${format.point}-` : '');
  }
  if (minor < 0 && format.negative === 'trailing') text += '-';
  if (withCurrency) text = format.money.replace(/n(?![a-z])/, () => text);
  if (minor >= 0) return text;
  return { minus: `-${text}`, trailing: text, brackets: `(${text})`, credit: `${text} CR` }[format.negative];
}

/** The currency's sign or code as the supplier writes it. */
export function currencyMark(format: Format): string {
  return format.money.replace(/n(?![a-z])/, '').trim();
}

export function formatQuantity(quantity: number, format: Format): string {
  const decimals = Math.max(format.quantityDecimals, String(quantity).split('.')[1]?.length ?? 0);
  return localNumber(quantity.toFixed(decimals), format);
}

export function formatPercent(rate: number, format: Format): string {
  return format.percent.replace('n', String(rate).replace('.', format.point));
}

const DAY_MS = 86_400_000;

/** Dates are ISO 8601 strings throughout. */
export function addDays(date: string, days: number): string {
  return new Date(Date.parse(date) + days * DAY_MS).toISOString().slice(0, 10);
}

export function pickDate(random: Random): string {
  return addDays('2015-01-01', random.int(0, 12 * 365));
}

function ordinal(day: number, locale: Locale): string {
  if (locale.code === 'fr') return day === 1 ? '1er' : String(day);
  return `${day}${day > 10 && day < 14 ? 'th' : (['th', 'st', 'nd', 'rd'][day % 10] ?? 'th')}`;
}

export function formatDate(date: string, pattern: string, locale: Locale): string {
  const [year = '', month = '', day = ''] = date.split('-');
  const name = variants(locale.months)[Number(month) - 1] ?? month;
  const tokens: Record<string, string> = {
    YYYY: year,
    YY: year.slice(2),
    MMMM: name,
    MMM: name.replace(/^.*[ ']/, '').slice(0, 3),
    MM: month,
    M: String(Number(month)),
    DD: day,
    Do: ordinal(Number(day), locale),
    D: String(Number(day)),
  };
  return pattern.replace(/YYYY|YY|M{1,4}|DD|Do|D/g, (token) => tokens[token] ?? token);
}

export function formatTime(random: Random): string {
  const part = (limit: number) => String(random.int(0, limit)).padStart(2, '0');
  return `${part(23)}:${part(59)}${random.chance(0.4) ? `:${part(59)}` : ''}`;
}

export function upper(text: string, locale: Locale): string {
  return text.toLocaleUpperCase(locale.code);
}
