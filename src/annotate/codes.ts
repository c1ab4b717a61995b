import { DATE_LEADS, NUMBER_WORDS, SERIES } from '../locale/books';
import { blankOut, type Match } from '../locale/text';
import { height } from '../model/box';
import { isCaption, type Finder } from './captioned';
import type { Caption, TextLine } from './document';
import { rightOf } from './neighbours';
import { letterCount, type Span } from './span';

const PART = String.raw`[\p{L}\d](?:[\p{L}\d._/\\*#+-]*[\p{L}\d])?`;
/** A run of letters, digits and joiners. A capital prefix, a spaced joiner or a further group of digits belongs to it. */
const CODE = new RegExp(
  String.raw`^(?:\p{Lu}{1,5} (?=\d|[-/] )|\p{Lu}{2} (?=\p{Lu}[\p{Lu}\d.]*/\d))?(?:[-/] )?${PART}(?:(?: ?[-/] | [-/])(?=\p{Lu}*\d)${PART}| \d+(?![\d.,:%]*[.,:%]\d| ?%)(?:[/-][\p{Lu}\d]+)*(?= |$))*`,
  'u',
);
/** A capital or two after a space belong to it too, where only digits follow them before a gap. */
const TAIL = /^ \p{Lu}{1,2}(?: ?\d+)?(?= {2}| ?$)/u;
const SERIES_AND_NUMBER = /^([\p{Lu}\d][\p{Lu}\d-]{0,11}),? (\p{L}+)[.: ]{0,3}(\d+(?:[-/]\d+)*)(?![\p{L}\d])/u;
/** What may stand between a caption and its code, such as the caption again in another language. */
const LEAD = /^(?:[\s:.#=°º№*–—-]|\(.*?\)|(?:n[or]?|num)(?=[\s.:°º])|\/ \p{L}{4,}(?=[\s.:]))*/iu;

/** In text heights. */
const LOST_GROUP = 4;

/** A lone letter with no colon may be part of a code. */
const captionsAfter = (line: TextLine, from: number): Caption[] =>
  line.captions.filter(
    (hit) =>
      hit.start >= from &&
      isCaption(line, hit) &&
      (hit.end - hit.start > 1 || /^\.? ?:/.test(line.text.slice(hit.end))),
  );

/** Whether a code ends at a gap, a date, a bracket or another caption, and not before something that may be more of it. */
export function isWhole(line: TextLine, { end }: Match): boolean {
  const next = captionsAfter(line, end)[0]?.start;
  const rest = blankOut(line.text, line.dates).slice(end, next).replace(/\(.*/, '');
  if (/[\p{L}\d]/u.test(rest)) return DATE_LEADS.lookUp(rest).length > 0;
  // A group that the reader has lost leaves a gap before the next.
  const [cell] = line.search.tolerant && next === undefined ? rightOf(line) : [];
  return !cell || !/^[\d ]+$/.test(cell.text) || cell.box.left - line.box.right > LOST_GROUP * height(line.box);
}

/** Whether the line goes on in words after a code, as an address does after its house number. */
export function runsOn(line: TextLine, { end }: Match): boolean {
  const next = line.captions.find((hit) => hit.start >= end && isCaption(line, hit))?.start;
  const rest = blankOut(line.text, line.dates).slice(end, next).replace(/\(.*/, '');
  return letterCount(rest) > 2 && DATE_LEADS.lookUp(rest).length === 0;
}

function isAmount(span: Span, code: string): boolean {
  return /^[\d., ]*\d[.,]\d\d$/.test(code) && (span.line.currencies.length > 0 || /[.,]00$/.test(code));
}

/** A series and its number are one identifier, without the word between them. */
function inSeries({ text, search }: TextLine, start: number): Match | undefined {
  const { 0: whole, 1: series, 2: word = '', 3: number } = SERIES_AND_NUMBER.exec(text.slice(start)) ?? [];
  if (!whole || NUMBER_WORDS.lookUp(word, search).length === 0) return undefined;
  const before = text.slice(0, start);
  const isNamed = SERIES.find(before, search).some(({ end }) => letterCount(before.slice(end)) === 0);
  return isNamed ? { start, end: start + whole.length, value: `${series} ${number}` } : undefined;
}

/** The identifier that a span starts with. A date glued to it by a slash is not part of it. */
export const findCode: Finder = (span) => {
  const { line } = span;
  const start = span.start + (LEAD.exec(line.text.slice(span.start, span.end))?.[0].length ?? 0);
  const numbered = inSeries(line, start);
  if (numbered) return [numbered];
  const dates = line.dates.filter(
    (date) =>
      !/[\p{L}\d][-_]?$|^\p{Lu}{2,5} $/u.test(line.text.slice(start, date.start)) &&
      !/^[-_/]?[\p{L}\d]/u.test(line.text.slice(date.end)),
  );
  const text = blankOut(line.text, [...dates, ...line.emails, ...line.websites, ...line.ibans]).slice(start, span.end);
  const code = CODE.exec(text)?.[0];
  if (!code || !/\d/.test(code) || /^[,:]\d|^ ?%/.test(text.slice(code.length)) || isAmount(span, code)) return [];
  const houseNumber = start === 0 && /^\d{1,4}$/.test(code) && /^\d+ \p{Lu}\p{Ll}{2}/u.test(text);
  const tail = TAIL.exec(text.slice(code.length))?.[0] ?? '';
  // A currency or a caption after a code is no part of it.
  const isOther = [...line.currencies, ...captionsAfter(line, start)].some(
    (hit) => hit.start === start + code.length + 1,
  );
  const value = isOther ? code : code + tail;
  return houseNumber ? [] : [{ start, end: start + value.length, value }];
};
