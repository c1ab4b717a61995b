import { fromShares, holdsCentre, sharedArea, type Box, type ShareBox } from '../../model/box';
import type { LineField } from '../../model/fields';
import type { ItemTable } from '../../model/invoice';
import { isFigures, sortAlike } from '../../model/item-table';
import type { PageLayout } from '../../model/page';

// Changes to an item table's frame and columns. Every length is a share of the page.

/** A side of the frame, or the edge at which the column with this index starts. */
export type Edge = 'left' | 'right' | 'top' | 'bottom' | number;

/** No column is narrower than this, and no table lower. */
export const NARROWEST = 0.01;
const WHOLE = { width: 1, height: 1 };

const rounded = (share: number): number => Math.round(share * 1e4) / 1e4;

export const placeOfEdge = (table: ItemTable, edge: Edge): number =>
  typeof edge === 'number' ? (table.columns[edge]?.left ?? 0) : fromShares(table.box, WHOLE)[edge];

/** Where a column starts and ends. The first starts at the frame. */
export const spanOfColumn = (table: ItemTable, index: number): [number, number] => [
  placeOfEdge(table, index > 0 ? index : 'left'),
  placeOfEdge(table, index + 1 < table.columns.length ? index + 1 : 'right'),
];

/** How far an edge can go: up to its neighbours, and no further than the page. */
export function reachOf(table: ItemTable, edge: Edge): [number, number] {
  if (edge === 'top') return [0, placeOfEdge(table, 'bottom') - NARROWEST];
  if (edge === 'bottom') return [placeOfEdge(table, 'top') + NARROWEST, 1];
  if (edge === 'left') return [0, spanOfColumn(table, 0)[1] - NARROWEST];
  if (edge === 'right') return [spanOfColumn(table, table.columns.length - 1)[0] + NARROWEST, 1];
  return [spanOfColumn(table, edge - 1)[0] + NARROWEST, spanOfColumn(table, edge)[1] - NARROWEST];
}

export function moveEdge(table: ItemTable, edge: Edge, to: number): ItemTable {
  const [least, most] = reachOf(table, edge);
  const place = rounded(Math.min(most, Math.max(least, to)));
  const moved = edge === 'left' ? 0 : edge;
  const columns = table.columns.map((column, index) => (index === moved ? { ...column, left: place } : column));
  if (typeof edge === 'number') return { ...table, columns };
  const frame: Box = { ...fromShares(table.box, WHOLE), [edge]: place };
  const { left, top, right, bottom } = frame;
  return { ...table, columns, box: [left, top, rounded(right - left), rounded(bottom - top)] };
}

/** Figures stand at a column's right and text at its left, so that is the part that keeps the meaning. */
export function addEdge(table: ItemTable, at: number): ItemTable {
  const index = table.columns.findIndex((_, other) => {
    const [left, right] = spanOfColumn(table, other);
    return at >= left + NARROWEST && at <= right - NARROWEST;
  });
  const column = table.columns[index];
  if (!column) return table;
  const [{ left, field }, edge] = [column, rounded(at)];
  const parts = field && isFigures(field) ? [{ left }, { left: edge, field }] : [column, { left: edge }];
  return { ...table, columns: table.columns.toSpliced(index, 1, ...parts) };
}

export function removeEdge(table: ItemTable, index: number): ItemTable {
  const [before, after] = [table.columns[index - 1], table.columns[index]];
  if (!before || !after) return table;
  const field = after.field === 'description' ? after.field : (before.field ?? after.field);
  return { ...table, columns: table.columns.toSpliced(index - 1, 2, { left: before.left, field }) };
}

/** A meaning that another column has is swapped with this one's. */
export function setMeaning(table: ItemTable, index: number, field: LineField | undefined): ItemTable {
  const earlier = table.columns[index]?.field;
  const columns = table.columns.map((column, at) =>
    at === index ? { ...column, field } : field && column.field === field ? { ...column, field: earlier } : column,
  );
  return { ...table, columns };
}

/** The middle of the widest gap between a column's words, or of the column where there is no gap. */
export function widestGap(table: ItemTable, index: number, page: PageLayout): number {
  const [left, right] = spanOfColumn(table, index);
  const column = fromShares([left, table.box[1], right - left, table.box[3]], page);
  const boxes = page.words.flatMap(({ box }) => (holdsCentre(column, box) ? box : [])).sort((a, b) => a.left - b.left);
  let [reached, widest, middle] = [boxes[0]?.right ?? 0, 0, (left + right) / 2];
  for (const box of boxes) {
    if (box.left - reached > widest) [widest, middle] = [box.left - reached, (reached + box.left) / 2 / page.width];
    reached = Math.max(reached, box.right);
  }
  return middle;
}

/** Edges lie midway between a page's own words, so the same columns need only mean the same and overlap. */
const haveSameColumns = (a: ItemTable, b: ItemTable): boolean =>
  a.columns.length === b.columns.length &&
  a.columns.every(({ field }, at) => {
    const [[left, right], [otherLeft, otherRight]] = [spanOfColumn(a, at), spanOfColumn(b, at)];
    return field === b.columns[at]?.field && left < otherRight && otherLeft < right;
  });

/** Does to `other` what turned `before` into `after`. Edges that did not move stay, since scanned pages lie differently. */
function following(other: ItemTable, before: ItemTable, after: ItemTable): ItemTable {
  // A page lies further over only by as much as both of its table's sides do.
  const shifts = (['left', 'right'] as const).map((side) => placeOfEdge(other, side) - placeOfEdge(before, side));
  const shift = [...shifts, 0].sort((a, b) => a - b)[1] ?? 0;
  const follow = (edge: Edge, place: number): number =>
    place === placeOfEdge(before, edge) ? placeOfEdge(other, edge) : Math.min(1, Math.max(0, rounded(place + shift)));
  const lefts = after.columns
    .map(({ left }) =>
      follow(
        Math.max(
          0,
          before.columns.findIndex((column) => column.left === left),
        ),
        left,
      ),
    )
    .sort((a, b) => a - b);
  const [left, right] = [follow('left', placeOfEdge(after, 'left')), follow('right', placeOfEdge(after, 'right'))];
  return {
    ...other,
    box: [left, other.box[1], rounded(right - left), other.box[3]],
    columns: after.columns.map((column, at) => ({ ...column, left: lefts[at] ?? column.left })),
  };
}

const meaningsOf = ({ columns }: ItemTable): string => columns.map(({ field }) => field).join();
const acrossOf = ({ box: [left, , width], columns }: ItemTable): string => JSON.stringify([left, width, columns]);

/**
 * The tables with one changed. A change to its columns carries to the other tables that have the same columns, but for
 * an edge that passes no word on its own `page`: on another, it might.
 */
export function withChanged(tables: ItemTable[], index: number, after: ItemTable, page?: PageLayout): ItemTable[] {
  const before = tables[index];
  if (!before) return tables;
  const isIdle = page && meaningsOf(before) === meaningsOf(after) && sortAlike([before], [after], page);
  const carries = acrossOf(before) !== acrossOf(after) && !isIdle;
  return tables.map((other) =>
    other === before ? after : carries && haveSameColumns(before, other) ? following(other, before, after) : other,
  );
}

/** A drawn table takes the place of those that it overlaps, so that no row is read twice. */
export function withDrawn(tables: ItemTable[], drawn: ItemTable): ItemTable[] {
  const overlaps = (box: ShareBox): boolean => sharedArea(fromShares(box, WHOLE), fromShares(drawn.box, WHOLE)) > 0;
  return [...tables.filter(({ page, box }) => page !== drawn.page || !overlaps(box)), drawn].sort(
    (a, b) => a.page - b.page || a.box[1] - b.box[1],
  );
}
