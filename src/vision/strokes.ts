import type { Box } from '../model/box';
import type { Grey } from './grey';
import { median } from './marks';
import { eachRun } from './runs';

/** Ink along one row of pixels. */
interface Run {
  y: number;
  from: number;
  to: number;
}

/** Runs that touch: one level stroke, which may be several pixels thick and may lean a little. */
export interface Stroke extends Box {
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
/** In letter heights: the shortest run. */
const SHORTEST_RUN = 1.1;
/** In pixels: a run goes on across a gap of this length. */
export const PINHOLE = 2;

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

/** The thin level strokes that have paper beside them. */
export const findStrokes = (ink: Grey, letter: number, faintest: number): Stroke[] =>
  strokesOf(runsOf(ink, letter, faintest));

/** Where a stroke is dark without a break, from its middle outwards. `levelAt` gives the ink at a place of it. */
export function coreOf({ left, top, right, bottom }: Box, levelAt: (x: number, y: number) => number): Box {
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

/** Wipes a stroke out of `ink`, but for the letters that cross it. `along` and `across` are steps in its data. */
export function erase(stroke: Stroke, { data }: Grey, along: number, across: number): void {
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

export function centreLine({ left, right, runs }: Stroke): Box {
  const length = runs.reduce((sum, { from, to }) => sum + to - from, 0);
  const middle = runs.reduce((sum, { y, from, to }) => sum + y * (to - from), 0) / length;
  return { left, top: middle, right, bottom: middle + 1 };
}
