import type { Font, Style } from './style';

export type Measure = (text: string, font: Font) => number;

/** A piece of a line. A `gap` is blank, but unlike a `space` it is kept at a line's ends and no line breaks there. */
export type Run =
  | { kind: 'text'; text: string; width: number; style: Style }
  | { kind: 'space' | 'gap'; width: number; style: Style; wraps?: boolean }
  | { kind: 'break'; width: 0; style: Style };

const TAB = 8;
/** Preformatted lines wrap past the width of a line printer: a mail's paragraph may be one line. */
const WIDEST_LINE = 132;
/** A longer word is an address or a signature, and may be broken. */
const PIECES = /\r?\n|[ \t\r\f]+|\s|\S{1,80}/gu;
/** Soft hyphens, joiners, direction marks and controls, with which mail breaks up numbers and pads its preview. */
const INVISIBLE = /[\p{Cf}\u034f]|(?![\t\n\r\f])\p{Cc}/gu;
/** Type below this many pixels is there to be hidden. */
const SMALLEST_TYPE = 3;

/** Cuts text into words and blanks, as its `white-space` asks. One cutter follows a page, since tabs count columns. */
export function textCutter(measure: Measure): (text: string, style: Style) => Run[] {
  let column = 0;
  return (text, style) => {
    const { whiteSpace, size } = style;
    const keepsSpaces = whiteSpace === 'pre' || whiteSpace === 'pre-wrap' || whiteSpace === 'break-spaces';
    const keepsLines = keepsSpaces || whiteSpace === 'pre-line';
    const wraps = whiteSpace !== 'pre' && whiteSpace !== 'nowrap';
    const runs: Run[] = [];
    if (!keepsSpaces) column = 0;
    let wasWord = false;
    for (const piece of text.replace(INVISIBLE, '').normalize().match(PIECES) ?? []) {
      const [start, isWord] = [column, /\S/.test(piece)];
      if (isWord) {
        if (wasWord) runs.push({ kind: 'break', width: 0, style });
        if (size >= SMALLEST_TYPE) runs.push({ kind: 'text', text: piece, width: measure(piece, style), style });
        column += piece.length;
      } else if (keepsSpaces ? piece.endsWith('\n') || column > WIDEST_LINE : keepsLines && piece.endsWith('\n')) {
        runs.push({ kind: 'break', width: 0, style });
        column = 0;
      } else if (keepsSpaces || !/^[ \t\r\f\n]/.test(piece)) {
        for (const blank of piece) column += blank === '\t' ? TAB - (column % TAB) : 1;
        runs.push({ kind: 'gap', width: (column - start) * measure(' ', style), style, wraps: wraps && keepsSpaces });
      } else runs.push({ kind: 'space', width: measure(' ', style), style, wraps });
      wasWord = isWord;
    }
    return runs;
  };
}
