import type { Conventions, LanguageCode } from '../model/invoice';
import { choicesOf, MONTHS } from './books';
import { memoisedFinder } from './memo';
import { findAll, overlaps, type Match } from './text';
import { vocabularyOf } from './vocabularies';

type DateOrder = Conventions['dateOrder'];

export interface DateMatch extends Match {
  /** The date with day and month swapped, where that is a date too and no order was given. */
  swapped?: string;
  /** The order that this date proves, where it can be read in only one. */
  proves?: DateOrder;
  /** Written with points, as only day-first countries do. */
  dotted?: boolean;
}

const [FIRST_YEAR, LAST_YEAR] = [1970, 2069];
const ORDINAL = String.raw`(?:${choicesOf('dayEndings')}|[º°"”™'’*]{1,2})?`;
/** Two letters are a month only after an apostrophe, as in the Catalan "3 d’ag.". */
const NAME = String.raw`(\p{L}{3,12}|(?<=\p{L}['’])\p{L}{2})\.?`;
const YEAR = String.raw`((?:19|20)\d\d|['’]?\d\d(?![:.,]\d))(?!\d)`;

const AFTER_YEAR = String.raw`(?:\.? ?(?:${choicesOf('afterYear')})(?!\p{L})\.?|\.)?`;

const YEAR_FIRST = /(?<![\d.,/-])((?:19|20)\d\d) ?([-/.]) ?(\d\d?) ?\2 ?(\d\d?)(?![\d/-]?\d)/g;
/** The Lithuanian way, which is no part of a longer run of groups. */
const SPACED = /(?<!\d ?|[\p{L}.,/-])(20\d\d) (\d\d) (\d\d)(?![\d.,/-]|(?: \d+(?![\d:])))/gu;
const YEAR_LAST =
  /(?<!\d|\d[.,-]|(?<!\d{3})\d\/(?!\d\d\.\d\d\.(?:19|20)\d\d))(\d\d?) ?([-/.]) ?(\d\d?) ?(?:\2|[.,](?<=\.\s?\d+.)) ?((?:19|20)\d\d(?=\d\d?:|\D|$)|\d\d(?![.,/-]?\d))/g;
/** The Nordic way: 15/3-2025. */
const SLASH_DASH = /(?<![\d./-])(\d\d?)\/(\d\d?)(?:-| )(20\d\d)(?![\d/-]|[.,]\d)/g;
const DAY_NAME = new RegExp(
  String.raw`(?<![\d.,])(?:[«"“„] ?)?(\d\d?)(?: ?»|${ORDINAL})[-./ ]{0,2}(?:(?:${choicesOf('beforeMonth')})[ '’])?${NAME}[-/, ]{0,3}(?:(?:${choicesOf('beforeYear')}) )?${YEAR}`,
  'giu',
);
/** An amount may follow a word that is a month in some language: "Set 12.50". */
const NAME_DAY = new RegExp(String.raw`${NAME}[-/ ]?(\d\d?)(?![.,]\d\d(?!\d))${ORDINAL}[-/,. ]{1,3}${YEAR}`, 'giu');
const LEADING_YEAR = String.raw`(?<!\d)((?:19|20)\d\d)${AFTER_YEAR}[-/ ]`;
const YEAR_NAME = new RegExp(String.raw`${LEADING_YEAR}${NAME}[-/ ](\d\d?)(?!\d)`, 'giu');
const YEAR_DAY_NAME = new RegExp(String.raw`${LEADING_YEAR}(\d\d?)\. ?${NAME}`, 'giu');

export function isoDate(yearText = '', month = '', day = ''): string | undefined {
  const digits = yearText.replace(/\D/g, '');
  const year = digits.length === 2 ? FIRST_YEAR + ((Number(digits) + 100 - (FIRST_YEAR % 100)) % 100) : Number(digits);
  const date = new Date(Date.UTC(year, Number(month) - 1, Number(day)));
  const real = date.getUTCMonth() === Number(month) - 1 && date.getUTCDate() === Number(day);
  return real && year >= FIRST_YEAR && year <= LAST_YEAR ? date.toISOString().slice(0, 10) : undefined;
}

const DAY = 86_400_000;

export const daysBetween = (from: string, to: string): number => Math.round((Date.parse(to) - Date.parse(from)) / DAY);

export const daysAfter = (from: string, days: number): string | undefined =>
  isoDate(...new Date(Date.parse(from) + days * DAY).toISOString().slice(0, 10).split('-'));

/** "Listopad" is October in Croatia and November in Poland, so the document's languages come first. */
function monthIn(languages: readonly LanguageCode[], name = ''): string | undefined {
  const meanings = MONTHS.lookUp(name);
  const own = languages.flatMap((code) => meanings.filter(({ language }) => language === code));
  return (own[0] ?? meanings[0])?.key;
}

type Read = Pick<DateMatch, 'swapped' | 'proves' | 'dotted'> & { value?: string };

function readNumeric([, first, separator, second, year]: RegExpExecArray, order: DateOrder): Read {
  const [dayFirst, monthFirst] = [isoDate(year, second, first), isoDate(year, first, second)];
  const dotted = separator === '.';
  if (!dayFirst || !monthFirst)
    return { value: dayFirst ?? monthFirst, proves: dayFirst ? 'day-first' : 'month-first', dotted };
  if (order || dayFirst === monthFirst) return { value: order === 'month-first' ? monthFirst : dayFirst, dotted };
  return { value: dayFirst, swapped: monthFirst, dotted };
}

/** A date with no separators, which only its caption tells from a number. Six digits need a country that starts with the year. */
export const findRunOnDates = (text: string, isYearFirst: boolean): DateMatch[] =>
  findAll(text, /(?<![\p{L}\d.,/-])(20\d\d|\d\d)(\d\d)(\d\d)(?![\p{L}\d/-]|[.,]\d)/gu, ([all, year, month, day]) =>
    all.length > 6 || isYearFirst ? isoDate(year, month, day) : undefined,
  );

/** The dates in a text, from left to right. With no order given, a date that can be read both ways says so. */
export const findDates = memoisedFinder(
  (text: string, order?: DateOrder, languages?: readonly LanguageCode[]): DateMatch[] => {
    if (!/\d\d/.test(text)) return [];
    const monthNumber = (name?: string): string | undefined => monthIn(languages ?? [], name);
    const shapes: [RegExp, (match: RegExpExecArray) => Read][] = [
      [YEAR_FIRST, ([, year, , month, day]) => ({ value: isoDate(year, month, day) })],
      [SPACED, ([, year, month, day]) => ({ value: isoDate(year, month, day) })],
      [YEAR_LAST, (match) => readNumeric(match, order)],
      [
        SLASH_DASH,
        ([, day, month, year]) => ({
          value: vocabularyOf(languages?.[0] ?? '').slashDashDates ? isoDate(year, month, day) : undefined,
        }),
      ],
      [YEAR_NAME, ([, year, name, day]) => ({ value: isoDate(year, monthNumber(name), day) })],
      [DAY_NAME, ([, day, name, year]) => ({ value: isoDate(year, monthNumber(name), day) })],
      [NAME_DAY, ([, name, day, year]) => ({ value: isoDate(year, monthNumber(name), day) })],
      [YEAR_DAY_NAME, ([, year, day, name]) => ({ value: isoDate(year, monthNumber(name), day) })],
    ];
    const dates: DateMatch[] = [];
    for (const [pattern, read] of shapes.filter(([shape]) => text.search(shape) >= 0))
      for (const match of text.matchAll(pattern)) {
        const { value, ...more } = read(match);
        const stretch = { start: match.index, end: match.index + match[0].length };
        if (value && !dates.some((date) => overlaps(date, stretch))) dates.push({ ...stretch, value, ...more });
      }
    return dates.sort((a, b) => a.start - b.start);
  },
);
