import { centreY, overlapX, overlapY, width, type Box } from '../model/box';
import { transposed, type Grey } from './grey';
import { flipped } from './homography';
import { room, run } from './pixels';
import { centreLine, coreOf, erase, findStrokes, PINHOLE, type Stroke } from './strokes';

/** In letter heights: the shortest rule that does not join two others. */
const SHORTEST_FREE = 3.5;
/** In letter heights: a stroke this long is a rule even where its darkness is uneven. */
const SURELY_RULE = 8;
/** In letter heights: a stroke that ends this near a rule meets it. */
const REACH = 0.25;
/** This many short strokes side by side, within that many letter heights of one of them, are print. */
const [CROWD, CROWD_REACH] = [3, 1.5];
/** In letter heights: the longest gap in a broken rule. */
const LONGEST_BREAK = 3;
/** As shares of the page's height: how near its edge a streak begins, and how far it runs at least. */
const [STREAK_START, STREAK_LENGTH] = [0.015, 0.1];
/** The least step in the ground's brightness, as a share of it, that is the edge of a panel. */
const PANEL_STEP = 0.035;

/** The edge of a panel is found in a coarser copy, and leaves no ink for `reach` pixels around it. */
const strokeOf = (edge: Box, reach: number): Stroke => ({
  ...edge,
  runs: [-reach, 0, reach].map((off) => ({ y: centreY(edge) + off, from: edge.left, to: edge.right })),
});

/**
 * Long strokes; short ones that join two long `crossing` ones; and the pieces of a long one that still touch one.
 * In a tight table the stem of a letter nearly joins two rules, but for a lighter gap.
 */
function rulesAmong(strokes: Stroke[], crossing: Stroke[], letter: number, core: (stroke: Box) => Box): Stroke[] {
  const isLong = (box: Box): boolean => width(box) >= SHORTEST_FREE * letter;
  // The ones of two tall lines, one above the other, are as long as a rule, but lighter where they meet.
  const isFree = (box: Box): boolean => width(box) >= SURELY_RULE * letter || (isLong(box) && isLong(core(box)));
  const long = new Set(strokes.filter(isFree));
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
  const isPiece = (box: Box): boolean => [...long].some((rule) => goesOn(rule, box, letter)) && touches(box);
  const belongs = (box: Box): boolean => joins(box) || isPiece(box);
  const joining = strokes.filter((stroke) => !long.has(stroke) && belongs(stroke) && belongs(core(stroke)));
  // A row of bold zeros is dense enough to pass for a panel, and the side of each zero joins its edges.
  const isCrowded = (box: Box): boolean =>
    joining.filter((other) => overlapX(other, box) > width(box) / 2 && overlapY(other, box) > -CROWD_REACH * letter)
      .length >= CROWD;
  return strokes.filter((stroke) => long.has(stroke) || (joining.includes(stroke) && !isCrowded(stroke)));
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

/**
 * Finds the level and upright rules, and wipes them out of `ink` so that text which touches them stands free.
 * A short rule may end on one of the `edges` of panels.
 */
export function liftRules(ink: Grey, letter: number, faintest: number, edges: Box[]): Box[] {
  const across = findStrokes(ink, letter, faintest);
  const down = findStrokes(transposed(ink), letter, faintest);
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
  const least = new Uint8Array(256).map((_, level) => 2 + PANEL_STEP * level);
  // A blurred edge counts only where it is steepest.
  const steps = run('steepestSteps', ground.data, ground.width, ground.height, least, room(ground.data.length));
  return findStrokes({ ...ground, data: steps }, letter, 1);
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
