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
/** Such a mark is at most this many times as wide as high, and has more than this many others inside. */
const [PICTURE_SHAPE, PICTURE_PARTS] = [2.5, 7];
/** A level bar is this many times as wide as high, and fills this share of its box. */
const [BAR_SHAPE, BAR_FILL] = [4, 0.85];
/** In a letter's heights: how much of it a neighbour of its own size shares, and how far off that may stand. */
const [ALIKE_LEVEL, ALIKE_GAP] = [0.65, 0.6];
/** A barcode's bars are this many times as high as wide, and make up this share of its marks. */
const [CODE_BAR_SHAPE, CODE_BAR_SHARE] = [6, 0.6];
/** A line shows where to cut a tall mark if it is lower than this share of the mark, and this much of it is level with it. */
const [GUIDE_HEIGHT, GUIDE_LEVEL] = [0.72, 0.6];
/** In its own heights: such a line is longer than this and no further off, and overlaps the next by less than the second. */
const [GUIDE_REACH, GUIDE_OVERLAP] = [1.5, 0.3];
/** In letter heights: a lower chain is punctuation, and shows no line. */
const LOWEST_GUIDE = 0.6;
/** The quantiles that give the height of a line's tall letters, that of its small x, and its foot above the tails. */
const [TALL_LETTERS, SMALL_LETTERS, FOOT] = [0.85, 0.4, 0.4];
/** A mark that is lower than this share of its line's size does not stand on the baseline. */
const STANDING = 0.55;
/** A stretch of baseline is fitted to the letters within this many stretches, if there are this many of them. */
const [FITTED_STRETCHES, FEWEST_FITTED] = [1.5, 8];

/** In letter heights: the least paper between the bodies of two lines. */
const GUTTER = 0.15;
/** No page has more lines than this; a picture of gravel does, and only its longest are read. */
const MOST_LINES = 1500;

const fill = (mark: Mark): number => mark.pixels / area(mark);

/** Leaves out frames, ticks, rings, bars, matrix codes and drawings. */
function withoutPictures(marks: Mark[], letter: number): Mark[] {
  const pictures = marks
    .filter((mark) => Math.min(width(mark), height(mark)) > PICTURE_SIZE * letter && fill(mark) > PICTURE_FILL)
    .filter((mark) => width(mark) < PICTURE_SHAPE * height(mark))
    .filter(
      (picture) => marks.filter((mark) => mark.pixels > letter && holdsCentre(picture, mark)).length > PICTURE_PARTS,
    );
  const isBar = (mark: Mark): boolean => width(mark) > BAR_SHAPE * height(mark) && fill(mark) > BAR_FILL;
  const isRemnant = (mark: Mark): boolean =>
    width(mark) > REMNANT * letter && (height(mark) < LOWEST * letter || fill(mark) < REMNANT_FILL);
  const isThin = (mark: Mark): boolean => height(mark) > TALL * letter && fill(mark) < PICTURE_FILL;
  const areAlike = (a: Mark, b: Mark): boolean =>
    a !== b &&
    overlapY(a, b) > ALIKE_LEVEL * Math.max(height(a), height(b)) &&
    Math.abs(overlapX(a, b)) < ALIKE_GAP * height(a);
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
  const bars = marks.filter((mark) => height(mark) > CODE_BAR_SHAPE * width(mark));
  return bars.length >= FEWEST_BARS && bars.length > CODE_BAR_SHARE * marks.length;
}

/** Cuts a mark in which letters of two lines touch, where the lines beside it show the gap between them. */
function cutBetweenLines(mark: Mark, lines: Chain[]): Mark[] {
  const beside = lines
    .filter((line) => height(line) < GUIDE_HEIGHT * height(mark) && overlapY(line, mark) > GUIDE_LEVEL * height(line))
    .filter((line) => overlapX(line, mark) > -GUIDE_REACH * height(line))
    .sort((a, b) => centreY(a) - centreY(b));
  const cuts = beside.flatMap((lower, index) => {
    const upper = beside[index - 1];
    return upper && overlapY(upper, lower) < GUIDE_OVERLAP * height(lower)
      ? [Math.round((upper.bottom + lower.top) / 2)]
      : [];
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
  const lines = chains.filter(
    (chain) => width(chain) > GUIDE_REACH * height(chain) && height(chain) > LOWEST_GUIDE * letter,
  );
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
    FOOT,
  );
}

export function baselineAt({ baseline, left, right }: TextLine, x: number): number {
  const place = Math.min(1, Math.max(0, (x - left) / (right - left))) * (baseline.length - 1);
  const knot = Math.min(baseline.length - 2, Math.floor(place));
  return (baseline[knot] ?? 0) * (knot + 1 - place) + (baseline[knot + 1] ?? 0) * (place - knot);
}

function measured(chain: Chain): TextLine {
  const size = quantile(chain.marks.map(height), TALL_LETTERS);
  const letters = chain.marks.filter((mark) => height(mark) > STANDING * size).sort((a, b) => a.left - b.left);
  const stretches = Math.max(1, Math.round(width(chain) / (STRAIGHT_STRETCH * size)));
  const baseline = Array.from({ length: stretches + 1 }, (_, knot) => {
    const x = chain.left + (width(chain) * knot) / stretches;
    const near = letters.filter((mark) => Math.abs(centreX(mark) - x) < FITTED_STRETCHES * STRAIGHT_STRETCH * size);
    return footAt(near.length >= FEWEST_FITTED ? near : letters, x, size);
  });
  const line = { ...chain, baseline, rise: 0, drop: 0, letter: 0 };
  const riseOf = (mark: Mark): number => baselineAt(line, centreX(mark)) - mark.top;
  const heights = letters.map(riseOf);
  const letter = Math.max(
    Math.min(quantile(heights, TALL_LETTERS), ASCENDER * quantile(heights, SMALL_LETTERS)),
    size / 2,
  );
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
