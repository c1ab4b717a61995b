import { DATE_LEADS } from '../locale/books';
import { blankOut, type Match } from '../locale/text';
import { isCaption, type Finder } from './captioned';
import type { TextLine } from './document';
import { letterCount, type Span } from './span';

const PART = String.raw`[\p{L}\d](?:[\p{L}\d._/\\-]*[\p{L}\d])?`;
/** A run of letters, digits and joiners. A capital prefix, a spaced joiner or a further group of digits belongs to it. */
const CODE = new RegExp(
  String.raw`^(?:\p{Lu}{1,5} (?=\d|[-/] ))?(?:[-/] )?${PART}(?:(?: ?[-/] | [-/])(?=\p{Lu}*\d)${PART}| \d+(?![\d.,:%]*[.,:%]\d| ?%)(?:[/-][\p{Lu}\d]+)*(?= |$))*`,
  'u',
);
/** What may stand between a caption and its code. */
const LEAD = /^(?:[\s:.#=°º№*–—-]|\(.*?\)|(?:n[or]?|num)(?=[\s.:°º]))*/i;

/** Whether the line goes on in words after a code, as an address does after its house number. */
export function runsOn(line: TextLine, { end }: Match): boolean {
  const next = line.captions.find((hit) => hit.start >= end && isCaption(line, hit))?.start;
  const rest = blankOut(line.text, line.dates).slice(end, next).replace(/\(.*/, '');
  return letterCount(rest) > 2 && DATE_LEADS.lookUp(rest).length === 0;
}

function isAmount(span: Span, code: string): boolean {
  return /^[\d., ]*\d[.,]\d\d$/.test(code) && (span.line.currencies.length > 0 || /[.,]00$/.test(code));
}

/** The identifier that a span starts with. A date glued to it by a slash is not part of it. */
export const findCode: Finder = (span) => {
  const { line } = span;
  const start = span.start + (LEAD.exec(line.text.slice(span.start, span.end))?.[0].length ?? 0);
  const dates = line.dates.filter(
    (date) =>
      !/[\p{L}\d][-_]?$/u.test(line.text.slice(start, date.start)) &&
      !/^[-_/]?[\p{L}\d]/u.test(line.text.slice(date.end)),
  );
  const text = blankOut(line.text, [...dates, ...line.emails, ...line.websites, ...line.ibans]).slice(start, span.end);
  const code = CODE.exec(text)?.[0];
  if (!code || !/\d/.test(code) || /^[,:]\d|^ ?%/.test(text.slice(code.length)) || isAmount(span, code)) return [];
  const houseNumber = start === 0 && /^\d{1,4}$/.test(code) && /^\d+ \p{Lu}\p{Ll}{2}/u.test(text);
  return houseNumber ? [] : [{ start, end: start + code.length, value: code }];
};
