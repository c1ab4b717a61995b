import type { Conventions } from '../model/invoice';
import { memoisedFinder } from './memo';
import { blankOut, type Match } from './text';

type DecimalMark = Conventions['decimalMark'];

export interface NumberMatch extends Match {
  percent: boolean;
  /** It ends in a mark and three digits, which the document's number format alone makes decimals or thousands. */
  ambiguous: boolean;
}

/** Digits grouped in threes by spaces or apostrophes, or joined by points and commas; then decimals or a dash for none. */
const DIGITS = String.raw`(?:[1-9]\d{0,2}(?:[ '’]\d{3})+(?![\d%])(?:[.,]\d+)?|\d+(?:[.,]\d+)*|(?<![\p{L}\d.])\.\d{2}(?!\d))(?:[.,][-–—]{1,2})?`;
const NUMBER = new RegExp(DIGITS, 'gu');
const SIGN = String.raw`(?:\p{Sc}|[A-Z]{1,2}\p{Sc}|[A-Z]{3}|Euro?|Rs\.?|RM|Fr\.?|Kč|zł|TL|DT)`;
const MINUS_BEFORE = new RegExp(
  String.raw`(?:(?:^|[\s:(*\p{Sc}])[-–]|^[-–] |[:\p{Sc}] [-–] |(?:^|[\s:(])[-–] ?${SIGN} ?|\(-\) ?)$`,
  'u',
);
const OPENING = new RegExp(String.raw`\(${SIGN}? ?$`, 'u');
const CLOSING = new RegExp(String.raw`^ ?${SIGN}?\)`, 'u');
/** Letters that may touch a number without making it part of a code: a currency before; a currency, unit or tax mark after. */
const PREFIX = /(?:^|\P{L})(?:[A-Z]{3}|Rs|RM|R|Fr|Kč|TL|DT|[xX])$/u;

/** Reads digits and separators as a plain decimal. The mark decides only what the number itself leaves open. */
export function parseDigits(printed: string, mark: DecimalMark): { value: string; ambiguous: boolean } | undefined {
  const whole = /[-–—]$/.test(printed);
  const text = printed.replace(/[.,][-–—]+$/, '');
  const groups = text.replace(/[ '’]/g, '').split(/[.,]/);
  const marks = text.match(/[.,]/g) ?? [];
  const [first = '', last = ''] = [groups[0], groups.at(-1)];
  const ambiguous = !whole && /^[1-9]\d{0,2}[.,]\d{3}$/.test(text);
  const repeated = marks.length > 1 && marks.at(-1) === marks.at(-2);
  // "1.234.56" is what OCR makes of "1,234.56"; "1.234.567" has no decimals.
  const hasDecimals = marks.length > 0 && !whole && (ambiguous ? marks[0] === mark : !repeated || last.length === 2);
  const thousands = groups.slice(1, hasDecimals ? -1 : undefined);
  const grouped = thousands.every(
    (group, at) => group.length === 3 || (group.length === 2 && at < thousands.length - 1),
  );
  if (!grouped || (thousands.length > 0 && !/^[1-9]\d{0,2}$/.test(first))) return undefined;
  const integer = (first + thousands.join('')).replace(/^0+/, '') || '0';
  return { value: hasDecimals ? `${integer}.${last}` : whole ? `${integer}.00` : integer, ambiguous };
}

function standsAlone(before: string, after: string, fractional: boolean): boolean {
  if (/[\p{L}\d][-/_]$|\d:$/u.test(before) || /^[-/_:]\d|^[-_]\p{L}/u.test(after)) return false;
  if (/\p{L}$/u.test(before) && !(PREFIX.test(before) && (fractional || /[xX]$|RM$|Rs$/.test(before)))) return false;
  return !/^\p{L}+\d|^\p{L}{5}/u.test(after) || /^[xX]\d/.test(after);
}

/** The numbers in a text, with their signs. Digits that belong to a code, a date or a time are left out. */
export const findNumbers = memoisedFinder((text: string, mark: DecimalMark): NumberMatch[] => {
  return [...text.matchAll(NUMBER)].flatMap(({ 0: printed, index }) => {
    const [before, after] = [text.slice(0, index), text.slice(index + printed.length)];
    const parsed = parseDigits(printed, mark);
    const fractional = Boolean(parsed?.value.includes('.'));
    if (!parsed || (!fractional && /^0\d/.test(printed)) || !standsAlone(before, after, fractional)) return [];
    const bracketed = fractional && OPENING.test(before) && CLOSING.test(after);
    const tail = /^-(?=$|\s|\p{Sc})|^ ?(?:CR|Cr)\b/u.exec(after)?.[0] ?? '';
    const minus = MINUS_BEFORE.exec(before)?.[0];
    const negative = (bracketed || tail !== '' || minus !== undefined) && /[1-9]/.test(printed);
    // Turkish puts the percent sign first.
    const percent = /^ ?%(?!\d)/.test(after) || /(?<!\d ?)% ?$/.test(before);
    const start = minus ? index - minus.length + minus.search(/\(?[-–]/) : index;
    return [
      {
        start,
        end: index + printed.length + tail.length,
        value: (negative ? '-' : '') + parsed.value,
        percent,
        ambiguous: parsed.ambiguous,
      },
    ];
  });
});

/** In telling the decimal mark: what a percentage weighs beside an amount, or three decimals, which may be thousands. */
const LESSER_VOTE = 0.25;
/** Days and months written with points look like decimals. */
const DOTTED = /\d+\.\d+\.\d{2}(?:\d{2})?(?![\d,])|\d{1,2}\.\d{1,2}\.(?!\d)/g;

/** The decimal mark that a document's numbers show, or undefined where none of them shows it. */
export function decimalMarkOf(texts: readonly string[]): DecimalMark | undefined {
  const votes = { '.': 0, ',': 0 };
  for (const raw of texts.filter((text) => /[.,]\d/.test(text))) {
    const text = blankOut(
      raw,
      [...raw.matchAll(DOTTED)].map(({ 0: all, index }) => ({ start: index, end: index + all.length })),
    );
    for (const { start, end, value, ambiguous, percent } of findNumbers(text, '.')) {
      const printed = text.slice(start, end);
      // A dash may stand for the decimals. And 06.10 is a day, since no amount starts so.
      const mark = /^0\d/.test(printed)
        ? undefined
        : (/([.,])[-–—]+$/.exec(printed) ?? /([.,])\d+\D*$/.exec(printed))?.[1];
      if (!ambiguous && /\.\d{2,3}$/.test(value) && (mark === '.' || mark === ','))
        votes[mark] += percent || /\.\d{3}$/.test(value) ? LESSER_VOTE : 1;
    }
  }
  return votes['.'] === votes[','] ? undefined : votes['.'] > votes[','] ? '.' : ',';
}
