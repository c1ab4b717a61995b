import { centreY, height, overlapX, overlapY, type Box } from '../model/box';
import type { TextLine } from './document';

/** Lines beside each other share at least this much of the smaller one's height. */
const BESIDE = 0.4;
/** How many rows up or down a neighbour is sought. Columns with their own spacing make many rows. */
const REACH = 12;

const nearRow = new WeakMap<object, TextLine[]>();

function near({ page, row }: TextLine): TextLine[] {
  const key = page.rows[row] ?? page;
  const lines =
    nearRow.get(key) ??
    page.rows
      .slice(Math.max(0, row - REACH), row + REACH + 1)
      .flat()
      .filter((line) => !line.words[0]?.sideways);
  nearRow.set(key, lines);
  return lines;
}

const besideLine = new WeakMap<TextLine, TextLine[]>();

function beside(line: TextLine): TextLine[] {
  const known = besideLine.get(line);
  if (known) return known;
  const level = near(line).filter(
    (other) =>
      other !== line && overlapY(line.box, other.box) >= BESIDE * Math.min(height(line.box), height(other.box)),
  );
  const offset = (other: TextLine): number => Math.abs(centreY(other.box) - centreY(line.box));
  // Of two lines above each other, only the more level one is the neighbour.
  const found = level.filter(
    (one) => !level.some((other) => overlapX(one.box, other.box) > 0 && offset(other) < offset(one)),
  );
  besideLine.set(line, found);
  return found;
}

/** The lines to the right, nearest first. */
export const rightOf = (line: TextLine): TextLine[] =>
  beside(line)
    .filter(({ box }) => box.left > line.box.left && box.right > line.box.right)
    .sort((a, b) => a.box.left - b.box.left);

/** The lines to the left, nearest first. */
export const leftOf = (line: TextLine): TextLine[] =>
  beside(line)
    .filter(({ box }) => box.left < line.box.left && box.right < line.box.right)
    .sort((a, b) => b.box.right - a.box.right);

/** A caption's or a value's box with a text height more on each side, since the two are seldom aligned exactly. */
export const widened = (box: Box): Box => ({ ...box, left: box.left - height(box), right: box.right + height(box) });

/** The lines under `box`, which is the line's own or a part of it, nearest first. */
export const below = (line: TextLine, box: Box = line.box): TextLine[] =>
  near(line)
    .filter((other) => centreY(other.box) > box.bottom && overlapX(box, other.box) > 0)
    .sort((a, b) => a.row - b.row || overlapX(box, b.box) - overlapX(box, a.box));

/** The lines over `box`, nearest first. */
export const above = (line: TextLine, box: Box = line.box): TextLine[] =>
  near(line)
    .filter((other) => centreY(other.box) < box.top && overlapX(box, other.box) > 0)
    .sort((a, b) => b.row - a.row || overlapX(box, b.box) - overlapX(box, a.box));

/** The gap between a line and one under it, in heights of the smaller text. */
export const gapDown = (upper: TextLine, lower: TextLine): number =>
  (lower.box.top - upper.box.bottom) / Math.min(height(upper.box), height(lower.box));
