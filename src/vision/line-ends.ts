import { height, overlapX, overlapY, type Box } from '../model/box';
import type { Grey } from './grey';
import { baselineAt, type TextLine } from './lines';
import type { Mark } from './marks';

/** In letter heights: the width of a letter, the widest gap before it, and the most that a line grows at one end. */
const [LETTER_WIDTH, LETTER_GAP, MOST_GROWTH] = [0.6, 0.55, 4];
/** A letter has at least this share of the ink that its line has on average. A bare stroke of a pen has less. */
const LETTER_INK = 0.75;

/** The ink in each column of a line's body, for `count` columns from `x` on in `direction`. */
function columnsOf({ width, data }: Grey, line: TextLine, x: number, direction: 1 | -1, count: number): number[] {
  return Array.from({ length: count }, (_, index) => {
    const column = x + direction * index;
    const foot = Math.round(baselineAt(line, column));
    let sum = 0;
    if (column >= 0 && column < width)
      for (let y = foot - Math.round(line.letter); y < foot; y++) sum += data[y * width + column] ?? 0;
    return sum;
  });
}

const mean = (values: number[]): number => values.reduce((sum, value) => sum + value, 0) / values.length;

/** How many of the `columns` beyond a line's end still hold letters. */
function growth(columns: number[], usual: number, letter: number): number {
  const window = Math.ceil(LETTER_WIDTH * letter);
  let grown = 0;
  for (let start = 0; start + window <= columns.length && start - grown <= LETTER_GAP * letter; start++)
    if (mean(columns.slice(start, start + window)) >= LETTER_INK * usual) grown = start + window;
  while (grown > 0 && (columns[grown - 1] ?? 0) < usual / 2) grown--;
  return grown;
}

/**
 * A ring, a tick or a stamp that touches letters becomes one mark with them, and is left out of every line.
 * This gives those letters back to the lines that end at such a mark. Totals are what people ring most.
 */
export function withTouchedLetters(lines: TextLine[], marks: Mark[], ink: Grey): TextLine[] {
  const used = new Set(lines.flatMap((line) => [...line.marks, ...line.parts]));
  const strokes = marks.filter((mark) => !used.has(mark));
  return lines.map((line) => {
    const { left, right, letter } = line;
    const isBeside = (box: Box): boolean =>
      overlapY(box, line) > letter / 2 && overlapX(box, line) > -LETTER_GAP * letter;
    const touching = strokes.filter((mark) => height(mark) > 1.5 * letter && isBeside(mark));
    if (touching.length === 0) return line;
    const usual = mean(columnsOf(ink, line, left, 1, right - left));
    const beyond = (x: number, direction: 1 | -1, reaches: number[]): number => {
      const others = lines.filter((other) => overlapY(other, line) > letter / 2 && other !== line);
      const gaps = others.map((other) => (direction > 0 ? other.left - x : x - other.right)).filter((gap) => gap >= 0);
      const room = Math.min(MOST_GROWTH * letter, Math.max(0, ...reaches), ...gaps);
      return growth(columnsOf(ink, line, x, direction, Math.floor(room)), usual, letter);
    };
    return {
      ...line,
      left:
        left -
        beyond(
          left - 1,
          -1,
          touching.map((mark) => left - mark.left),
        ),
      right:
        right +
        beyond(
          right,
          1,
          touching.map((mark) => mark.right - right),
        ),
    };
  });
}
