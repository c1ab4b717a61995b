import { area, centreX, centreY, height, holdsCentre, overlapX, overlapY, width, type Box } from '../model/box';
import { absorb, chainOf, link, type Chain } from './chains';
import { median, quantile, type Mark } from './marks';

/** A stretch of print on one baseline. */
export interface TextLine extends Chain {
  /** The baseline's height at evenly spaced places, from the line's left end to its right. */
  baseline: number[];
  /** How far the ink reaches above and below the baseline. */
  rise: number;
  drop: number;
  /** The height of its taller letters above the baseline, without accents. */
  letter: number;
}

/** In letter heights: a lower mark is a speck, which starts no line; a taller one is no letter. */
const [LOWEST, TALLEST] = [0.34, 7];
/** In letter heights: a mark this large both ways, with others inside its box, is a matrix code or a drawing. */
const PICTURE_SIZE = 2.5;
/** Such a mark fills this share of its box at least, where a frame or a signature fills less. */
const PICTURE_FILL = 0.2;
/** In letter heights: a taller mark is large print, letters of two lines that touch, or no print at all. */
const TALL = 1.6;
/** What is left of a rule is this many letter heights long, and flat or fills less than this share of its box. */
const [REMNANT, REMNANT_FILL] = [3, 0.11];
/** A barcode has at least this many bars. */
const FEWEST_BARS = 12;
/** In line heights: the length of baseline that is taken as straight. */
const STRAIGHT_STRETCH = 9;
/** In heights of a small x: the most that a letter rises. What rises more has run into the line above. */
const ASCENDER = 1.55;
/** In letter heights: the most that accents rise, and tails drop, from the baseline. */
const [HIGHEST_ACCENT, LOWEST_TAIL] = [1.45, 0.45];

/** In letter heights: the least paper between the bodies of two lines. */
const GUTTER = 0.15;
/** No page has more lines than this; a picture of gravel does, and only its longest are read. */
const MOST_LINES = 1500;

const fill = (mark: Mark): number => mark.pixels / area(mark);

/** Leaves out frames, ticks, rings, bars, matrix codes and drawings. */
function withoutPictures(marks: Mark[], letter: number): Mark[] {
  const pictures = marks
    .filter((mark) => Math.min(width(mark), height(mark)) > PICTURE_SIZE * letter && fill(mark) > PICTURE_FILL)
    .filter((mark) => width(mark) < 2.5 * height(mark))
    .filter((picture) => marks.filter((mark) => mark.pixels > letter && holdsCentre(picture, mark)).length > 7);
  const isBar = (mark: Mark): boolean => width(mark) > 4 * height(mark) && fill(mark) > 0.85;
  const isRemnant = (mark: Mark): boolean =>
    width(mark) > REMNANT * letter && (height(mark) < LOWEST * letter || fill(mark) < REMNANT_FILL);
  const isThin = (mark: Mark): boolean => height(mark) > TALL * letter && fill(mark) < PICTURE_FILL;
  const areAlike = (a: Mark, b: Mark): boolean =>
    a !== b && overlapY(a, b) > 0.65 * Math.max(height(a), height(b)) && Math.abs(overlapX(a, b)) < 0.6 * height(a);
  // The thin letters of a title have neighbours of their own size.
  const isPenStroke = (mark: Mark): boolean => isThin(mark) && !marks.some((other) => areAlike(mark, other));
  return marks.filter(
    (mark) =>
      height(mark) <= TALLEST * letter &&
      !(height(mark) > LOWEST * letter && isBar(mark)) &&
      !isPenStroke(mark) &&
      !isRemnant(mark) &&
      !pictures.some((picture) => holdsCentre(picture, mark)),
  );
}

function isBarcode({ marks }: Chain): boolean {
  const bars = marks.filter((mark) => height(mark) > 6 * width(mark));
  return bars.length >= FEWEST_BARS && bars.length > 0.6 * marks.length;
}

/** Cuts a mark in which letters of two lines touch, where the lines beside it show the gap between them. */
function cutBetweenLines(mark: Mark, lines: Chain[]): Mark[] {
  const beside = lines
    .filter((line) => height(line) < 0.72 * height(mark) && overlapY(line, mark) > 0.6 * height(line))
    .filter((line) => overlapX(line, mark) > -1.5 * height(line))
    .sort((a, b) => centreY(a) - centreY(b));
  const cuts = beside.flatMap((lower, index) => {
    const upper = beside[index - 1];
    return upper && overlapY(upper, lower) < 0.3 * height(lower) ? [Math.round((upper.bottom + lower.top) / 2)] : [];
  });
  const edges = [mark.top, ...cuts, mark.bottom];
  return edges.slice(1).map((bottom, index) => {
    const top = edges[index] ?? mark.top;
    return { ...mark, top, bottom, pixels: (mark.pixels * (bottom - top)) / height(mark) };
  });
}

function chainsOf(seeds: Mark[], letter: number, rules: Box[]): Chain[] {
  const isTall = (mark: Mark): boolean => height(mark) > TALL * letter;
  const [tall, usual] = [seeds.filter(isTall), seeds.filter((mark) => !isTall(mark))];
  const chains = link(usual.map(chainOf), rules);
  if (tall.length === 0) return chains;
  const lines = chains.filter((chain) => width(chain) > 1.5 * height(chain) && height(chain) > 0.6 * letter);
  return link([...usual, ...tall.flatMap((mark) => cutBetweenLines(mark, lines))].map(chainOf), rules);
}

/** The line through the feet of `marks` that tails and raised signs do not pull: medians of slopes and of heights. */
function footAt(marks: Mark[], x: number, size: number): number {
  const half = marks.length >> 1;
  const slopes = marks.slice(half).flatMap((mark, index) => {
    const other = marks[index] ?? mark;
    const run = centreX(mark) - centreX(other);
    return run > 2 * size ? [(mark.bottom - other.bottom) / run] : [];
  });
  const slope = slopes.length >= 3 ? median(slopes) : 0;
  return quantile(
    marks.map((mark) => mark.bottom + slope * (x - centreX(mark))),
    0.4,
  );
}

export function baselineAt({ baseline, left, right }: TextLine, x: number): number {
  const place = Math.min(1, Math.max(0, (x - left) / (right - left))) * (baseline.length - 1);
  const knot = Math.min(baseline.length - 2, Math.floor(place));
  return (baseline[knot] ?? 0) * (knot + 1 - place) + (baseline[knot + 1] ?? 0) * (place - knot);
}

function measured(chain: Chain): TextLine {
  const size = quantile(chain.marks.map(height), 0.85);
  const letters = chain.marks.filter((mark) => height(mark) > 0.55 * size).sort((a, b) => a.left - b.left);
  const stretches = Math.max(1, Math.round(width(chain) / (STRAIGHT_STRETCH * size)));
  const baseline = Array.from({ length: stretches + 1 }, (_, knot) => {
    const x = chain.left + (width(chain) * knot) / stretches;
    const near = letters.filter((mark) => Math.abs(centreX(mark) - x) < 1.5 * STRAIGHT_STRETCH * size);
    return footAt(near.length >= 8 ? near : letters, x, size);
  });
  const line = { ...chain, baseline, rise: 0, drop: 0, letter: 0 };
  const riseOf = (mark: Mark): number => baselineAt(line, centreX(mark)) - mark.top;
  const heights = letters.map(riseOf);
  const letter = Math.max(Math.min(quantile(heights, 0.85), ASCENDER * quantile(heights, 0.4)), size / 2);
  const all = [...chain.marks, ...chain.parts];
  const [rises, drops] = [all.map(riseOf), all.map((mark) => height(mark) - riseOf(mark))];
  return {
    ...line,
    letter,
    rise: Math.min(quantile(rises, 1), HIGHEST_ACCENT * letter),
    drop: Math.min(quantile(drops, 1), LOWEST_TAIL * letter),
  };
}

/** Where lines are set tight, parts of one pass for accents and tails of the next. None reaches into another's body. */
function keptApart(line: TextLine, all: TextLine[]): TextLine {
  let { rise, drop } = line;
  for (const other of all) {
    if (overlapY(line, other) < -1 || overlapX(line, other) < 2 * line.letter || other.marks.length < 3) continue;
    const x = (Math.max(line.left, other.left) + Math.min(line.right, other.right)) / 2;
    const below = baselineAt(other, x) - baselineAt(line, x);
    if (below < -line.letter) rise = Math.min(rise, Math.max(line.letter, -below - GUTTER * line.letter));
    if (below > other.letter) drop = Math.min(drop, Math.max(0, below - other.letter - GUTTER * line.letter));
  }
  return { ...line, rise, drop };
}

/** The level lines of print with the `fewest` marks or more, top to bottom. The upright `rules` end a line. */
export function findLines(marks: Mark[], letter: number, rules: Box[] = [], fewest = 1): TextLine[] {
  const print = withoutPictures(marks, letter);
  const isSeed = (mark: Mark): boolean => height(mark) >= Math.max(3, LOWEST * letter);
  const specks = print.filter((mark) => !isSeed(mark));
  const chains = absorb(chainsOf(print.filter(isSeed), letter, rules), specks, letter);
  // Punctuation has now narrowed the gaps that it stands in.
  const lines = link(chains, rules).filter((chain) => chain.marks.length >= fewest && !isBarcode(chain));
  return lines
    .sort((a, b) => b.marks.length - a.marks.length)
    .slice(0, MOST_LINES)
    .map(measured)
    .sort((a, b) => a.top - b.top)
    .map((line, _, all) => keptApart(line, all));
}
