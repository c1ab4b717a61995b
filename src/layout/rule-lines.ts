import { centreX, centreY, height, width, type Box } from '../model/box';

/** A level or upright line: where it lies across its direction, and its two ends along it. */
export interface RuleLine {
  at: number;
  from: number;
  to: number;
}

/** In text heights: parallel rules closer than this are one doubled line. */
export const DOUBLED = 0.4;
/** In text heights: a shorter gap between rules in one line is a break, and is repaired. */
const BREAK = 0.9;
/** In text heights: a shorter line bounds no cell. */
const SHORTEST = 0.8;

/** Splits sorted lines wherever one starts more than `gap` beyond the end of all before it. */
function splitAtGaps(lines: RuleLine[], start: 'at' | 'from', end: 'at' | 'to', gap: number): RuleLine[][] {
  const groups: RuleLine[][] = [];
  let reached = -Infinity;
  for (const line of lines.toSorted((a, b) => a[start] - b[start])) {
    if (line[start] - reached > gap) groups.push([]);
    groups.at(-1)?.push(line);
    reached = Math.max(reached, line[end]);
  }
  return groups;
}

function joined(lines: RuleLine[]): RuleLine {
  let [moment, length, from, to] = [0, 0, Infinity, -Infinity];
  for (const line of lines) {
    moment += line.at * (line.to - line.from);
    length += line.to - line.from;
    [from, to] = [Math.min(from, line.from), Math.max(to, line.to)];
  }
  return { at: moment / length, from, to };
}

function repaired(lines: RuleLine[], textHeight: number): RuleLine[] {
  const cut = (group: RuleLine[]): RuleLine[][] =>
    splitAtGaps(group, 'at', 'at', DOUBLED * textHeight).flatMap((band) =>
      splitAtGaps(band, 'from', 'to', BREAK * textHeight),
    );
  // The second cut parts lines that only a third, elsewhere on the page, had chained together.
  return cut(lines)
    .flatMap(cut)
    .map(joined)
    .filter(({ from, to }) => to - from >= SHORTEST * textHeight)
    .sort((a, b) => a.at - b.at);
}

/** A page's rules as whole lines, sorted by `at`, with doubled and broken ones joined. */
export function ruleLines(rules: Box[], textHeight: number): { level: RuleLine[]; upright: RuleLine[] } {
  const level = rules.filter((box) => width(box) > height(box));
  const upright = rules.filter((box) => width(box) < height(box));
  return {
    level: repaired(
      level.map((box) => ({ at: centreY(box), from: box.left, to: box.right })),
      textHeight,
    ),
    upright: repaired(
      upright.map((box) => ({ at: centreX(box), from: box.top, to: box.bottom })),
      textHeight,
    ),
  };
}

/** The index of the first of the sorted `values` that is at least `least`. */
export function firstFrom(values: readonly number[], least: number): number {
  let [low, high] = [0, values.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if ((values[middle] ?? Infinity) < least) low = middle + 1;
    else high = middle;
  }
  return low;
}
