import { memoised } from '../locale/memo';
import type { Stretch } from '../locale/text';
import { boxAround, width, type Box } from '../model/box';
import type { Word } from '../model/page';
import type { TextLine } from './document';

/** A stretch of one line. */
export interface Span extends Stretch {
  line: TextLine;
}

export const spanOf = (line: TextLine, { start, end }: Stretch = { start: 0, end: line.text.length }): Span => ({
  line,
  start,
  end,
});
export const textOf = ({ line, start, end }: Span): string => line.text.slice(start, end);
export const letterCount = memoised((text): number => text.match(/\p{L}/gu)?.length ?? 0);

/** The words that a span touches, each with the part of its box that the span covers. */
export function piecesOf({ line, start, end }: Span): (Span & { word: Word; box: Box })[] {
  let next = 0;
  const pieces = [];
  for (const word of line.words) {
    const from = next;
    if (from >= end) break;
    next += word.text.length + 1;
    const [first, last] = [Math.max(start, from), Math.min(end, next - 1)];
    if (first >= last) continue;
    const x = (offset: number): number => word.box.left + (width(word.box) * (offset - from)) / word.text.length;
    const { top, bottom } = word.box;
    const box = word.sideways ? word.box : { left: x(first), top, right: x(last), bottom };
    pieces.push({ line, start: first, end: last, word, box });
  }
  return pieces;
}

export function boxOf(span: Span): Box {
  const pieces = piecesOf(span);
  return pieces.length > 0 ? boxAround(pieces) : span.line.box;
}

/** The span without the spaces and punctuation that lead into it or trail after it. */
export function trimmed(span: Span): Span {
  const text = textOf(span);
  const lead = /^[\s:;.,|=•·*_–—-]*/.exec(text)?.[0].length ?? 0;
  const tail = /[\s:;,|=•·*_(</–—-]*$/.exec(text.slice(lead))?.[0].length ?? 0;
  return { line: span.line, start: span.start + lead, end: span.end - tail };
}

/** The words of a span as the second reader saw them, where it saw them all. */
export function secondReading(span: Span): string | undefined {
  const texts = piecesOf(span).map(({ word }) => word.second?.text);
  return texts.every((text) => text !== undefined) ? texts.join(' ') : undefined;
}

/** A caption or a title as it is quoted. */
export const wordingOf = (span: Span): string => textOf(trimmed(span));
