import type { FieldKind } from '../model/fields';
import type { Conventions } from '../model/invoice';
import { isCurrencyCode, findCurrencies } from './currencies';
import { daysBetween, findDates, isoDate } from './dates';
import type { DateOrder, Notation } from './notation';
import { parseDigits } from './numbers';

// A person types as they are used to, or copies what the page prints. Where those two differ, they are asked.

export interface Typist {
  notation: Pick<Notation, 'decimalMark' | 'dateOrder'>;
  /** An ISO date. A date that is typed without its year is the one nearest to this. */
  near: string;
}

const distinct = (values: (string | undefined)[]): string[] => [
  ...new Set(values.filter((value) => value !== undefined)),
];

const FIGURE = /^([^\d.,]*(?:(?<=\p{L})\.)?[^\d.,]*)([.,]?\d(?:[\d.,'’ ]*\d)?)([.,][-–—]{0,2})?(\D*)$/u;
/** Spaces and apostrophes part thousands, and nothing else. */
const SPACED = /^(?:[1-9]\d{0,2}(?:[ '’]\d{3})+(?:[.,]\d+)?|[\d.,]+)$/;

function isCurrency(word: string): boolean {
  const [found] = findCurrencies(`${word} 1.00`);
  return (
    /^\p{Sc}$/u.test(word) || isCurrencyCode(word.toUpperCase()) || (found?.start === 0 && found.end >= word.length - 1)
  );
}

function numbersIn(text: string, marks: Conventions['decimalMark'][], kind: FieldKind): string[] {
  const [, before = '', figure, ending = '', after = ''] = FIGURE.exec(text) ?? [];
  if (!figure || !SPACED.test(figure)) return [];
  const signs = `${before} ${after}`.match(/[-–−(]|\bCR\b/gi) ?? [];
  const [lead, tail] = [before, after].map((side) => side.replace(/[-–−+()]|\bCR\b/gi, '').trim());
  // A letter that touches the digits may be a slip for one of them, unless it is part of a unit.
  const isUnit = (word: string): boolean => word === '%' || /^(?: \p{L}{1,8}|\p{L}{2,3}|[ghmx])[.²³]?$/u.test(after);
  const fits = (word = '', mayBeUnit: boolean): boolean =>
    word === '' || isCurrency(word) || (kind === 'number' && (word === '%' || (mayBeUnit && isUnit(word))));
  if (signs.length > 1 || !fits(lead, false) || !fits(tail, true)) return [];
  const digits = figure.replace(/^(?=[.,])/, '0') + (ending.length > 1 ? ending : '');
  const sign = signs.length > 0 && /[1-9]/.test(digits) ? '-' : '';
  // One mark does not part both the thousands and the decimals.
  if (/([.,])\d+\1\d\d$/.test(figure)) return [];
  return distinct(marks.map((mark) => parseDigits(digits, mark)?.value)).map((value) => sign + value);
}

const ORDERS: DateOrder[] = ['day-first', 'month-first', 'year-first'];

function nearest(near: string, dateIn: (year: string) => string | undefined): string | undefined {
  const away = (date: string): number => Math.abs(daysBetween(near, date));
  const year = Number(near.slice(0, 4));
  return distinct([year, year + 1, year - 1].map((other) => dateIn(String(other)))).sort(
    (a, b) => away(a) - away(b),
  )[0];
}

/** The parts of a date that is all digits: "14.3.25", "14/3", "140325". */
function partsOf(text: string, order: DateOrder): string[] {
  if (!/^(?:\d\d){2,4}$/.test(text)) return text.match(/\d+/g) ?? [];
  const shape = order === 'year-first' && text.length === 8 ? /(\d{4})(\d\d)(\d\d)/ : /(\d\d)(\d\d)(\d+)?/;
  return shape.exec(text)?.slice(1).filter(Boolean) ?? [];
}

function numericDate(text: string, order: DateOrder, near: string): string | undefined {
  const parts = partsOf(text, order);
  const [a = '', b = '', c] = parts;
  if (parts.length < 2 || parts.length > 3) return undefined;
  const [year, month, day] =
    order === 'day-first' ? [c, b, a] : order === 'month-first' || c === undefined ? [c, a, b] : [a, b, c];
  if (month.length > 2 || day.length > 2) return undefined;
  if (year === undefined) return nearest(near, (other) => isoDate(other, month, day));
  return year.length === 2 || year.length === 4 ? isoDate(year, month, day) : undefined;
}

function datesIn(text: string, orders: DateOrder[], near: string): string[] {
  const under = (some: DateOrder[], read: (order: DateOrder) => string | undefined) => distinct(some.map(read));
  if (/^[\d ./,-]+$/.test(text)) {
    const read = (order: DateOrder): string | undefined => numericDate(text, order, near);
    const usual = under(orders, read);
    // Nobody writes a short year first unless that is their own way.
    return usual.length > 0 ? usual : under(/\d{4}\D|^\d{8}$/.test(text) ? ORDERS : ORDERS.slice(0, 2), read);
  }
  const whole = (full: string): string[] =>
    distinct(
      orders.flatMap((order) => findDates(full, order === 'year-first' ? undefined : order)).map(({ value }) => value),
    );
  const dates = whole(text);
  return dates.length > 0 ? dates : distinct([nearest(near, (year) => whole(`${text} ${year}`)[0])]);
}

/** What a typed date or number may mean, with the person's own reading first. Undefined for any other kind. */
export function readingsOf(
  kind: FieldKind,
  typed: string,
  page: Conventions,
  { notation, near }: Typist,
): string[] | undefined {
  const text = typed.trim().replace(/\s+/g, ' ');
  if (kind === 'amount' || kind === 'number') return numbersIn(text, [notation.decimalMark, page.decimalMark], kind);
  if (kind !== 'date') return undefined;
  return datesIn(text, [notation.dateOrder, ...(page.dateOrder ? [page.dateOrder] : ORDERS.slice(0, 2))], near);
}
