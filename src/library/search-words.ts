import { findDates } from '../locale/dates';
import { parseDigits } from '../locale/numbers';
import { fold } from '../locale/text';
import { canonical, decimals, padded } from '../model/money';

// Text as it is filed for searching, and what is typed as it is looked up. A search matches the starts of words.

/** An IBAN fits. What follows is ignored, on both sides. */
const LONGEST = 36;

/** Scripts that put no spaces between words. Each of their characters starts one. */
const UNSPACED = String.raw`[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Thai}]`;
const PART = new RegExp(String.raw`\d+(?:[.,'’]\d+)*|${UNSPACED}|(?:(?!${UNSPACED})[\p{L}\p{Nd}](?<!\d))+`, 'gu');
const SPACED_NUMBER = /(?<![\d.,])[1-9]\d{0,2}(?:\s\d{3})+(?!\d)(?:[.,]\d+)?/g;

/** Earlier releases filed these letters without folding them, and their words are not filed anew. */
const ONCE_UNFOLDED = /[\p{sc=Greek}\p{sc=Cyrillic}ðþ]/u;
const foldAsOnce = (letter: string): string => (ONCE_UNFOLDED.test(letter) ? '' : fold(letter));

/** In lower case and without accents. Unlike `fold`, it keeps punctuation and all scripts. */
export const plain = (text: string, foldLetter = fold): string =>
  /^[ -~]*$/.test(text)
    ? text.toLowerCase()
    : text
        .normalize('NFKD')
        .toLowerCase()
        .replace(/\p{M}/gu, '')
        .replace(/(?![a-z])\p{L}/gu, (letter) => foldLetter(letter) || letter.replace('ς', 'σ'));

const partsOf = (word: string): string[] => word.match(PART) ?? [];
const hasMarks = (part: string): boolean => /\d\D/.test(part);
const groupsOf = (part: string): string[] => (hasMarks(part) ? part.split(/\D/) : [part]);

/** Any mark between two digits becomes a point, so that 12.50 is not 1250. Other marks are dropped. */
const joined = (parts: string[]): string =>
  parts
    .join(' ')
    .replace(/(?<=\d) (?=\d)/g, '.')
    .replaceAll(' ', '');

const amountOf = (part: string, mark: '.' | ','): string | undefined =>
  hasMarks(part) ? parseDigits(part, mark)?.value : undefined;

/** Each part may start a search, and run on into the next: "INV-2026-0613" is found by "2026/06" and by "613". */
function addTails(parts: string[], words: Set<string>, isCode: boolean): void {
  parts.forEach((_, at) => {
    const tail = joined(parts.slice(at, at + LONGEST));
    for (const word of isCode ? [tail, tail.replaceAll('.', ''), tail.replace(/^0+(?=\d)/, '')] : [tail])
      words.add(word.slice(0, LONGEST));
  });
}

function addWord(word: string, words: Set<string>): void {
  if (/^[a-z]+$/.test(word)) return void words.add(word.slice(0, LONGEST));
  const parts = partsOf(word);
  const amounts = parts.filter(hasMarks).map((part) => amountOf(part, '.'));
  const isMoney = amounts.length > 0 && amounts.every((amount) => amount && decimals(amount) <= 2);
  if (isMoney) words.add(joined(parts.flatMap(groupsOf)).slice(0, LONGEST));
  else addTails(parts.flatMap(groupsOf), words, true);
  if (!amounts.some(Boolean)) return;
  for (const mark of ['.', ','] as const) {
    const read = parts.map((part) => {
      const amount = amountOf(part, mark);
      return amount?.includes('.') ? padded(amount, '0.00') : (amount ?? joined(groupsOf(part)));
    });
    addTails(read, words, false);
  }
}

/** The words under which a text is filed. */
export function wordsOf(text: string): string[] {
  const words = new Set<string>();
  const printed = new Set(text.normalize().split(/\s+/));
  for (const [number] of text.matchAll(SPACED_NUMBER)) printed.add(number.replace(/\s/g, ''));
  for (const word of printed) {
    addWord(plain(word), words);
    if (/[äöü]/i.test(word)) addWord(plain(word.replace(/[äöü]/gi, '$&e')), words);
  }
  return [...words];
}

/** The starts of words, of which an invoice needs one. One that ends in a space is a whole word. */
export type Term = string[];

function startsOf(word: string): Term {
  const parts = partsOf(word);
  const groups = parts.flatMap(groupsOf);
  const starts = [joined(groups)];
  if (!parts.some((part) => amountOf(part, '.'))) starts.push(groups.join(''));
  for (const mark of ['.', ','] as const) {
    const read = joined(parts.flatMap((part) => amountOf(part, mark) ?? groupsOf(part)));
    starts.push(read);
    if (/^\d+\.0+$/.test(read)) starts.push(`${canonical(read)} `);
  }
  return [...new Set(starts.map((start) => start.slice(0, LONGEST)))].filter(Boolean);
}

const termOf = (word: string): Term => [...new Set([plain(word), plain(word, foldAsOnce)].flatMap(startsOf))];

/** "EUR120.00" is typed for an amount, wherever its currency is printed. */
const CURRENCY_BESIDE = /(?<=^|\s)\p{L}{1,3}(?=\d+[.,]\d)|(?<=\d[.,]\d+)\p{L}{1,3}(?=\s|$)/gu;

const withIsoDates = (text: string, order: 'day-first' | 'month-first'): string =>
  findDates(text, order).reduceRight(
    (rest, { start, end, value }) => `${rest.slice(0, start)} ${value} ${rest.slice(end)}`,
    text,
  );

/** The ways to read what was typed. An invoice is found if it has every term of one. Empty if nothing is sought. */
export function readingsOf(typed: string): Term[][] {
  const text = typed.trim().replace(/\s+/g, ' ');
  const closedUp = text.replace(SPACED_NUMBER, (number) => number.replaceAll(' ', '')).replace(CURRENCY_BESIDE, '');
  const texts = [text, closedUp, withIsoDates(closedUp, 'day-first')];
  // Only countries that put the day first write dates with points.
  if (!/\d\.\d+\.\d/.test(text)) texts.push(withIsoDates(closedUp, 'month-first'));
  // An account or tax number is typed in groups, and filed whole.
  if (/\d/.test(text) && text.replaceAll(' ', '').length <= LONGEST) texts.push(text.replaceAll(' ', ''));
  return [...new Set(texts)]
    .map((reading) => reading.split(' ').map(termOf))
    .map((terms) => terms.filter((term) => term.length > 0))
    .filter((terms) => terms.length > 0);
}
