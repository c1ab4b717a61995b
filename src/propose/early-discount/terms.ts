import type { TextLine } from '../../annotate/document';
import { isMoney } from '../../annotate/money';
import { spanOf, type Span } from '../../annotate/span';
import { DATE_LEADS, EARLY_PAYMENT, UNTIL } from '../../locale/books';
import type { DateMatch } from '../../locale/dates';
import { meaningOf } from '../../locale/phrase-book';
import { blankOut, overlaps, type Stretch } from '../../locale/text';
import { compare, isZero } from '../../model/money';

// Terms of payment as a row of tokens.

export interface Term extends Span {
  /** A `pause` parts two clauses, and a `stop` two sentences. */
  kind: 'offer' | 'discount' | 'if' | 'net' | 'late' | 'rate' | 'days' | 'date' | 'money' | 'pause' | 'stop';
  value: string;
}

/** A higher percentage is a tax or a trade discount, and a longer time is no early payment. */
const [HIGHEST_RATE, MOST_DAYS] = ['10', 120];
/** "2/10 net 30", "1.5% 10, n/30". */
const SHORTHAND = /(?<![\d/.,])(\d(?:[.,]\d\d?)?)(?:% ?\/?|\/) ?(\d\d?),? ?(\p{L}+)[ /]?(\d{2,3})(?![\d/])/gu;
/** A point after so few letters, or after so few vowels, may only shorten a word. */
const SHORTENED = /(?:^|\P{L})(?=\p{L}{1,5}$)[^\P{L}aeiouy]*[aeiouy]?[^\P{L}aeiouy]*$/iu;

export const termAt = (line: TextLine, stretch: Stretch, kind: Term['kind'], value = ''): Term => ({
  ...spanOf(line, stretch),
  kind,
  value,
});

export const isRate = (value: string): boolean => !isZero(value) && compare(value.replace('-', ''), HIGHEST_RATE) <= 0;
export const isDayCount = (value: string): boolean => /^\d+$/.test(value) && Number(value) <= MOST_DAYS;

function shorthand(line: TextLine): Term[] {
  return [...line.text.matchAll(SHORTHAND)].flatMap(
    ({ 0: all, 1: rate = '', 2: days, 3: word = '', 4: net, index }) => {
      const isNet = /^n$/i.test(word) || EARLY_PAYMENT.lookUp(word).some(({ key }) => key === 'net');
      if (!isNet || Number(days) >= Number(net)) return [];
      const whole = { start: index, end: index + all.length };
      return [
        termAt(line, whole, 'offer'),
        termAt(line, { start: index, end: index + rate.length }, 'rate', rate.replace(',', '.')),
        termAt(line, whole, 'days', days),
      ];
    },
  );
}

/** "Of 12 March" dates another document. */
function mayBeDeadline({ text, search: { languages } }: TextLine, date: DateMatch): boolean {
  const before = text.slice(0, date.start).trimEnd();
  const ends = ({ end }: Stretch): boolean => end >= before.length - 1;
  return UNTIL.find(before, { languages }).some(ends) || !DATE_LEADS.find(before, { languages }).some(ends);
}

function breaks(line: TextLine, taken: Stretch[]): Term[] {
  return [...blankOut(line.text, taken, 'x').matchAll(/[,;](?= |$)|[.!](?= [\p{Lu}\d]|$)| [/|•–-] /gu)].map(
    ({ 0: mark, index }) => {
      const ends = /[.!]/.test(mark) && !SHORTENED.test(line.text.slice(0, index));
      return termAt(line, { start: index, end: index + mark.length }, ends ? 'stop' : 'pause');
    },
  );
}

export const wordingIn = (line: TextLine) => EARLY_PAYMENT.find(line.text, line.search);

/** A line's terms, from left to right. `next` is the line that it runs on into, which may hold the word for "days". */
export function termsIn(line: TextLine, next?: TextLine): Term[] {
  const hits = wordingIn(line);
  const words = hits.flatMap((hit) => {
    const meaning = meaningOf(hit, 'late', 'net', 'offer', 'if');
    return meaning
      ? termAt(line, hit, meaning.key === 'offer' && meaning.weak ? 'discount' : (meaning.key as Term['kind']))
      : [];
  });
  const countsDays = ({ start, end }: Stretch): boolean =>
    hits.some(
      (hit) =>
        (meaningOf(hit, 'days') && hit.start >= end && hit.start <= end + 1) ||
        (meaningOf(hit, 'net') && hit.end === start - 1),
    ) ||
    (next !== undefined &&
      end === line.text.length &&
      wordingIn(next).some((hit) => hit.start === 0 && meaningOf(hit, 'days')));
  const figures = line.numbers.flatMap((number) => {
    if (number.percent) return isRate(number.value) ? termAt(line, number, 'rate', number.value.replace('-', '')) : [];
    if (isMoney(line, number)) return termAt(line, number, 'money', number.value);
    return isDayCount(number.value) && countsDays(number) ? termAt(line, number, 'days', number.value) : [];
  });
  const dates = line.dates
    .filter((date) => mayBeDeadline(line, date))
    .map((date) => termAt(line, date, 'date', date.value));
  const short = shorthand(line);
  const rest = [...words, ...figures, ...dates].filter((term) => !short.some((other) => overlaps(other, term)));
  return [...short, ...rest, ...breaks(line, [...short, ...line.dates])].sort((a, b) => a.start - b.start);
}
