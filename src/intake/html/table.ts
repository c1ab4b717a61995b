import { grouped, type Block } from './boxes';
import { shareOut, starts, type Column } from './columns';
import type { Arrangement, Frame, Setter } from './frame';
import { partsOf, lengthOf, sum, within } from './values';

/**
 * The markup says that two cells are two things, so their texts are kept this many type sizes apart, however tightly
 * a browser would set them. Else a quantity and a price would read as one number.
 */
const CELL_GAP = 1.2;
const MOST_COLUMNS = 100;

interface Cell {
  block: Block;
  row: number;
  column: number;
  rows: number;
  columns: number;
}

interface Grid {
  captions: Block[];
  rows: Block[];
  cells: Cell[];
  columns: Column[];
  /** Between columns, and between rows. */
  across: number;
  down: number;
}

const has = (display: RegExp) => (block: Block) => display.test(block.style.display);
const [isGroup, isRow, isCell] = [has(/^table-.*-group$/), has(/^table-row$/), has(/^table-cell$/)];

function cellsOf(groups: Block[][]): Cell[] {
  const cells: Cell[] = [];
  let row = 0;
  for (const rows of groups) {
    const end = row + rows.length;
    const takenUntil: number[] = [];
    for (const { items, style } of rows) {
      let column = 0;
      for (const block of grouped(items, style, 'table-cell', isCell)) {
        while ((takenUntil[column] ?? 0) > row) column++;
        const columns = Math.max(1, Math.min(block.columns || 1, MOST_COLUMNS - column));
        const until = block.rows === 0 ? end : Math.min(end, row + Math.max(1, block.rows || 1));
        cells.push({ block, row, column, columns, rows: until - row });
        for (let left = columns; left > 0; left--) takenUntil[column++] = until;
      }
      row++;
    }
  }
  // Columns in which no cell starts, as after `colspan="99"`, are dropped.
  const used = [...new Set(cells.map(({ column }) => column))].sort((a, b) => a - b);
  const places = new Map(used.map((column, at) => [column, at]));
  return cells.map((cell) => {
    const column = places.get(cell.column) ?? 0;
    let columns = 1;
    while ((used[column + columns] ?? Infinity) < cell.column + cell.columns) columns++;
    return { ...cell, column, columns };
  });
}

function columnsOf(cells: Cell[], gap: number, setter: Setter): Column[] {
  const count = cells.reduce((most, { column, columns }) => Math.max(most, column + columns), 0);
  const all = Array.from({ length: count }, (): Column => ({ least: 0, most: 0 }));
  for (const { block, column, columns } of cells.toSorted((a, b) => a.columns - b.columns)) {
    const [own, asked] = [setter.widths(block), block.style.length('width')];
    const spanned = all.slice(column, column + columns);
    const [only] = spanned;
    if (only && columns === 1) {
      const fixed = Boolean(asked?.pixels);
      only.least = Math.max(only.least, own.least);
      if (fixed || !only.fixed) only.most = fixed && !only.fixed ? own.most : Math.max(only.most, own.most);
      only.fixed ||= fixed;
      only.share = Math.max(only.share ?? 0, asked?.share ?? 0);
      continue;
    }
    const whole = sum(spanned.map(({ most }) => most));
    const weights = spanned.map(({ most }) => (whole > 0 ? most / whole : 1 / columns));
    for (const kind of ['least', 'most'] as const) {
      const lacking = Math.max(0, own[kind] - gap * (columns - 1) - sum(spanned.map((each) => each[kind])));
      spanned.forEach((each, at) => (each[kind] += lacking * (weights[at] ?? 0)));
    }
    if (asked?.share && !spanned.some(({ share }) => share))
      spanned.forEach((each, at) => (each.share = asked.share * (weights[at] ?? 0)));
  }
  return all.map((column) => ({ ...column, most: Math.max(column.least, column.most) }));
}

const grids = new WeakMap<Block, Grid>();

function gridOf(table: Block, setter: Setter): Grid {
  const known = grids.get(table);
  if (known) return known;
  const { items, style } = table;
  const captions = items.filter((item): item is Block => item.kind === 'block' && has(/^(block|table-caption)$/)(item));
  const rank = (group: Block): number => (has(/header/)(group) ? -1 : has(/footer/)(group) ? 1 : 0);
  const apart = new Set<unknown>(captions);
  const groups = grouped(
    items.filter((item) => !apart.has(item)),
    style,
    'table-row-group',
    isGroup,
  )
    .sort((a, b) => rank(a) - rank(b))
    .map((group) => grouped(group.items, group.style, 'table-row', isRow));
  const cells = cellsOf(groups);
  const spacing = style.get('border-collapse') === 'collapse' ? '' : partsOf(style.get('border-spacing'))[0];
  const down = Math.max(0, within(0, lengthOf(spacing, style.size)));
  const across = cells.reduce((widest, { block: { style: own, items: inside } }) => {
    const isPlain = inside.length > 0 && own.border.left + own.border.right === 0;
    const padding = within(0, own.padding.left) + within(0, own.padding.right);
    return isPlain ? Math.max(widest, CELL_GAP * Math.min(own.size, style.size) - padding) : widest;
  }, down);
  const grid = { captions, rows: groups.flat(), cells, columns: columnsOf(cells, across, setter), across, down };
  grids.set(table, grid);
  return grid;
}

const gaps = ({ columns, across }: Grid): number => across * Math.max(0, columns.length - 1);

/** Makes a cell as high as its rows, with its content where `vertical-align` puts it. */
function stretch(frame: Frame, height: number, { style }: Block): void {
  const lean = /middle|center/.test(style.verticalAlign) ? 0.5 : style.verticalAlign === 'bottom' ? 1 : 0;
  for (const child of frame.children) child.y += lean * (height - frame.height);
  frame.height = height;
}

export const table: Arrangement = {
  widths(block, setter) {
    const grid = gridOf(block, setter);
    const total = (kind: 'least' | 'most'): number =>
      grid.captions.reduce(
        (widest, caption) => Math.max(widest, setter.widths(caption)[kind]),
        gaps(grid) + sum(grid.columns.map((column) => column[kind])),
      );
    // A column that asks for a share makes the table so wide that its content fits in that share.
    const byShares = grid.columns.reduce((widest, { most, share }) => Math.max(widest, share ? most / share : 0), 0);
    return { least: total('least'), most: Math.max(total('most'), byShares) };
  },

  set(block, width, setter) {
    const grid = gridOf(block, setter);
    const { rows, cells, across, down } = grid;
    const captions = grid.captions.map((caption) => setter.set(caption, width));
    const top = captions.reduce((y, caption) => (caption.y = y) + caption.height, 0);
    const lefts = starts(shareOut(grid.columns, width - gaps(grid)), across);
    const heights = rows.map(({ style }) => Math.max(0, within(0, style.length('height'))));
    const placed = cells.map((cell) => {
      const [x = 0, next = 0] = [lefts[cell.column], lefts[cell.column + cell.columns]];
      return { ...cell, frame: Object.assign(setter.set(cell.block, next - across - x), { x }) };
    });
    for (const { row, rows: span, frame, block: own } of placed.toSorted((a, b) => a.rows - b.rows)) {
      const needed = Math.max(frame.height, within(0, own.style.length('height')));
      const lacking = needed - down * (span - 1) - sum(heights.slice(row, row + span));
      if (lacking > 0) heights[row + span - 1] = (heights[row + span - 1] ?? 0) + lacking;
    }
    const tops = starts(heights, down, top);
    for (const { row, rows: span, frame, block: own } of placed) {
      frame.y = tops[row] ?? 0;
      stretch(frame, (tops[row + span] ?? 0) - down - frame.y, own);
    }
    const bands = rows.map((row, at) => ({
      x: 0,
      y: tops[at] ?? 0,
      width,
      height: heights[at] ?? 0,
      children: [],
      block: row,
    }));
    return { children: [...captions, ...bands, ...placed.map(({ frame }) => frame)], height: tops.at(-1) ?? 0 };
  },
};
