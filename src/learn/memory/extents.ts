import { isBareCaption } from '../../annotate/captioned';
import { findCode } from '../../annotate/codes';
import type { TextLine } from '../../annotate/document';
import { leftOf } from '../../annotate/neighbours';
import { boxOf, piecesOf, spanOf, textOf, trimmed, type Span } from '../../annotate/span';
import type { Match } from '../../locale/text';
import type { FieldKey, FieldKind } from '../../model/fields';
import type { Place } from '../../model/knowledge';
import { isAlike, keyOf, nextLine, type Spans } from '../printed';
import { TYPED } from '../typed-values';
import { firstWords, isApart } from './surroundings';

/** A stretch that could be a place's value. It has a match where its kind delimits it. */
export interface Extent {
  spans: Spans;
  match?: Match;
}

/** A text may take this many lines more than it did. */
const MORE_LINES = 2;
const OPENS_WITH_CAPTION = /^[^:\d]+: ?\S/;

export const isName = (field: FieldKey): boolean => /\.(name|contact)$/.test(field);

export const wordsIn = ({ line, start, end }: Span): Span[] =>
  [...line.text.slice(start, end).matchAll(/\S+/g)].map(({ 0: text, index }) => ({
    line,
    start: start + index,
    end: start + index + text.length,
  }));

const says = (line: TextLine, start: number, words: string): boolean =>
  isAlike(keyOf(firstWords(line, start) || '9'), keyOf(words), line.search.tolerant);

/** From `start` to the words that followed the value, or else to the end of the line. */
function upToRight(line: TextLine, start: number, { right }: Place): Span {
  const rest = spanOf(line, { start, end: line.text.length });
  const stop = right ? wordsIn(rest).find((word) => word.start > start && says(line, word.start, right)) : undefined;
  const { end } = trimmed({ ...rest, end: stop?.start ?? rest.end });
  return { line, start, end: Math.max(start, end) };
}

export const isCaptioned = (line: TextLine): boolean => leftOf(line).slice(0, 1).some(isBareCaption);

/** A text's further line. In a form, the second line of its caption may run into it from the left. */
function goingOn(first: Span, line: TextLine, { inForm }: Place): Span {
  const whole = spanOf(line);
  const own = inForm ? piecesOf(whole).find(({ box }) => box.right > boxOf(first).left) : undefined;
  return { ...whole, start: own?.start ?? 0 };
}

/** The lines that a text goes on in: up to the line that followed it, or to a gap, or else as many as it had. */
function furtherLines(start: Span, place: Place, forName: boolean): TextLine[] {
  const [first, { under, lines, caption, inForm }] = [start.line, place];
  const further: TextLine[] = [];
  for (let line = nextLine(first); line && further.length < lines + MORE_LINES; line = nextLine(line)) {
    if (under !== '9' && under && says(line, 0, under)) return further;
    if (caption === 'left' && !inForm && isCaptioned(first) && isCaptioned(line)) return further;
    if ((forName || further.length >= lines - 1) && OPENS_WITH_CAPTION.test(textOf(goingOn(start, line, place))))
      return further;
    if (further.length >= lines - 1 && (isApart(further.at(-1) ?? first, line) || isBareCaption(line)))
      return under ? further.slice(0, lines - 1) : further;
    further.push(line);
  }
  return under || further.length >= lines + MORE_LINES ? further.slice(0, lines - 1) : further;
}

function cutFrom(line: TextLine, start: number, place: Place, kind: FieldKind, forName: boolean): Spans | undefined {
  const rest = { line, start, end: line.text.length };
  if (place.cut === 'code')
    return findCode(rest).flatMap((code): Spans[] => (code.start === start ? [[spanOf(line, code)]] : []))[0];
  if (place.cut === 'words') {
    const last = wordsIn(rest).slice(0, place.words).at(-1);
    const [, after] = place.glued;
    const glue = last && after ? textOf(last).lastIndexOf(after) : -1;
    return last && [{ line, start, end: glue > 0 ? last.start + glue : last.end }];
  }
  const lines = (kind === 'text' && !place.right) || place.lines > 1 ? furtherLines(rest, place, forName) : [];
  const further = lines.map((other) => goingOn(rest, other, place));
  const last = further.pop();
  return last
    ? [trimmed(rest), ...further.map(trimmed), upToRight(last.line, last.start, place)]
    : [upToRight(line, start, place)];
}

/** All that could be a place's value in one line. */
export function extentsIn(line: TextLine, place: Place, kind: FieldKind, forName: boolean): Extent[] {
  if (place.cut === 'kind')
    return (TYPED[kind]?.(line) ?? []).map((match) => ({ spans: [spanOf(line, match)], match }));
  const [before] = place.glued;
  const starts = wordsIn(spanOf(line)).flatMap((word) => {
    const text = textOf(word);
    if (before && text.length > before.length && text.startsWith(before)) return word.start + before.length;
    // OCR drops the space after a caption.
    const caption = /^[^:]*:(?=[\p{L}\d])/u.exec(text)?.[0];
    return /[\p{L}\d]/u.test(text) ? [word.start, ...(caption ? [word.start + caption.length] : [])] : [];
  });
  return starts.flatMap((start) => {
    const spans = cutFrom(line, start, place, kind, forName);
    return spans && /[\p{L}\d]/u.test(textOf(spans[0])) ? [{ spans }] : [];
  });
}
