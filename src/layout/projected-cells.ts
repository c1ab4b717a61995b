import { boxAround, centreX, centreY, height, overlapX, overlapY, width, type Box } from '../model/box';
import type { Line, Page, Region } from '../model/page';
import { median } from '../model/quantile';
import { rowsOf } from './lines';

/** One or more printed rows that make a row of the table. */
interface Band {
  lines: Line[];
  box: Box;
  /** It has a whole row's entries, so it is not the wrapped rest of another. */
  isWhole: boolean;
}

// Distances are shares of the text's height.
/** Words of two columns stand further apart than this, in every row. */
const COLUMN_GAP = 0.55;
/** They also stand more than this many characters apart, which tells a column from a space in type of fixed pitch. */
const COLUMN_CHARACTERS = 1.3;
/** The lines of one cell stand closer than this. */
const WRAP_GAP = 0.6;
/** Gaps that differ by less than this are equal. */
const EQUAL_GAPS = 0.15;
/** A level rule parts two rows where it runs along this share of the table. */
const RULE_COVER = 0.5;

/**
 * Where columns part: in the gaps that are left when the words are projected down, on a rule if one is there. Only the fuller rows
 * are projected, since headings and totals span columns.
 */
function columnCuts(rows: Line[][], leastGap: number, uprights: number[]): number[] {
  const usual = median(rows.map(({ length }) => length).filter((count) => count > 1)) ?? 0;
  const words = rows.filter(({ length }) => length >= usual).flatMap((row) => row.flatMap((line) => line.words));
  const cuts: number[] = [];
  let reached = Infinity;
  for (const { box } of words.sort((a, b) => a.box.left - b.box.left)) {
    const rule = uprights.find((x) => x >= reached && x <= box.left);
    if (rule !== undefined || box.left - reached > leastGap) cuts.push(rule ?? (reached + box.left) / 2);
    reached = reached < Infinity ? Math.max(reached, box.right) : box.right;
  }
  return cuts;
}

const hasDigit = ({ lines }: Band): boolean => lines.some(({ text }) => /\d/.test(text));

/** Joins wrapped lines to the row that they stand closest to, never across a rule. */
function joinedBands(printed: Band[], ruleHeights: number[], size: number, hasHeader: boolean): Band[] {
  const seams = printed.slice(1).map((lower, at) => {
    const upper = printed[at] ?? lower;
    const isRuled = ruleHeights.some((y) => y > centreY(upper.box) && y < centreY(lower.box));
    return {
      upper,
      lower,
      gap: isRuled ? Infinity : Math.round((lower.box.top - upper.box.bottom) / size / EQUAL_GAPS),
    };
  });
  // A table that starts with half a row has its descriptions above their figures, as till rolls do.
  if (!printed[0]?.isWhole) seams.reverse();
  const groups = new Map(printed.map((band) => [band, [band]]));
  for (const { upper, lower, gap } of seams.sort((a, b) => Number(a.gap > b.gap) - Number(a.gap < b.gap))) {
    const both = [groups.get(upper) ?? [], groups.get(lower) ?? []];
    const isHeader = hasHeader && both.flat().every((band) => !hasDigit(band)) && both[0]?.[0] === printed[0];
    const areRivals = both.every((group) => group.some(({ isWhole }) => isWhole)) && !isHeader;
    if (gap * EQUAL_GAPS > WRAP_GAP || areRivals) continue;
    const joined = both.flat();
    for (const band of joined) groups.set(band, joined);
  }
  return [...new Set(groups.values())].map((group) => ({
    lines: group.flatMap(({ lines }) => lines),
    box: boxAround(group),
    isWhole: true,
  }));
}

/** The cells of a table without a grid of rules, from the gaps between its words. `page` holds only those words. */
export function projectedCells(page: Page, { kind, box: table }: Region): Box[] {
  const size = median(page.words.map(({ box }) => height(box)));
  if (!size) return [];
  const pitch = median(page.words.map(({ box, text }) => width(box) / text.length)) ?? 0;
  const leastGap = Math.max(COLUMN_GAP * size, COLUMN_CHARACTERS * pitch);
  const rows = rowsOf(page);
  const uprights = page.rules.filter((rule) => height(rule) > width(rule) && overlapY(rule, table) > size).map(centreX);
  const cuts = columnCuts(rows, leastGap, uprights);
  const printed = rows.map((lines): Band => {
    const box = boxAround(lines);
    const spansToEnd = box.right > (cuts.at(-1) ?? -Infinity) && box.left < (cuts.at(-1) ?? Infinity);
    return { lines, box, isWhole: spansToEnd && (lines.length > 1 || cuts.length < 2) };
  });
  const ruleHeights = page.rules.filter((rule) => overlapX(rule, table) > RULE_COVER * width(table)).map(centreY);
  // A short line over captions and their values is their heading, and no row.
  const heading = kind === 'information' && !printed[0]?.isWhole && printed.length > 2 ? printed.shift() : undefined;
  const bands = joinedBands(printed, ruleHeights, size, kind === 'items');
  const floors = bands.map(({ box }, at) => {
    const next = bands[at + 1]?.box;
    if (!next) return table.bottom;
    return ruleHeights.find((y) => y >= box.bottom && y <= next.top) ?? (box.bottom + next.top) / 2;
  });
  return bands.flatMap(({ lines }, at) => {
    const [top, bottom] = [floors[at - 1] ?? heading?.box.bottom ?? table.top, floors[at] ?? table.bottom];
    const crosses = (x: number) => (line: Line) =>
      line.words.some(({ box }, index) => {
        const next = line.words[index + 1]?.box.left ?? Infinity;
        return box.left < x && (next - box.right <= leastGap ? next : box.right) > x;
      });
    const sides = [table.left, ...cuts.filter((x) => !lines.some(crosses(x)))];
    return sides.map((left, index) => ({ left, top, right: sides[index + 1] ?? table.right, bottom }));
  });
}
