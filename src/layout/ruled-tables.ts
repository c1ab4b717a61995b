import { boxAround, centreX, centreY, height, type Box } from '../model/box';
import type { Page, Table } from '../model/page';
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

/** Rows of one table are as wide as each other, and one has no column line that the other lacks. */
function continues(upper: Band, lower: Band, textHeight: number): boolean {
  const steps = [lower.box.top - upper.box.bottom, lower.box.left - upper.box.left, lower.box.right - upper.box.right];
  if (steps.some((step) => Math.abs(step) > APART * textHeight)) return false;
  const [above, below] = [new Set(upper.cells.map(({ left }) => left)), new Set(lower.cells.map(({ left }) => left))];
  const shared = [...above].filter((left) => below.has(left)).length;
  return shared > Math.min(above.size, below.size) / 2;
}

function tableOf(cells: Box[]): Table {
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
  const heights = words.map(({ box }) => height(box)).sort((a, b) => a - b);
  const textHeight = heights[heights.length >> 1];
  if (!textHeight) return [];
  const centres = words.map(({ box }) => ({ x: centreX(box), y: centreY(box) })).sort((a, b) => a.y - b.y);
  const ys = centres.map(({ y }) => y);
  const holdsWords = ({ box }: Band): boolean =>
    centres.slice(firstFrom(ys, box.top), firstFrom(ys, box.bottom)).some(({ x }) => x > box.left && x < box.right);
  const isRoomy = (box: Box): boolean => Math.min(box.right - box.left, height(box)) >= SMALLEST_CELL * textHeight;

  const tables: Band[][] = [];
  for (const mesh of meshesOf(ruleLines(rules, textHeight), textHeight)) {
    let previous: Band | undefined;
    for (const band of bandsOf(enclosedBoxes(mesh, textHeight).filter(isRoomy))) {
      if (!previous || !continues(previous, band, textHeight)) tables.push([]);
      if (holdsWords(band)) tables.at(-1)?.push(band);
      previous = band;
    }
  }
  return tables
    .map((bands) => bands.flatMap(({ cells }) => cells))
    .filter((cells) => cells.length > 1)
    .map(tableOf)
    .sort((a, b) => a.box.top - b.box.top || a.box.left - b.box.left);
}
