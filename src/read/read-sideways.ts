import { height, width, type Box, type Homography } from '../model/box';
import type { LineReader } from '../ocr/line-reader';
import { meanConfidence } from '../ocr/reading';
import { cut, turned, type Grey } from '../vision/grey';
import { chain, flipped, mapBox, shifting, turning } from '../vision/homography';
import { findLines, type TextLine } from '../vision/lines';
import type { Mark } from '../vision/marks';
import { readLine, textOf, type ReadLine } from './read-lines';

/** In its own heights: a level line shorter than this may be a slice through sideways print, which is longer. */
const SLICE = 3.5;
/** In its own heights: the widest gap between the letters of a word. A column of short values has wider ones. */
const LETTER_GAP = 0.3;
/** Sideways print has this many different characters, read with this confidence. */
const [FEWEST_CHARACTERS, LEAST_CONFIDENCE] = [5, 0.55];
/** A short line that reads with this confidence is level print, and no slice. */
const SURELY_LEVEL = 0.8;
/** In its line's heights: a wider mark is several letters that touch. */
const TOUCHING = 1.5;

const isSurelyLevel = ({ words }: ReadLine): boolean =>
  textOf(words).length > 1 && meanConfidence(words) > SURELY_LEVEL;

function isDense({ marks, size }: TextLine): boolean {
  const close = marks.filter(
    (mark, index) =>
      width(mark) > TOUCHING * size || mark.left - (marks[index - 1]?.right ?? -Infinity) < LETTER_GAP * size,
  );
  return close.length >= marks.length / 2;
}

/** Reads the `marks` in `box` as one line, after turning them clockwise by `quarters`. */
async function readTurned(
  reader: LineReader,
  ink: Grey,
  box: Box,
  marks: Mark[],
  quarters: number,
): Promise<ReadLine | undefined> {
  const part = cut(ink, box);
  const upright = turned(part, quarters);
  const there = chain(shifting(-box.left, -box.top), turning(quarters, part));
  const back = chain(turning(4 - quarters, upright), shifting(box.left, box.top));
  const moved = marks.map((mark) => ({ ...mapBox(there, mark), pixels: mark.pixels }));
  const [line] = findLines(moved, Math.max(...moved.map(height))).sort((a, b) => width(b) - width(a));
  const read = line && (await readLine(reader, upright, line));
  return read && { ...read, place: mappedPlace(read.place, back), sideways: true };
}

const mappedPlace =
  (place: ReadLine['place'], map: Homography): ReadLine['place'] =>
  (left, right) =>
    mapBox(map, place(left, right));

/** A page's lines that hold words, with its sideways print in place of the level slices through it. */
export async function withSidewaysLines(
  reader: LineReader,
  ink: Grey,
  level: Map<TextLine, ReadLine | undefined>,
  letter: number,
): Promise<ReadLine[]> {
  const origins = new Map<Mark, { mark: Mark; slice?: ReadLine }>();
  for (const [line, slice] of level)
    if (width(line) < SLICE * line.size && !(slice && isSurelyLevel(slice)))
      for (const mark of [...line.marks, ...line.parts])
        origins.set({ ...flipped(mark), pixels: mark.pixels }, { mark, slice });

  const lines = new Set(level.values());
  for (const column of findLines([...origins.keys()], letter)) {
    if (width(column) < SLICE * column.size || !isDense(column)) continue;
    const members = [...column.marks, ...column.parts].flatMap((mark) => origins.get(mark) ?? []);
    const { left, top, right, bottom } = flipped(column);
    const box = {
      left: left - column.size,
      top: top - column.size,
      right: right + column.size,
      bottom: bottom + column.size,
    };
    const marks = members.map(({ mark }) => mark);
    const [best] = [await readTurned(reader, ink, box, marks, 1), await readTurned(reader, ink, box, marks, 3)]
      .filter((read) => read !== undefined)
      .sort((a, b) => meanConfidence(b.words) - meanConfidence(a.words));
    if (!best || new Set(textOf(best.words)).size < FEWEST_CHARACTERS || meanConfidence(best.words) < LEAST_CONFIDENCE)
      continue;
    for (const { slice } of members) lines.delete(slice);
    lines.add(best);
  }
  return [...lines].filter((line) => line !== undefined).filter(({ words }) => words.length > 0);
}
