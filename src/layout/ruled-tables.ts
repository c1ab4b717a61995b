import { boxAround, centreY, height, holdsCentre, overlapY, type Box } from '../model/box';
import type { Page, Table } from '../model/page';
import { median } from '../model/quantile';
import { enclosedBoxes, meshesOf } from './rule-grid';
import { firstFrom, ruleLines } from './rule-lines';

/** Cells side by side, with those that a tall one among them spans. */
interface Band {
  cells: Box[];
  box: Box;
}

/** In text heights: a lower or narrower box is the gap between two rules, not a cell. */
const SMALLEST_CELL = 0.7;
/** In text heights: a wider gap between two rows, or a greater step in their outer edges, parts two tables. */
const APART = 1;
/** In text heights: words of two columns stand further apart than this. */
const COLUMN_GAP = 0.45;

const around = (cells: Box[]): Box => boxAround(cells.map((box) => ({ box })));

function bandsOf(cells: Box[]): Band[] {
  const groups: Box[][] = [];
  let reached = -Infinity;
  for (const cell of cells) {
    if (cell.top >= reached) groups.push([]);
    groups.at(-1)?.push(cell);
    reached = Math.max(reached, cell.bottom);
  }
  return groups.map((group) => ({ cells: group, box: around(group) }));
}

const areAligned = ({ box: a }: Band, { box: b }: Band, textHeight: number): boolean =>
  [overlapY(a, b), a.left - b.left, a.right - b.right].every((step) => Math.abs(step) <= APART * textHeight);

/** Rows of one table are as wide as each other, and share most of their column lines. */
function continues(upper: Band, lower: Band, textHeight: number): boolean {
  if (!areAligned(upper, lower, textHeight)) return false;
  const [above, below] = [new Set(upper.cells.map(({ left }) => left)), new Set(lower.cells.map(({ left }) => left))];
  const shared = [...above].filter((left) => below.has(left)).length;
  return shared > Math.min(above.size, below.size) / 2;
}

/**
 * A cell cut at the `columns` of the rows beside it, where its words leave a gap there. That restores a rule that is
 * worn away, or hidden by a dark header, and leaves whole a caption that spans columns.
 */
function divided(cell: Box, columns: number[], wordsOfRow: Box[], textHeight: number): Box[] {
  const inner = columns.slice(firstFrom(columns, cell.left + textHeight), firstFrom(columns, cell.right - textHeight));
  const words = inner.length > 0 ? wordsOfRow.filter((word) => holdsCentre(cell, word)) : [];
  const cuts = inner.filter((x) => {
    const [before, after] = [words.filter(({ right }) => right <= x), words.filter(({ left }) => left >= x)];
    const gap = Math.min(...after.map(({ left }) => left)) - Math.max(...before.map(({ right }) => right));
    return before.length + after.length === words.length && gap > COLUMN_GAP * textHeight && gap < Infinity;
  });
  return [cell.left, ...cuts].map((left, index) => ({ ...cell, left, right: cuts[index] ?? cell.right }));
}

/** Numbers the rows and columns of cells whose neighbours share their edges exactly. */
export function tableOf(cells: Box[]): Table {
  const places = (edge: 'top' | 'left'): number[] => [...new Set(cells.map((box) => box[edge]))].sort((a, b) => a - b);
  const [tops, lefts] = [places('top'), places('left')];
  return {
    box: around(cells),
    cells: cells.map((box) => ({ box, row: firstFrom(tops, box.top), column: firstFrom(lefts, box.left) })),
  };
}

/**
 * The tables that a page's rules draw, top to bottom. Broken rules are repaired, open sides closed, tables that touch
 * parted, and rows without words left out. A lone box is no table, and neither are level rules without upright ones.
 */
export function ruledTables({ words, rules }: Page): Table[] {
  const textHeight = median(words.map(({ box }) => height(box)));
  if (!textHeight) return [];
  const sorted = words.map(({ box }) => box).sort((a, b) => centreY(a) - centreY(b));
  const ys = sorted.map(centreY);
  const wordsIn = (box: Box): Box[] =>
    sorted.slice(firstFrom(ys, box.top), firstFrom(ys, box.bottom)).filter((word) => holdsCentre(box, word));
  const isRoomy = (box: Box): boolean => Math.min(box.right - box.left, height(box)) >= SMALLEST_CELL * textHeight;

  const tables: Box[][] = [];
  for (const mesh of meshesOf(ruleLines(rules, textHeight), textHeight)) {
    const bands = bandsOf(enclosedBoxes(mesh, textHeight).filter(isRoomy));
    bands.forEach((band, index) => {
      const previous = bands[index - 1];
      if (!previous || !continues(previous, band, textHeight)) tables.push([]);
      const inside = wordsIn(band.box);
      const beside = [previous, bands[index + 1]]
        .filter((other) => other !== undefined)
        .filter((other) => areAligned(band, other, textHeight));
      const columns = [...new Set(beside.flatMap(({ cells }) => cells.map(({ left }) => left)))].sort((a, b) => a - b);
      if (inside.length > 0)
        tables.at(-1)?.push(...band.cells.flatMap((cell) => divided(cell, columns, inside, textHeight)));
    });
  }
  return tables

    .filter((cells) => cells.length > 1)
    .map(tableOf)
    .sort((a, b) => a.box.top - b.box.top || a.box.left - b.box.left);
}
