import {
  boxAround,
  centreX,
  fromShares,
  height,
  holdsCentre,
  overlapX,
  overlapY,
  toShares,
  width,
  type Box,
} from '../../model/box';
import { LINE_FIELD_NAMES, type LineField } from '../../model/fields';
import type { Finding, ItemTable } from '../../model/invoice';
import { isFigures } from '../../model/item-table';
import type { Page } from '../../model/page';

type Placed = Partial<Record<LineField, Pick<Finding, 'page' | 'box'>>>;

interface Extent {
  box: Box;
  field?: LineField;
  cells: number;
}

/** In text heights: the margin around a table's values, and the least gap between two columns that have no meaning. */
const [MARGIN, GUTTER] = [0.3, 0.8];

/** The stretches of the page's width that words fill. */
function projection(boxes: Box[]): Extent[] {
  const extents: Extent[] = [];
  for (const box of boxes.toSorted((a, b) => a.left - b.left)) {
    const last = extents.at(-1);
    if (last && box.left - last.box.right < GUTTER * height(box)) last.box = boxAround([last, { box }]);
    else extents.push({ box, cells: 0 });
  }
  return extents;
}

/** The cells that stand under each other in the fullest stack. A value from XML may have been found at its twin in another column. */
function usualCells(cells: { box: Box }[]): { box: Box }[] {
  const stacks: { box: Box }[][] = [];
  let reached = -Infinity;
  for (const cell of cells.toSorted((a, b) => a.box.left - b.box.left)) {
    if (cell.box.left > reached + GUTTER * height(cell.box)) stacks.push([]);
    stacks.at(-1)?.push(cell);
    reached = Math.max(reached, cell.box.right);
  }
  return stacks.reduce((best, stack) => (stack.length >= best.length ? stack : best), []);
}

const holdsFigures = ({ field }: Extent): boolean => field !== undefined && isFigures(field);

/** Fields that stand under each other, as a code under its description, cannot both have a column. */
function areStacked(a: Extent, b: Extent): boolean {
  const half = Math.min(width(a.box), width(b.box)) / 2;
  return Math.abs(a.box.left - b.box.left) < half || ([a, b].every(holdsFigures) && overlapX(a.box, b.box) > half);
}

/** The table that holds the lines' values on a page, within `bounds` if given. Words that no field took get columns too. */
export function outlineOf(lines: Placed[], page: Page, bounds?: Box): ItemTable | undefined {
  const cellsOf = (field: LineField): { box: Box }[] =>
    lines.flatMap(({ [field]: value }) =>
      value?.page === page.number && value.box ? { box: fromShares(value.box, page) } : [],
    );
  const named = LINE_FIELD_NAMES.flatMap((field): Extent[] => {
    const cells = usualCells(cellsOf(field));
    return cells.length > 0 ? [{ box: boxAround(cells), field, cells: cells.length }] : [];
  });
  const around = named.length > 0 ? boxAround(LINE_FIELD_NAMES.flatMap(cellsOf)) : bounds;
  if (!around) return undefined;
  const words = page.words.filter(({ box }) =>
    holdsCentre({ ...(bounds ?? around), top: around.top, bottom: around.bottom }, box),
  );
  const margin = MARGIN * Math.min(height(around), ...words.map(({ box }) => height(box)));
  const kept = named
    .toSorted((a, b) => Number(b.field === 'description') - Number(a.field === 'description') || b.cells - a.cells)
    .reduce<Extent[]>((all, extent) => (all.some((other) => areStacked(other, extent)) ? all : [...all, extent]), []);
  const loose = words.filter(
    ({ text, box }) => /\d|\p{L}{4}/u.test(text) && kept.every((extent) => overlapX(extent.box, box) <= 0),
  );
  const extents = [...kept, ...projection(loose.map(({ box }) => box))].sort((a, b) => a.box.left - b.box.left);
  const box = bounds ?? {
    left: around.left - margin,
    top: around.top - margin,
    right: around.right + margin,
    bottom: around.bottom + margin,
  };
  const uprights = page.rules
    .filter((rule) => height(rule) > width(rule) && overlapY(rule, around) > 0)
    .map(centreX)
    .sort((a, b) => a - b);
  const columns = extents.map(({ box: { left }, field }, at) => {
    const before = extents[at - 1]?.box.right;
    const rule = uprights.findLast((x) => before !== undefined && x >= before && x <= left);
    const edge = before === undefined ? box.left : (rule ?? Math.min(left - margin / 2, (before + left) / 2));
    return { left: toShares({ ...box, left: edge }, page)[0], ...(field && { field }) };
  });
  const shares = toShares(box, page);
  return { page: page.number, box: shares, columns: columns.length > 0 ? columns : [{ left: shares[0] }] };
}
