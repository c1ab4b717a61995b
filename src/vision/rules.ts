import type { Box } from '../model/box';
import { blank, transposed, type Grey } from './grey';
import { flipped } from './homography';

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
/** In letter heights: a run that strokes leave more often than this is the top or the foot of a row of letters. */
const STEM_SPACING = 2.5;
/** In letter heights: the shortest run; and the shortest rule that does not join two others. */
const [SHORTEST_RUN, SHORTEST_FREE] = [1.1, 3.5];
/** In pixels: a run goes on across a gap of this length. */
const PINHOLE = 2;
/** In letter heights: a stroke that ends this near a rule meets it. */
const REACH = 0.3;
/** The least step in the ground's brightness, as a share of it, that is the edge of a panel. */
const PANEL_STEP = 0.035;

function runsOf({ width, height, data }: Grey, letter: number, faintest: number): Run[] {
  const side = Math.round(SIDE * letter) * width;
  const runs: Run[] = [];
  for (let y = 0; y < height; y++)
    for (let x = 0, row = y * width; x < width; x++) {
      if ((data[row + x] ?? 0) < faintest) continue;
      const from = x;
      let last = x;
      for (; x < width && x - last <= PINHOLE + 1; x++) if ((data[row + x] ?? 0) >= faintest) last = x;
      if (last - from < SHORTEST_RUN * letter) continue;
      let [clear, stems, inStem] = [0, 0, false];
      for (let at = row + from; at <= row + last; at++) {
        const [own, beside] = [data[at] ?? 0, Math.max(at < side ? 0 : (data[at - side] ?? 0), data[at + side] ?? 0)];
        if (2 * beside < own + faintest / 2) clear++;
        const isStem = beside > Math.max(own / 2, 2 * faintest);
        if (isStem && !inStem) stems++;
        inStem = isStem;
      }
      // A short rule may end on another one at each end.
      const isBare = clear >= CLEAR_SHARE * (last - from) && (stems - 2) * STEM_SPACING * letter < last - from;
      if (isBare) runs.push({ y, from, to: last + 1 });
    }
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

/** Long strokes, and short ones that run from one long `crossing` stroke to another. */
function rulesAmong(strokes: Stroke[], crossing: Stroke[], letter: number): Stroke[] {
  const isLong = ({ left, right }: Box): boolean => right - left >= SHORTEST_FREE * letter;
  const [posts, reach] = [crossing.filter(isLong).map(flipped), REACH * letter];
  const meets = (x: number, y: number): boolean =>
    posts.some(
      (post) => x > post.left - reach && x < post.right + reach && y > post.top - reach && y < post.bottom + reach,
    );
  return strokes.filter(
    (stroke) => isLong(stroke) || (meets(stroke.left, stroke.top) && meets(stroke.right, stroke.top)),
  );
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

/** Finds the level and upright rules, and wipes them out of `ink` so that text which touches them stands free. */
export function liftRules(ink: Grey, letter: number, faintest: number): Box[] {
  const across = strokesOf(runsOf(ink, letter, faintest));
  const down = strokesOf(runsOf(transposed(ink), letter, faintest));
  const [level, upright] = [rulesAmong(across, down, letter), rulesAmong(down, across, letter)];
  for (const stroke of level) erase(stroke, ink, 1, ink.width);
  for (const stroke of upright) erase(stroke, ink, ink.width, 1);
  return [...level.map(centreLine), ...upright.map(centreLine).map(flipped)];
}

function levelEdges(ground: Grey, letter: number): Stroke[] {
  const { width: stride, data } = ground;
  const steps = blank(ground);
  for (let at = stride; at < data.length - stride; at++) {
    const [above = 0, below = 0] = [data[at - stride], data[at + stride]];
    const step = Math.abs(above - below);
    if (step > 3 + PANEL_STEP * Math.max(above, below)) steps.data[at] = step;
  }
  return strokesOf(runsOf(steps, letter, 1));
}

/** The edges of filled panels and stripes, in a picture without its print. */
export function panelEdges(ground: Grey, letter: number): Box[] {
  const [across, down] = [levelEdges(ground, letter), levelEdges(transposed(ground), letter)];
  const [level, upright] = [rulesAmong(across, down, letter), rulesAmong(down, across, letter)];
  return [...level.map(centreLine), ...upright.map(centreLine).map(flipped)];
}
