import { boxOfSize, centreX, centreY, height, holdsCentre, width, type Box, type Homography } from '../model/box';
import { faintestInk, inkOf, marksIn } from './flatten';
import { blurred, COARSE_SAMPLE, FINE_SAMPLE, inverted, morph, percentiles, shrunk, type Grey } from './grey';
import { chain, IDENTITY, mapBox, mapPoint, rotating, scaling, type Point } from './homography';
import { findLines, type TextLine } from './lines';
import { couldBeLetter, quantile, type Mark } from './marks';
import { findSheets, squaring } from './sheet';
import { levelling, skewOf, slightSkewOf } from './skew';

/** What a small copy of a picture tells of it. */
export interface Survey {
  /** From the picture's pixels to a plane in which its lines are level. They may still be upside down. */
  map: Homography;
  /** The page within that plane, and the height there of a capital or digit of its body text. */
  frame: Box;
  letter: number;
  /** The print is light on dark. */
  negative: boolean;
}

interface Sighting extends Omit<Survey, 'negative'> {
  /** The copy is so fine that its letters fall apart. */
  isTooFine: boolean;
}

/** The copy has at most this many pixels, unless its letters would then be lower than this many. */
const [SURVEY_PIXELS, LOWEST_LETTER] = [1.5e6, 5];
/** In pixels of half the copy: a window that wipes out print of any usual size. */
const GROUND_WINDOW = 7;
/** Where this share of the marks' widths lies within level words, the lines cannot run the other way. */
const SURELY_LEVEL = 0.7;
/** In letter heights: the widest gap between the letters of a word. */
const LETTER_GAP = 0.35;
/** Paper darker than this was photographed, not scanned, so its columns may lean apart from its rows. */
const SCANNED_PAPER = 225;
/** In pixels of the copy: taller marks are whole letters. */
const DOTTED_LETTER = 12;
/** In letter heights: the width of a strip, and the height of a row in it beyond which the letters were only parts. */
const [STRIP, TALLEST_ROW] = [10, 1.65];
/** An outline with more than this share of the print outside it is a panel on the page, not the sheet. */
const STRAY_PRINT = 0.02;
/** Rows, and columns, are taken to fan out when correcting for it makes them this many times as sharp. */
const [ROW_GAIN, COLUMN_GAIN] = [1.12, 1.45];

const QUARTER_TURN = rotating(Math.PI / 2);
const SWAP: Homography = [0, 1, 0, 1, 0, 0, 0, 0, 1];

/** Print is the rarer and sharper departure from its surroundings, so it decides the sign of their third moment. */
function isNegative(picture: Grey): boolean {
  if ((percentiles(picture.data, [0.5], COARSE_SAMPLE)[0] ?? 0) > 128) return false;
  const around = blurred(picture, 15).data;
  let moment = 0;
  for (let at = 0; at < around.length; at += 3) moment += ((picture.data[at] ?? 0) - (around[at] ?? 0)) ** 3;
  return moment > 0;
}

const centreOf = (box: Box): Point => ({ x: centreX(box), y: centreY(box) });

/** Marks at their places under `map`. They keep their size, which a box around a turned box would not. */
function moved(marks: Mark[], map: Homography): Mark[] {
  return marks.map((mark) => {
    const { x, y } = mapPoint(map, centreOf(mark));
    const [across, down] = [width(mark) / 2, height(mark) / 2];
    return { left: x - across, top: y - down, right: x + across, bottom: y + down, pixels: mark.pixels };
  });
}

/** The lines that are long enough to be print for sure. */
const printIn = (marks: Mark[], letter: number): TextLine[] =>
  findLines(marks, letter, [], 3).filter((line) => width(line) > 3 * line.letter);

/** How much like print lines are: the length of their words, since letters stand closer together than lines do. */
function closeness(lines: TextLine[]): number {
  let sum = 0;
  for (const { marks, letter } of lines)
    marks.forEach((mark, index) => {
      const isClose = mark.left - (marks[index - 1]?.right ?? -Infinity) < LETTER_GAP * letter;
      sum += isClose ? width(mark) : Math.max(0, width(mark) - 2 * letter);
    });
  return sum;
}

/** The height of a row of print, from the gaps that cross narrow strips of the page. It holds for dotted letters too. */
function rowHeight(marks: Mark[], strip: number): number {
  const rows: { top: number; bottom: number; marks: number }[] = [];
  const stripOf = (mark: Mark): number => Math.floor(centreX(mark) / strip);
  for (const index of new Set(marks.map(stripOf))) {
    const inStrip = marks.filter((mark) => stripOf(mark) === index);
    let row: (typeof rows)[number] | undefined;
    for (const { top, bottom } of inStrip.sort((a, b) => a.top - b.top))
      if (row && top <= row.bottom) Object.assign(row, { bottom: Math.max(row.bottom, bottom), marks: row.marks + 1 });
      else rows.push((row = { top, bottom, marks: 1 }));
  }
  return quantile(
    rows.filter((row) => row.marks > 3).map(({ top, bottom }) => bottom - top),
    0.5,
  );
}

function surveyCopy(copy: Grey, crosswise: boolean): Sighting | undefined {
  const ink = inkOf(copy, morph(shrunk(copy, 2), 'CLOSE', GROUND_WINDOW), 2);
  const marks = marksIn(ink, faintestInk(ink)).filter(couldBeLetter);
  const size = quantile(
    marks.map((mark) => Math.min(Math.max(width(mark), height(mark)), 1.6 * Math.min(width(mark), height(mark)))),
    0.6,
  );

  const lay = (sheet?: Point[]): { map: Homography; frame: Box; lines: TextLine[] } => {
    const squared = sheet ? squaring(sheet) : { ...copy, map: IDENTITY };
    const skew = skewOf(moved(marks, squared.map).map(centreOf), size);
    const turn = rotating(-skew);
    const level = moved(marks, chain(squared.map, turn));
    const sideways = level.map((mark) => ({ ...mapBox(QUARTER_TURN, mark), pixels: mark.pixels }));
    const across = printIn(level, size);
    const isLevel = closeness(across) > SURELY_LEVEL * level.reduce((sum, mark) => sum + width(mark), 0);
    const down = isLevel && !crosswise ? [] : printIn(sideways, size);
    const [lines, upright] =
      closeness(down) > closeness(across) !== crosswise ? [down, chain(turn, QUARTER_TURN)] : [across, turn];
    return { map: chain(squared.map, upright), frame: mapBox(upright, boxOfSize(squared)), lines };
  };
  const holdsPrint = ({ frame, lines }: ReturnType<typeof lay>): boolean =>
    closeness(lines.filter((line) => !holdsCentre(frame, line) && line.marks.length > 5)) <
    STRAY_PRINT * closeness(lines);

  if (marks.length === 0) return undefined;
  const [sheet] = findSheets(copy);
  const onSheet = sheet && lay(sheet);
  const isSquared = onSheet && holdsPrint(onSheet);
  const { map, frame, lines } = isSquared ? onSheet : lay();
  if (lines.length === 0) return undefined;
  const letter = quantile(
    lines.flatMap((line) => Array<number>(Math.ceil(width(line) / size)).fill(line.letter)),
    0.5,
  );
  const feet = lines.flatMap((line) => line.marks.map((mark) => ({ x: centreX(mark), y: mark.bottom })));
  const turn = rotating(-slightSkewOf(feet, letter));
  const rows = chain(
    turn,
    levelling(
      feet.map((foot) => mapPoint(turn, foot)),
      letter,
      ROW_GAIN,
    ),
  );
  const ends = lines.flatMap((line) => [line.left, line.right].map((x) => ({ x, y: centreY(line) })));
  const mayLean = !isSquared && (percentiles(copy.data, [0.7], FINE_SAMPLE)[0] ?? 0) < SCANNED_PAPER;
  const swapped = ends.map((end) => mapPoint(chain(rows, SWAP), end));
  const columns = mayLean ? levelling(swapped, letter, COLUMN_GAIN) : IDENTITY;
  const unfan = chain(rows, SWAP, columns, SWAP);
  return {
    map: chain(map, unfan),
    frame: mapBox(unfan, frame),
    letter,
    isTooFine: letter < DOTTED_LETTER && rowHeight(moved(marks, map), STRIP * letter) > TALLEST_ROW * letter,
  };
}

/**
 * Finds the sheet, the lean of the print and its size. Undefined for a picture without print.
 * `crosswise` takes the less likely of the two directions in which the lines may run.
 */
export function survey(picture: Grey, crosswise: boolean): Survey | undefined {
  const inCopy = (shrink: number): (Survey & Sighting) | undefined => {
    const copy = shrunk(picture, shrink);
    const negative = isNegative(copy);
    const found = surveyCopy(negative ? inverted(copy) : copy, crosswise);
    if (!found) return undefined;
    const map = chain(scaling(1 / shrink), found.map, scaling(shrink));
    return { ...found, map, frame: mapBox(scaling(shrink), found.frame), letter: found.letter * shrink, negative };
  };
  const shrink = Math.ceil(Math.sqrt(picture.data.length / SURVEY_PIXELS));
  const first = inCopy(shrink);
  if (first?.isTooFine) return inCopy(2 * shrink) ?? first;
  return first && shrink > 1 && first.letter < LOWEST_LETTER * shrink ? inCopy(shrink >> 1) : first;
}
