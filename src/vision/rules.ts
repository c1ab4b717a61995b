import { centreY, overlapX, overlapY, type Box } from '../model/box';
import { blank, transposed, type Grey } from './grey';
import { flipped } from './homography';
import { median } from './marks';
import { eachRun } from './runs';

/** Ink along one row of pixels. */
interface Run {
  y: number;
  from: number;
  to: number;
}

/** Runs that touch: one level stroke, which may be several pixels thick and may lean a little. */
interface Stroke extends Box {
  runs: Run[];
}

/** In letter heights: how far to each side of a rule the paper shows again. */
const SIDE = 0.25;
/** The share of a run's length that must have paper on both sides. Print has ink beside it more often. */
const CLEAR_SHARE = 0.7;
/** A rule is this many times darker than the paper beside it, which a chance row in a grain is not. */
const OVER_SIDES = 3.5;
/** In letter heights: a run that strokes leave more often than this is the top or the foot of a row of letters. */
const STEM_SPACING = 2.5;
/** In letter heights: the shortest run; and the shortest rule that does not join two others. */
const [SHORTEST_RUN, SHORTEST_FREE] = [1.1, 3.5];
/** In pixels: a run goes on across a gap of this length. */
const PINHOLE = 2;
/** In letter heights: a stroke that ends this near a rule meets it. */
const REACH = 0.25;
/** In letter heights: the longest gap in a broken rule. */
const LONGEST_BREAK = 3;
/** As shares of the page's height: how near its edge a streak begins, and how far it runs at least. */
const [STREAK_START, STREAK_LENGTH] = [0.015, 0.1];
/** The least step in the ground's brightness, as a share of it, that is the edge of a panel. */
const PANEL_STEP = 0.035;

/** Whether the ink from `start` to `end` of `data` has paper beside it, `side` before and after, as a rule has. */
function standsAlone(
  data: Uint8Array,
  start: number,
  end: number,
  side: number,
  letter: number,
  faintest: number,
): boolean {
  let [clear, stems, inStem, ownInk, inkBeside] = [0, 0, false, 0, 0];
  for (let at = start; at < end; at++) {
    const own = data[at] ?? 0;
    const before = at < side ? 0 : (data[at - side] ?? 0);
    const after = at + side < data.length ? (data[at + side] ?? 0) : 0;
    const beside = Math.max(before, after);
    if (2 * beside < own + faintest / 2) {
      clear++;
      ownInk += own;
      inkBeside += (before + after) / 2;
    }
    const isStem = beside > Math.max(own / 2, 2 * faintest);
    if (isStem && !inStem) stems++;
    inStem = isStem;
  }
  // A short rule may end on another one at each end.
  const hasFewStems = (stems - 2) * STEM_SPACING * letter < end - start;
  return clear >= CLEAR_SHARE * (end - start) && hasFewStems && ownInk > OVER_SIDES * inkBeside;
}

function runsOf(ink: Grey, letter: number, faintest: number): Run[] {
  const side = Math.round(SIDE * letter) * ink.width;
  const runs: Run[] = [];
  eachRun(ink, faintest, PINHOLE, (y, from, to) => {
    const row = y * ink.width;
    if (to - from >= SHORTEST_RUN * letter && standsAlone(ink.data, row + from, row + to, side, letter, faintest))
      runs.push({ y, from, to });
  });
  return runs;
}

/** The edge of a panel is found in a coarser copy, and leaves no ink for `reach` pixels around it. */
const strokeOf = (edge: Box, reach: number): Stroke => ({
  ...edge,
  runs: [-reach, 0, reach].map((off) => ({ y: centreY(edge) + off, from: edge.left, to: edge.right })),
});

function strokesOf(runs: Run[]): Stroke[] {
  const strokes = new Set<Stroke>();
  let open: Stroke[] = [];
  for (const run of runs) {
    const stroke = { left: run.from, top: run.y, right: run.to, bottom: run.y + 1, runs: [run] };
    open = open.filter((other) => {
      if (other.bottom < run.y) return false;
      if (other.left > run.to || other.right < run.from) return true;
      stroke.left = Math.min(stroke.left, other.left);
      stroke.right = Math.max(stroke.right, other.right);
      stroke.top = Math.min(stroke.top, other.top);
      stroke.runs = stroke.runs.concat(other.runs);
      return !strokes.delete(other);
    });
    open.push(stroke);
    strokes.add(stroke);
  }
  return [...strokes];
}

/** Where a stroke is dark without a break, from its middle outwards. `levelAt` gives the ink at a place of it. */
function coreOf({ left, top, right, bottom }: Box, levelAt: (x: number, y: number) => number): Box {
  const levels = Array.from({ length: right - left }, (_, x) =>
    Math.max(...Array.from({ length: bottom - top }, (_, y) => levelAt(left + x, top + y))),
  );
  const [least, middle] = [median(levels) / 2, levels.length >> 1];
  const after = levels.findIndex((level, x) => x > middle && level < least);
  return {
    top,
    bottom,
    left: left + levels.findLastIndex((level, x) => x < middle && level < least) + 1,
    right: after < 0 ? right : left + after,
  };
}

/**
 * Long strokes; short ones that join two long `crossing` ones; and the pieces of a long one that still touch one.
 * In a tight table the stem of a letter nearly joins two rules, but for a lighter gap.
 */
function rulesAmong(strokes: Stroke[], crossing: Stroke[], letter: number, core: (stroke: Box) => Box): Stroke[] {
  const isLong = ({ left, right }: Box): boolean => right - left >= SHORTEST_FREE * letter;
  const long = strokes.filter(isLong);
  // The box of a leaning stroke is too wide to say what touches it.
  const posts = crossing
    .filter(isLong)
    .flatMap(({ runs }) => runs.map(({ y, from, to }) => ({ left: y, top: from, right: y + 1, bottom: to })));
  const touches = (box: Box): boolean =>
    posts.some((post) => overlapX(post, box) >= -1 && overlapY(post, box) > -REACH * letter);
  const joins = (box: Box): boolean => {
    const end = (box.right - box.left) / 4;
    return touches({ ...box, right: box.left + end }) && touches({ ...box, left: box.right - end });
  };
  const isPiece = (box: Box): boolean => long.some((rule) => goesOn(rule, box, letter)) && touches(box);
  const belongs = (box: Box): boolean => joins(box) || isPiece(box);
  return strokes.filter((stroke) => isLong(stroke) || (belongs(stroke) && belongs(core(stroke))));
}

const goesOn = (a: Box, b: Box, letter: number): boolean =>
  overlapY(a, b) >= -PINHOLE && overlapX(a, b) > -LONGEST_BREAK * letter;

/** A dirty sensor draws a streak from one edge of the picture to the other. It is wiped out, but bounds no cell. */
function withoutStreaks(strokes: Stroke[], length: number, letter: number): Stroke[] {
  const streaks = new Set(
    strokes.filter(
      ({ left, right }) =>
        Math.min(left, length - right) < STREAK_START * length && right - left > STREAK_LENGTH * length,
    ),
  );
  for (const streak of streaks)
    for (const stroke of strokes)
      if (goesOn(streak, stroke, letter) && overlapX(streak, stroke) < letter) streaks.add(stroke);
  return strokes.filter((stroke) => !streaks.has(stroke));
}

/** Wipes a stroke out of `ink`, but for the letters that cross it. `along` and `across` are steps in its data. */
function erase(stroke: Stroke, { data }: Grey, along: number, across: number): void {
  const length = stroke.right - stroke.left;
  const [tops, bottoms] = [new Int32Array(length).fill(stroke.bottom), new Int32Array(length)];
  for (const { y, from, to } of stroke.runs)
    for (let at = from - stroke.left; at < to - stroke.left; at++) {
      tops[at] = Math.min(tops[at] ?? y, y);
      bottoms[at] = Math.max(bottoms[at] ?? y, y);
    }
  for (let at = 0; at < length; at++) {
    // One more pixel on each side takes the rule's blurred edge with it.
    const [top, bottom, start] = [(tops[at] ?? 0) - 1, (bottoms[at] ?? 0) + 1, (stroke.left + at) * along];
    const crossing = Math.min(data[start + (top - 1) * across] ?? 0, data[start + (bottom + 1) * across] ?? 0);
    for (let y = Math.max(0, top); y <= bottom; y++)
      data[start + y * across] = Math.min(crossing, data[start + y * across] ?? 0);
  }
}

function centreLine({ left, right, runs }: Stroke): Box {
  const length = runs.reduce((sum, { from, to }) => sum + to - from, 0);
  const middle = runs.reduce((sum, { y, from, to }) => sum + y * (to - from), 0) / length;
  return { left, top: middle, right, bottom: middle + 1 };
}

/**
 * Finds the level and upright rules, and wipes them out of `ink` so that text which touches them stands free.
 * A short rule may end on one of the `edges` of panels.
 */
export function liftRules(ink: Grey, letter: number, faintest: number, edges: Box[]): Box[] {
  const across = strokesOf(runsOf(ink, letter, faintest));
  const down = strokesOf(runsOf(transposed(ink), letter, faintest));
  const panels = (boxes: Box[]): Stroke[] => boxes.map((edge) => strokeOf(edge, REACH * letter));
  const levelAt = (x: number, y: number): number => ink.data[y * ink.width + x] ?? 0;
  const level = rulesAmong(across, [...down, ...panels(edges.map(flipped))], letter, (box) => coreOf(box, levelAt));
  const upright = rulesAmong(down, [...across, ...panels(edges)], letter, (box) =>
    coreOf(box, (y, x) => levelAt(x, y)),
  );
  for (const stroke of level) erase(stroke, ink, 1, ink.width);
  for (const stroke of upright) erase(stroke, ink, ink.width, 1);
  return [...level.map(centreLine), ...withoutStreaks(upright, ink.height, letter).map(centreLine).map(flipped)];
}

function levelEdges(ground: Grey, letter: number): Stroke[] {
  const { width: stride, data } = ground;
  const steps = blank(ground);
  for (let at = 2 * stride; at < data.length - 2 * stride; at++) {
    const above = data[at - stride] ?? 0;
    const below = data[at + stride] ?? 0;
    const step = Math.abs(above - below);
    if (step <= 2 + PANEL_STEP * Math.max(above, below)) continue;
    // A blurred edge counts only where it is steepest.
    const own = data[at] ?? 0;
    if (step >= Math.abs(own - (data[at - 2 * stride] ?? 0)) && step >= Math.abs(own - (data[at + 2 * stride] ?? 0)))
      steps.data[at] = step;
  }
  return strokesOf(runsOf(steps, letter, 1));
}

/** The edges of filled panels and stripes, in a picture without its print. */
export function panelEdges(ground: Grey, letter: number): Box[] {
  const [across, down] = [levelEdges(ground, letter), levelEdges(transposed(ground), letter)];
  // Edges fade towards a panel's corners.
  const reaching = (strokes: Stroke[]): Stroke[] => strokes.map((stroke) => strokeOf(stroke, REACH * letter));
  const [level, upright] = [
    rulesAmong(across, reaching(down), letter, (box) => box),
    rulesAmong(down, reaching(across), letter, (box) => box),
  ];
  return [...level.map(centreLine), ...upright.map(centreLine).map(flipped)];
}
